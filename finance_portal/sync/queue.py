"""Taking a job from the queue, and putting it back with its result."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.conf import settings
from django.db.models import F, QuerySet
from django.utils import timezone

from finance_portal.core.db import writing

from .models import Job, Priority, Problem, Run
from .registry import Result, feeds

LONGEST_BACKOFF = timedelta(minutes=30)
# Shared by the lists that cover every account, so that fees are read after their accounts.
PORTAL_LOCK = "*"


@dataclass(frozen=True)
class Turn:
    job: Job
    started_at: datetime
    # Only the runs that asked before the job began: a later one needs a later read.
    run_ids: list[int]


def lease() -> timedelta:
    """How long a job may stay silent before its process counts as dead."""
    return timedelta(seconds=90 + 5 * settings.CRITEO_TIMEOUT_SECONDS)


def due(run: Run | None = None) -> QuerySet[Job]:
    jobs = Job.objects.filter(runs=run) if run else Job.objects.all()
    return jobs.filter(due_at__lte=timezone.now())


def release_abandoned() -> None:
    now = timezone.now()
    abandoned = Job.objects.filter(lock__isnull=False, locked_until__lt=now)
    if abandoned.exists():
        with writing():
            abandoned.update(lock=None, locked_until=None, due_at=now)


def take(run: Run | None = None) -> Turn | None:
    """Lock the most pressing job whose account nobody is reading."""
    with writing():
        now = timezone.now()
        locks = list(Job.objects.filter(lock__isnull=False).values_list("lock", flat=True))
        free = due(run).filter(lock=None).exclude(account_id__in=locks)
        if PORTAL_LOCK in locks:
            # A whole pass first learns which accounts there still are.
            free = free.none() if run else free.exclude(account=None)
        job = free.select_related("account").order_by("priority", "due_at", "id").first()
        if job is None:
            return None
        job.lock, job.locked_until, job.due_at = job.account_id or PORTAL_LOCK, now + lease(), None
        # While it runs, these two collect requests for another read.
        job.priority = Priority.BACKFILL
        job.save(update_fields=["lock", "locked_until", "due_at", "priority"])
        return Turn(job, now, list(job.runs.values_list("pk", flat=True)))


def keep(turn: Turn) -> None:
    """Extend the lock of a job that is still making calls."""
    now, job = timezone.now(), turn.job
    if job.locked_until and job.locked_until - now < lease() - timedelta(seconds=10):
        ours = Job.objects.filter(pk=job.pk, locked_until=job.locked_until)
        if ours.update(locked_until=now + lease()):
            job.locked_until = now + lease()


def give_back(turn: Turn) -> None:
    """Return a job unread, as when the process is stopping."""
    with writing():
        Job.objects.filter(pk=turn.job.pk, locked_until=turn.job.locked_until).update(
            lock=None, locked_until=None, due_at=turn.started_at, priority=Priority.ROUTINE
        )


def finish(turn: Turn, result: Result, *, calls: int, trace_id: str, log: Run | None) -> None:
    """Record the result on the runs that waited for it, or else on the scheduled run `log`."""
    with writing():
        job = Job.objects.filter(pk=turn.job.pk, locked_until=turn.job.locked_until).first()
        if job is None:
            return
        _reschedule(job, turn, result, trace_id)
        job.runs.remove(*turn.run_ids)
        run_ids = turn.run_ids or ([log.pk] if log else [])
        Run.objects.filter(pk__in=run_ids).update(
            done=F("done") + 1,
            calls=F("calls") + calls,
            changes=F("changes") + result.changes,
            failures=F("failures") + (1 if result.problems else 0),
        )
        if result.problems:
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
        close_finished_runs()


def close_finished_runs() -> None:
    asked = Run.objects.filter(finished_at=None).exclude(trigger=Run.Trigger.SCHEDULE)
    asked.filter(jobs=None).update(finished_at=timezone.now())


def describe(job: Job) -> str:
    label = feeds[job.feed].label
    if job.account is None:
        return label
    record = f" {job.key}" if job.key != job.account_id else ""
    return f"{label}{record} of {job.account}"


def _reschedule(job: Job, turn: Turn, result: Result, trace_id: str) -> None:
    now, again_in = timezone.now(), result.again_in
    if result.problems:
        job.failures += 1
        job.error, job.trace_id = " ".join(result.problems[:3]), trace_id
        backoff = min(timedelta(seconds=30) * 2 ** min(job.failures, 10), LONGEST_BACKOFF)
        again_in = min(again_in or backoff, backoff)
    else:
        job.read_at, job.failures, job.error, job.trace_id = turn.started_at, 0, "", ""
    if job.due_at is None and again_in is not None:
        job.due_at, job.priority = now + again_in, Priority.ROUTINE
    job.lock = job.locked_until = None
    job.save()
