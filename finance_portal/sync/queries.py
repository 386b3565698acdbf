"""What `queue` asks of the database for every job."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from django.db import DEFAULT_DB_ALIAS
from django.db.models import Exists, F, OuterRef, QuerySet, Value
from django.db.models.functions import Coalesce
from django.db.models.sql import Query

from finance_portal.accounts.models import Account
from finance_portal.core import prepared

from .models import Job, Priority, Run

# Shared by the lists that cover every account, so that fees are read after their accounts.
PORTAL_LOCK = "*"

_Link = Job.runs.through
_OF_JOB = [field.attname for field in Job._meta.concrete_fields]
_OF_ACCOUNT = [field.attname for field in Account._meta.concrete_fields]


def due(now: datetime) -> QuerySet[Job]:
    # Naming every priority lets the queue's index skip the jobs that are not due.
    return Job.objects.filter(priority__in=Priority.values, due_at__lte=now)


def of_run(jobs: QuerySet[Job], run_id: int) -> QuerySet[Job]:
    return jobs.filter(Exists(_Link.objects.filter(job=OuterRef("pk"), run=run_id)))


def running() -> QuerySet[Job]:
    return Job.objects.filter(locked_until__isnull=False)


def _first_free(jobs: QuerySet[Job]) -> QuerySet[Job, Any]:
    rivals = Job.objects.filter(lock=Coalesce(OuterRef("account_id"), Value(PORTAL_LOCK)))
    # Not `lock=None`, for which SQLite would leave the queue's index and sort every job.
    free = jobs.filter(~Exists(rivals), locked_until=None).order_by("priority", "due_at", "id")
    return free.values_list(*_OF_JOB, *(f"account__{name}" for name in _OF_ACCOUNT))[:1]


@prepared.read
def first(now: datetime) -> QuerySet[Job, Any]:
    return _first_free(due(now))


@prepared.read
def first_of_run(now: datetime, run_id: int) -> QuerySet[Job, Any]:
    """A whole pass first learns which accounts there still are."""
    learning = Exists(Job.objects.filter(lock=PORTAL_LOCK))
    return _first_free(of_run(due(now), run_id).filter(~learning))


@prepared.read
def still_ours(job_id: int, locked_until: datetime | None) -> QuerySet[Job, Any]:
    return Job.objects.filter(pk=job_id, locked_until=locked_until).values_list(*_OF_JOB)


def as_job(rows: Sequence[Sequence[Any]]) -> Job | None:
    """The job that one of the three above found, with its account if that was read."""
    if not rows:
        return None
    own, of_account = rows[0][: len(_OF_JOB)], rows[0][len(_OF_JOB) :]
    job = Job.from_db(DEFAULT_DB_ALIAS, _OF_JOB, own)
    if job.account_id and of_account:
        job.account = Account.from_db(DEFAULT_DB_ALIAS, _OF_ACCOUNT, of_account)
    return job


@prepared.write
def lock_unmoved(
    job_id: int, due_at: datetime | None, priority: int, lock: str, until: datetime
) -> Query:
    unmoved = Job.objects.filter(pk=job_id, due_at=due_at, priority=priority)
    free = unmoved.filter(~Exists(Job.objects.filter(lock=lock)))
    # While it runs, `due_at` and `priority` collect requests for another read.
    return prepared.update(
        free, lock=lock, locked_until=until, due_at=None, priority=Priority.BACKFILL
    )


@prepared.write
def release(
    job_id: int,
    due_at: datetime | None,
    priority: int,
    read_at: datetime | None,
    failures: int,
    error: str,
    trace_id: str,
    set_aside_at: datetime | None,
) -> Query:
    return prepared.update(
        Job.objects.filter(pk=job_id),
        lock=None,
        locked_until=None,
        due_at=due_at,
        priority=priority,
        read_at=read_at,
        failures=failures,
        error=error,
        trace_id=trace_id,
        set_aside_at=set_aside_at,
    )


@prepared.read
def runs_of(job_id: int) -> QuerySet[Any, Any]:
    return _Link.objects.filter(job=job_id).values_list("run_id")


@prepared.write
def unlink(job_id: int, run_id: int) -> Query:
    return prepared.delete(_Link.objects.filter(job=job_id, run=run_id))


@prepared.write
def add_to_run(run_id: int, calls: int, changes: int, failures: int) -> Query:
    return prepared.update(
        Run.objects.filter(pk=run_id),
        done=F("done") + 1,
        calls=F("calls") + calls,
        changes=F("changes") + changes,
        failures=F("failures") + failures,
    )


@prepared.write
def close_finished_runs(now: datetime) -> Query:
    asked = Run.objects.filter(finished_at=None).exclude(trigger=Run.Trigger.SCHEDULE)
    waiting = _Link.objects.filter(run=OuterRef("pk"))
    return prepared.update(asked.filter(~Exists(waiting)), finished_at=now)
