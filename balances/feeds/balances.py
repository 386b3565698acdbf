from django.utils import timezone

from balances.mirror import balances
from balances.models import Balance
from balances.signals import balances_read
from finance_portal.core.db import writing
from finance_portal.criteo import records
from finance_portal.criteo.client import Criteo
from finance_portal.criteo.errors import NotFound, Refused
from finance_portal.criteo.paging import Listing
from finance_portal.sync import doubts
from finance_portal.sync.mirror import Sight
from finance_portal.sync.models import Job
from finance_portal.sync.registry import Result, Scope, feed

from .schedule import next_read

MOST_ASKED = 10


@feed("balances", "Balances", Scope.ACCOUNT, order=10)
def refresh_balances(criteo: Criteo, job: Job) -> Result:
    account, began_at = job.its_account, timezone.now()
    sight = Sight(account.balances.all())
    listing = criteo.balances(account.pk)
    if doubts.is_emptied(listing, sight):
        _ask_each(criteo, job, listing, sight)
    else:
        doubts.weigh(job, listing, sight, "balances")
    news = balances.sift(account, sight, listing.records)
    with writing():
        delta = balances.store(account, sight, news, complete=listing.complete, cause=job)
        if listing.complete:
            balances_read.send(Balance, account=account, began_at=began_at)
    return Result(delta.count, listing.problems, *next_read(job, began_at))


def _ask_each(
    criteo: Criteo, job: Job, listing: Listing[records.Balance], sight: Sight[Balance]
) -> None:
    """The list is empty, so ask for the balances themselves. One that answers is not gone."""
    answering, unknown = [], set()
    for balance_id in sorted(sight.expected)[:MOST_ASKED]:
        try:
            answering.append(criteo.balance(balance_id))
        except NotFound:
            unknown.add(balance_id)
        except Refused:
            continue  # Criteo may say this of a deleted balance, and of one that it hides.
    if unknown == sight.expected:
        listing.accept()
    elif answering and len(sight.expected) > MOST_ASKED:
        listing.problems.append("Criteo listed no balances, though it still answers for them.")
    else:
        doubts.weigh(job, listing, sight, "balances")
    listing.records += answering
