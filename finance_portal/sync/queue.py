"""Taking a job from the queue, and putting it back with its result."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.conf import settings
from django.db.models import QuerySet, Value
from django.db.models.functions import Coalesce, Least
from django.utils import timezone

from finance_portal.audit import log as audit
from finance_portal.core.db import writing

from . import queries
from .models import Job, Priority, Problem, Run
from .queries import PORTAL_LOCK
from .registry import Result, feeds

LONGEST_BACKOFF = timedelta(minutes=30)


@dataclass(frozen=True)
class Turn:
    job: Job
    started_at: datetime
    # Only the runs that asked before the job began: a later one needs a later read.
    run_ids: list[int]
    # The job's place in the queue before it was taken.
    priority: Priority
    due_at: datetime | None


def lease() -> timedelta:
    """How long a job may stay silent before its process counts as dead."""
    return timedelta(seconds=90 + 5 * settings.CRITEO_TIMEOUT_SECONDS)


def due(run: Run | None = None) -> QuerySet[Job]:
    jobs = queries.due(timezone.now())
    return queries.of_run(jobs, run.pk) if run else jobs


def someone_waits() -> bool:
    return Job.objects.filter(priority=Priority.ASKED, due_at__lte=timezone.now()).exists()


def release_abandoned() -> None:
    now = timezone.now()
    abandoned = queries.running().filter(locked_until__lt=now)
    if abandoned.exists():
        with writing():
            _put_back(abandoned, Priority.ROUTINE, now)


def first(run: Run | None = None) -> Job | None:
    """The most pressing job whose account nobody is reading. It takes no lock."""
    now = timezone.now()
    return queries.as_job(queries.first_of_run(now, run.pk) if run else queries.first(now))


def claim(job: Job) -> Turn | None:
    """Lock a job from `first`, unless it has moved or its account was taken meanwhile."""
    lock = job.account_id or PORTAL_LOCK
    with writing():
        now = timezone.now()
        job.lock, job.locked_until = lock, now + lease()
        if not queries.lock_unmoved(job.pk, job.due_at, job.priority, lock, job.locked_until):
            return None
        run_ids = [link.run_id for link in queries.runs_of(job.pk)]
        return Turn(job, now, run_ids, Priority(job.priority), job.due_at)


def take(run: Run | None = None) -> Turn | None:
    while job := first(run):
        if turn := claim(job):
            return turn
    return None


def keep(turn: Turn) -> None:
    """Extend the lock of a job that is still making calls."""
    now, job = timezone.now(), turn.job
    if job.locked_until and job.locked_until - now < lease() - timedelta(seconds=10):
        ours = Job.objects.filter(pk=job.pk, locked_until=job.locked_until)
        if ours.update(locked_until=now + lease()):
            job.locked_until = now + lease()


def give_back(turn: Turn) -> None:
    """Return a job unread to its place, as when the process is stopping."""
    with writing():
        ours = Job.objects.filter(pk=turn.job.pk, locked_until=turn.job.locked_until)
        _put_back(ours, turn.priority, turn.due_at or turn.started_at)


def finish(turn: Turn, result: Result, *, calls: int, trace_id: str, log: Run | None) -> None:
    """Record the result on the runs that waited for it, or else on the scheduled run `log`."""
    with writing():
        job = queries.as_job(queries.still_ours(turn.job.pk, turn.job.locked_until))
        if job is None:
            return
        _reschedule(job, turn, result, trace_id)
        failed = bool(result.problems) and job.set_aside_at is None
        for run_id in turn.run_ids:
            queries.unlink(job.pk, run_id)
        run_ids = turn.run_ids or ([log.pk] if log else [])
        for run_id in run_ids:
            queries.add_to_run(run_id, calls, result.changes, int(failed))
        if failed:
            Problem.objects.bulk_create(
                Problem(
                    run_id=run_id,
                    account_id=job.account_id,
                    subject=describe(turn.job),
                    message=job.error,
                    trace_id=trace_id,
                )
                for run_id in run_ids
            )
        # The list of accounts can also end other runs, by resting the jobs that they wait for.
        if turn.run_ids or job.account_id is None:
            close_finished_runs()


def close_finished_runs() -> None:
    queries.close_finished_runs(timezone.now())


def describe(job: Job) -> str:
    label = feeds[job.feed].label
    if job.account is None:
        return label
    record = f" {job.key}" if job.key != job.account_id else ""
    return f"{label}{record} of {job.account}"


def _put_back(jobs: QuerySet[Job], priority: Priority, due_at: datetime) -> None:
    jobs.update(
        lock=None,
        locked_until=None,
        due_at=Least(Coalesce("due_at", Value(due_at)), Value(due_at)),
        priority=Least("priority", Value(int(priority))),
    )


def _reschedule(job: Job, turn: Turn, result: Result, trace_id: str) -> None:
    now, again_in = timezone.now(), result.again_in
    if result.problems:
        job.failures += 1
        job.error, job.trace_id = " ".join(result.problems[:3]), trace_id
        backoff = min(timedelta(seconds=30) * 2 ** min(job.failures, 10), LONGEST_BACKOFF)
        again_in = min(again_in or backoff, backoff)
    else:
        job.read_at, job.failures, job.error, job.trace_id = turn.started_at, 0, "", ""
        if job.set_aside_at:
            job.set_aside_at, about = None, job.account_id or ""
            audit.record("list.resumed", actor=None, account_id=about, subject=describe(turn.job))
    if job.due_at is None and again_in is not None:
        job.due_at, job.priority = now + again_in, result.priority
    queries.release(
        job.pk,
        job.due_at,
        job.priority,
        job.read_at,
        job.failures,
        job.error,
        job.trace_id,
        job.set_aside_at,
    )
