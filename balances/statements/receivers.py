from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

from django.db.models.signals import post_save
from django.dispatch import receiver

from balances.models import Balance
from balances.signals import balances_changed, balances_read
from finance_portal.accounts.models import Account

from . import labels, readings
from .books import codes
from .models import LedgerAccount


@receiver(balances_read)
def note_read(account: Account, began_at: datetime, **kwargs: Any) -> None:
    readings.note_read(account=account, began_at=began_at)


@receiver(balances_changed)
def note_labels(updated: Sequence[tuple[Balance, Mapping[str, Any]]] = (), **kwargs: Any) -> None:
    labels.note_changes(updated)


@receiver(post_save, sender=LedgerAccount)
def code_closed_postings(**kwargs: Any) -> None:
    """By whatever road a code is set, it is the first only now."""
    codes.fill_missing()
