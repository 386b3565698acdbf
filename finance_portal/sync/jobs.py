"""Putting jobs in the queue. Call these inside `writing()`."""

from collections.abc import Collection, Sequence
from datetime import datetime, timedelta
from itertools import islice

from django.db.models import Exists, OuterRef, QuerySet, Value
from django.db.models.functions import Coalesce, Least
from django.utils import timezone

from finance_portal.accounts.models import Account

from .models import Job, Priority, Run
from .registry import Scope, feeds

PER_ACCOUNT = (Scope.ACCOUNT, Scope.SUPPLY_ACCOUNT)
LINKS_AT_ONCE = 1000


def ask(
    feed: str,
    keys: Collection[str],
    *,
    account_id: str,
    priority: Priority = Priority.ROUTINE,
    cause: Job | None = None,
) -> None:
    """Have these records read. The runs that wait for `cause` then wait for them too."""
    if not keys:
        return
    Job.objects.bulk_create(
        (Job(feed=feed, key=key, account_id=account_id, priority=priority) for key in keys),
        ignore_conflicts=True,
    )
    runs = list(cause.runs.all()) if cause else []
    if priority is Priority.BACKFILL:
        runs = [run for run in runs if run.full]
    make_due(Job.objects.filter(feed=feed, key__in=keys), priority, runs)


def make_due(jobs: QuerySet[Job], priority: Priority, runs: Sequence[Run] = ()) -> None:
    now = timezone.now()
    for run in runs:
        _attach(jobs, run)
    for name in list(jobs.order_by().values_list("feed", flat=True).distinct()):
        # The microseconds keep feeds in order: balances before the campaigns that draw on them.
        due_at = Value(now - timedelta(microseconds=100 - feeds[name].order))
        jobs.filter(feed=name).update(
            due_at=Least(Coalesce("due_at", due_at), due_at),
            priority=Least("priority", Value(int(priority))),
        )


def last_read(feed: str, key: str) -> datetime | None:
    """When the last complete read of this list began."""
    return Job.objects.filter(feed=feed, key=key).values_list("read_at", flat=True).first()


def portal_jobs() -> QuerySet[Job]:
    names = names_of(Scope.PORTAL)
    Job.objects.bulk_create((Job(feed=name) for name in names), ignore_conflicts=True)
    return Job.objects.filter(feed__in=names)


def account_jobs() -> QuerySet[Job]:
    return Job.objects.filter(feed__in=names_of(*PER_ACCOUNT), account__gone_at=None)


def expected() -> QuerySet[Job]:
    """Those whose age and failures matter: not set aside, nor of an account that is gone."""
    # Few accounts are gone, so naming those is cheaper than looking up the account of each job.
    gone = Account.objects.filter(gone_at__isnull=False)
    return Job.objects.filter(set_aside_at=None).exclude(account__in=gone)


def follow_accounts(cause: Job) -> None:
    """Give each listed account its jobs, and rest those of accounts that are gone."""
    listed, added = Account.objects.filter(gone_at=None).order_by("type", "name"), False
    for name in names_of(*PER_ACCOUNT):
        wanted = listed if feeds[name].scope is Scope.ACCOUNT else listed.filter(type="supply")
        lacking = wanted.filter(~Exists(Job.objects.filter(feed=name, key=OuterRef("pk"))))
        new = [Job(feed=name, key=pk, account_id=pk) for pk in lacking.values_list("pk", flat=True)]
        added |= bool(Job.objects.bulk_create(new))
    runs = list(cause.runs.all())
    make_due(account_jobs().filter(due_at=None, locked_until=None), Priority.ROUTINE, runs)
    if added:
        make_due(portal_jobs().exclude(pk=cause.pk), Priority.ROUTINE, runs)
    rest_gone()


def rest_gone() -> None:
    of_gone = Job.objects.filter(account__in=Account.objects.exclude(gone_at=None))
    of_gone.exclude(due_at=None).update(due_at=None, failures=0, error="")
    Job.runs.through.objects.filter(job__in=of_gone).delete()


def names_of(*scopes: Scope) -> list[str]:
    return [name for name, feed in feeds.items() if feed.scope in scopes]


def _attach(jobs: QuerySet[Job], run: Run) -> None:
    link = Job.runs.through
    job_ids = jobs.values_list("pk", flat=True).iterator(LINKS_AT_ONCE)
    while links := [link(job_id=pk, run_id=run.pk) for pk in islice(job_ids, LINKS_AT_ONCE)]:
        link.objects.bulk_create(links, ignore_conflicts=True)
