"""How old a page's data is, and why."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import Count, Min, Q, QuerySet
from django.utils import timezone

from finance_portal.accounts.access import limit_of, runs_the_portal
from finance_portal.accounts.models import Account
from finance_portal.criteo.errors import Forbidden
from finance_portal.users.models import User

from .models import Job
from .registry import feeds as known_feeds

# Past the longest interval at which any list is read.
OLD_AFTER = {"campaigns": timedelta(hours=8)}
USUALLY_OLD_AFTER = timedelta(minutes=75)
# Few accounts are gone, so naming those is cheaper than looking up the account of each job.
_IN_USE = Job.objects.exclude(account__in=Account.objects.filter(gone_at__isnull=False))


@dataclass(frozen=True)
class Cause:
    label: str
    message: str
    accounts: int
    example: str | None
    trace_id: str
    # The reader may retire the account or set the list aside.
    decidable: bool = False


@dataclass(frozen=True)
class Freshness:
    """`as_of` is the oldest of the last complete reads: everything shown is at least that new."""

    as_of: datetime | None
    unread: int
    old: bool
    causes: list[Cause]
    account: Account | None
    # Lists that an admin has stopped waiting for. They count toward nothing else here.
    set_aside: int = 0

    @property
    def stale(self) -> bool:
        return self.old or bool(self.causes)


def freshness(
    user: User | None, *feeds: str, account: Account | None = None, key: str | None = None
) -> Freshness:
    jobs = _IN_USE.filter(feed__in=feeds)
    if key is not None:
        jobs = jobs.filter(key=key)
    elif account:
        jobs = jobs.filter(key__in=["", account.pk])
    elif user and (limit := limit_of(user)) is not None:
        jobs = jobs.filter(key__in=["", *limit])
    expected = Q(set_aside_at=None)
    found = jobs.aggregate(
        as_of=Min("read_at", filter=expected),
        unread=Count("pk", filter=expected & Q(read_at=None)),
        failing=Count("pk", filter=expected & Q(failures__gt=0)),
        set_aside=Count("set_aside_at"),
    )
    causes = _causes(jobs.filter(expected), user) if found["failing"] else []
    allowed = max(OLD_AFTER.get(feed, USUALLY_OLD_AFTER) for feed in feeds)
    old = key is None and bool(found["as_of"]) and timezone.now() - found["as_of"] > allowed
    return Freshness(found["as_of"], found["unread"], old, causes, account, found["set_aside"])


def _causes(jobs: QuerySet[Job], user: User | None) -> list[Cause]:
    grouped = jobs.filter(failures__gt=0).values_list("feed", "error")
    summed = grouped.annotate(n=Count("account"), name=Min("account__name"), t=Min("trace_id"))
    decidable = bool(user and runs_the_portal(user))
    return [
        Cause(known_feeds[feed].label, explained(feed, error), n, name, trace_id, decidable)
        for feed, error, n, name, trace_id in summed.order_by("-n")[:3]
    ]


def explained(feed: str, error: str) -> str:
    """A 403 is not for want of a permission while other accounts give the same list."""
    denial, causes, _ = error.rpartition(Forbidden.CAUSES)
    since = timezone.now() - OLD_AFTER.get(feed, USUALLY_OLD_AFTER)
    answering = Job.objects.filter(feed=feed, failures=0, read_at__gt=since)
    if causes and denial.startswith(Forbidden.OPENING) and answering.exists():
        return f"{denial} Others answer, so the permission is there: ask the account for consent."
    return error
