from datetime import datetime
from typing import Any

from django.dispatch import receiver

from balances.signals import balances_read
from finance_portal.accounts.models import Account

from . import readings


@receiver(balances_read)
def note_read(account: Account, began_at: datetime, **kwargs: Any) -> None:
    readings.note_read(account=account, began_at=began_at)
