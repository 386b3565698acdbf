from datetime import timedelta

from finance_portal.core.db import writing
from finance_portal.criteo.client import Criteo
from finance_portal.sync import doubts
from finance_portal.sync.mirror import Sight
from finance_portal.sync.models import Job
from finance_portal.sync.registry import Result, Scope, feed

from . import mirror
from .models import AccountFees


@feed("fees", "Fees", Scope.PORTAL, order=5)
def refresh_fees(criteo: Criteo, job: Job) -> Result:
    sight = Sight(AccountFees.objects.all())
    listing = criteo.fees()
    doubts.weigh(job, listing, sight, "fees")
    with writing():
        delta = mirror.store(sight, listing.records, complete=listing.complete)
    return Result(delta.count, listing.problems, again_in=timedelta(minutes=15))
