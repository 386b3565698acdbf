from collections.abc import Iterable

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
    sight = balances.sight_of(account)
    listing = criteo.balances(account.pk)
    _weigh(criteo, job, listing, sight)
    news = balances.sift(account, sight, listing.records)
    with writing():
        delta = balances.store(account, sight, news, complete=listing.complete, cause=job)
        if listing.complete:
            balances_read.send(Balance, account=account, began_at=began_at)
    return Result(delta.count, listing.problems, *next_read(job, began_at))


def _weigh(
    criteo: Criteo, job: Job, listing: Listing[records.Balance], sight: Sight[Balance]
) -> None:
    """Ask for the balances that an empty or short list leaves out. One that answers is not gone."""
    emptied = doubts.is_emptied(listing, sight)
    missing = sight.expected - {record.id for record in listing.records}
    answering, unknown = _ask_each(criteo, missing if emptied or listing.shortfall == 1 else [])
    if emptied and unknown == missing:
        listing.accept()
    elif answering and len(missing) > MOST_ASKED:
        listing.problems.append("Criteo left out balances for which it still answers.")
    else:
        doubts.weigh(job, listing, sight, "balances")
    listing.records += answering


def _ask_each(criteo: Criteo, ids: Iterable[str]) -> tuple[list[records.Balance], set[str]]:
    """Those that answer, and the IDs that Criteo does not know."""
    answering, unknown = [], set()
    for balance_id in sorted(ids)[:MOST_ASKED]:
        try:
            answering.append(criteo.balance(balance_id))
        except NotFound:
            unknown.add(balance_id)
        except Refused:
            continue  # Criteo may say this of a deleted balance, and of one that it hides.
    return answering, unknown
