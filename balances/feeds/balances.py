from datetime import datetime, time, timedelta

from django.db.models import F, Q
from django.utils import timezone

from balances.mirror import balances
from balances.models import Balance, Standing
from balances.signals import balances_read
from finance_portal.accounts.models import Account
from finance_portal.core.db import writing
from finance_portal.criteo.client import Criteo
from finance_portal.sync import pacing
from finance_portal.sync.mirror import Sight
from finance_portal.sync.models import Job
from finance_portal.sync.registry import Result, Scope, feed

WHILE_SPENDING = timedelta(seconds=150)


@feed("balances", "Balances", Scope.ACCOUNT, order=10)
def refresh_balances(criteo: Criteo, job: Job) -> Result:
    account, began_at = job.its_account, timezone.now()
    sight = Sight(account.balances.all())
    listing = criteo.balances(account.pk)
    sight.doubt_if_empty(listing, "balances")
    with writing():
        delta = balances.store(
            account, sight, listing.records, complete=listing.complete, cause=job
        )
        if listing.complete:
            balances_read.send(Balance, account=account, began_at=began_at)
    again_in = min(_interval(account), _until_next_month(account, began_at))
    return Result(delta.count, listing.problems, again_in)


def _interval(account: Account) -> timedelta:
    """Calls go where money moves: to accounts that are spending, or nearly empty."""
    now = timezone.now()
    spending = Q(spent_moved_at__gt=now - timedelta(hours=3))
    nearly_empty = Q(spent_moved_at__gt=now - timedelta(days=2), spent__gte=F("remaining") * 9)
    if account.balances.filter(spending | nearly_empty, standing=Standing.ACTIVE).exists():
        return WHILE_SPENDING
    return pacing.interval(share=0.15, shortest=timedelta(minutes=5), longest=timedelta(minutes=50))


def _until_next_month(account: Account, last_read: datetime) -> timedelta:
    """A statement needs the spend at the turn of the month in the account's time zone."""
    first = (last_read.astimezone(account.zone).date().replace(day=28) + timedelta(days=4)).replace(
        day=1
    )
    return datetime.combine(first, time.min, account.zone) - timezone.now()
