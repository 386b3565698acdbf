"""Replies that are odd but may be true. They are believed once Criteo has kept to them."""

from datetime import timedelta
from typing import Any

from django.conf import settings
from django.utils import timezone

from finance_portal.criteo.paging import Listing

from .mirror import Sight
from .models import Job

READS_NEEDED = 3
EMPTY, ONE_SHORT = "empty", "one short"


def weigh(job: Job, listing: Listing[Any], sight: Sight[Any], plural: str) -> None:
    """Doubt a list that is empty where there were records, or one short of its announced total."""
    emptied = is_emptied(listing, sight)
    sight.doubt_if_empty(listing, plural)
    outlast(job, listing, EMPTY if emptied else ONE_SHORT if listing.shortfall == 1 else "")


def is_emptied(listing: Listing[Any], sight: Sight[Any]) -> bool:
    ran_out = listing.complete or listing.shortfall == 1
    return ran_out and not listing.records and bool(sight.expected)


def outlast(job: Job, listing: Listing[Any], doubt: str) -> None:
    """Count this read, and accept the listing if its doubt has lasted. No doubt starts afresh."""
    if not (doubt or job.doubt):
        return
    now, span = timezone.now(), timedelta(seconds=settings.PORTAL_SETTLE_SECONDS)
    since, reads = now, 1
    if doubt == job.doubt and job.doubted_since:
        since, reads = job.doubted_since, min(job.doubted_reads + 1, READS_NEEDED)
    Job.objects.filter(pk=job.pk).update(doubt=doubt, doubted_since=since, doubted_reads=reads)
    if doubt and reads == READS_NEEDED and now - since >= span:
        listing.accept()
    elif doubt:
        listing.problems.append("The portal will accept that if Criteo keeps to it.")
