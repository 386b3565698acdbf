from collections.abc import Sequence
from typing import Any

from django.dispatch import receiver

from finance_portal.accounts.models import Account
from finance_portal.accounts.signals import accounts_changed

from . import tallies
from .models import Balance, Campaign
from .signals import balances_changed


@receiver(accounts_changed)
def follow_gone_accounts(accounts: Sequence[Account], **kwargs: Any) -> None:
    """Nobody reads a gone account's lists any more, so its figures must leave the totals."""
    for account in accounts:
        if account.gone_at:
            Balance.objects.filter(account=account, gone_at=None).update(gone_at=account.gone_at)
            Campaign.objects.filter(account=account, gone_at=None).update(gone_at=account.gone_at)
            tallies.recount(account_ids=[account.pk])


@receiver(balances_changed)
def follow_balances(balances: Sequence[Balance], **kwargs: Any) -> None:
    account_ids = {balance.account_id for balance in balances}
    # A retailer's budget passes to its advertiser when that is read, and leaves the retailer.
    retailers = Account.objects.filter(type="supply").values_list("pk", flat=True)
    tallies.recount(account_ids=account_ids.union(retailers))
