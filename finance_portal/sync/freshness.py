"""How old a page's data is, and why."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cache
from typing import Any

from django.db.models import Count, Min, Q, QuerySet, Value
from django.utils import timezone

from finance_portal.accounts.access import limit_of, runs_the_portal
from finance_portal.accounts.models import Account
from finance_portal.core import prepared
from finance_portal.criteo.errors import Forbidden
from finance_portal.users.models import User

from .models import Job
from .registry import feeds as known_feeds

# Past the longest interval at which any list is read.
OLD_AFTER = {"campaigns": timedelta(hours=8)}
USUALLY_OLD_AFTER = timedelta(minutes=75)
# Few accounts are gone, so naming those is cheaper than looking up the account of each job.
_IN_USE = Job.objects.exclude(account__in=Account.objects.filter(gone_at__isnull=False))
_EXPECTED = Q(set_aside_at=None)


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
    keys = _keys(user, account, key)
    (found,) = _summary_of_all(feeds)() if keys is None else _summary(_jobs(feeds, keys))
    causes = _causes(_jobs(feeds, keys).filter(_EXPECTED), user) if found.failing else []
    allowed = max(OLD_AFTER.get(feed, USUALLY_OLD_AFTER) for feed in feeds)
    old = key is None and bool(found.as_of) and timezone.now() - found.as_of > allowed
    return Freshness(found.as_of, found.unread, old, causes, account, found.set_aside)


def _keys(user: User | None, account: Account | None, key: str | None) -> list[str] | None:
    if key is not None:
        return [key]
    if account:
        return ["", account.pk]
    limit = limit_of(user) if user else None
    return None if limit is None else ["", *limit]


def _jobs(feeds: tuple[str, ...], keys: list[str] | None) -> QuerySet[Job]:
    jobs = _IN_USE.filter(feed__in=feeds)
    return jobs if keys is None else jobs.filter(key__in=keys)


def _summary(jobs: QuerySet[Job]) -> QuerySet[Job, Any]:
    """One row: grouping by a constant is no grouping."""
    figures = {
        "as_of": Min("read_at", filter=_EXPECTED),
        "unread": Count("pk", filter=_EXPECTED & Q(read_at=None)),
        "failing": Count("pk", filter=_EXPECTED & Q(failures__gt=0)),
        "set_aside": Count("set_aside_at"),
    }
    return jobs.values(whole=Value(1)).annotate(**figures).values_list(*figures, named=True)


@cache
def _summary_of_all(feeds: tuple[str, ...]) -> Callable[[], list[Any]]:
    return prepared.read(lambda: _summary(_jobs(feeds, None)))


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
