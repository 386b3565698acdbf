from collections.abc import Sequence
from typing import Any

from django.dispatch import receiver

from finance_portal.accounts.models import Account
from finance_portal.accounts.signals import accounts_changed

from .models import Balance, Campaign


@receiver(accounts_changed)
def follow_gone_accounts(accounts: Sequence[Account], **kwargs: Any) -> None:
    """Nobody reads a gone account's lists any more, so its figures must leave the totals."""
    for account in accounts:
        if account.gone_at:
            Balance.objects.filter(account=account, gone_at=None).update(gone_at=account.gone_at)
            Campaign.objects.filter(account=account, gone_at=None).update(gone_at=account.gone_at)
