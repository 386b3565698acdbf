from datetime import timedelta

from django.conf import settings

from finance_portal.core.db import writing
from finance_portal.criteo.client import NO_FEES_ADVICE, Criteo
from finance_portal.criteo.errors import Forbidden
from finance_portal.criteo.paging import Listing
from finance_portal.criteo.records import AccountFees as Record
from finance_portal.sync import doubts
from finance_portal.sync.mirror import Sight
from finance_portal.sync.models import Job
from finance_portal.sync.registry import Result, Scope, feed

from . import mirror
from .models import AccountFees


@feed("fees", "Fees", Scope.PORTAL, order=5)
def refresh_fees(criteo: Criteo, job: Job) -> Result:
    sight = Sight(AccountFees.objects.all())
    listing: Listing[Record] = Listing()
    if settings.CRITEO_FEES:
        listing = _read(criteo)
        doubts.weigh(job, listing, sight, "fees")
    with writing():
        delta = mirror.store(sight, listing.records, complete=listing.complete)
    return Result(delta.count, listing.problems, again_in=timedelta(minutes=15))


def _read(criteo: Criteo) -> Listing[Record]:
    try:
        return criteo.fees()
    except Forbidden as error:
        # Accounts are read just before, and need the same permission.
        if Job.objects.filter(feed="accounts", failures=0, read_at__isnull=False).exists():
            error.args = (f"{Forbidden.denial(error.said)} {NO_FEES_ADVICE}",)
        raise
