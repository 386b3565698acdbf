from django.utils import timezone

from balances.mirror import balances
from balances.models import Balance
from balances.signals import balances_read
from finance_portal.core.db import writing
from finance_portal.criteo.client import Criteo
from finance_portal.sync.mirror import Sight
from finance_portal.sync.models import Job
from finance_portal.sync.registry import Result, Scope, feed

from .schedule import next_read


@feed("balances", "Balances", Scope.ACCOUNT, order=10)
def refresh_balances(criteo: Criteo, job: Job) -> Result:
    account, began_at = job.its_account, timezone.now()
    sight = Sight(account.balances.all())
    listing = criteo.balances(account.pk)
    sight.doubt_if_empty(listing, "balances")
    news = balances.sift(account, sight, listing.records)
    with writing():
        delta = balances.store(account, sight, news, complete=listing.complete, cause=job)
        if listing.complete:
            balances_read.send(Balance, account=account, began_at=began_at)
    return Result(delta.count, listing.problems, *next_read(job, began_at))
