"""Taking a job from the queue, and putting it back with its result."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.conf import settings
from django.db.models import Exists, F, OuterRef, QuerySet, Value
from django.db.models.functions import Coalesce, Least
from django.utils import timezone

from finance_portal.audit import log as audit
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
    # The job's place in the queue before it was taken.
    priority: Priority
    due_at: datetime | None


def lease() -> timedelta:
    """How long a job may stay silent before its process counts as dead."""
    return timedelta(seconds=90 + 5 * settings.CRITEO_TIMEOUT_SECONDS)


def due(run: Run | None = None) -> QuerySet[Job]:
    # Naming every priority lets the queue's index skip the jobs that are not due.
    jobs = Job.objects.filter(priority__in=Priority.values, due_at__lte=timezone.now())
    if run:
        return jobs.filter(Exists(Job.runs.through.objects.filter(job=OuterRef("pk"), run=run)))
    return jobs


def someone_waits() -> bool:
    return Job.objects.filter(priority=Priority.ASKED, due_at__lte=timezone.now()).exists()


def release_abandoned() -> None:
    now = timezone.now()
    abandoned = _running().filter(locked_until__lt=now)
    if abandoned.exists():
        with writing():
            _put_back(abandoned, Priority.ROUTINE, now)


def first(run: Run | None = None) -> Job | None:
    """The most pressing job whose account nobody is reading. It takes no lock."""
    locks = list(_running().values_list("lock", flat=True))
    # Not `lock=None`, for which SQLite would leave the queue's index and sort every job.
    free = due(run).filter(locked_until=None).exclude(account_id__in=locks)
    if PORTAL_LOCK in locks:
        # A whole pass first learns which accounts there still are.
        free = free.none() if run else free.exclude(account=None)
    return free.select_related("account").order_by("priority", "due_at", "id").first()


def claim(job: Job) -> Turn | None:
    """Lock a job from `first`, unless it has moved or its account was taken meanwhile."""
    lock = job.account_id or PORTAL_LOCK
    unmoved = Job.objects.filter(pk=job.pk, due_at=job.due_at, priority=job.priority)
    free = unmoved.filter(~Exists(Job.objects.filter(lock=lock)))
    with writing():
        now = timezone.now()
        job.lock, job.locked_until = lock, now + lease()
        # While it runs, `due_at` and `priority` collect requests for another read.
        if not free.update(
            lock=lock, locked_until=job.locked_until, due_at=None, priority=Priority.BACKFILL
        ):
            return None
        run_ids = list(Job.runs.through.objects.filter(job=job).values_list("run_id", flat=True))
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
        job = Job.objects.filter(pk=turn.job.pk, locked_until=turn.job.locked_until).first()
        if job is None:
            return
        _reschedule(job, turn, result, trace_id)
        failed = bool(result.problems) and job.set_aside_at is None
        if turn.run_ids:
            job.runs.remove(*turn.run_ids)
        run_ids = turn.run_ids or ([log.pk] if log else [])
        Run.objects.filter(pk__in=run_ids).update(
            done=F("done") + 1,
            calls=F("calls") + calls,
            changes=F("changes") + result.changes,
            failures=F("failures") + (1 if failed else 0),
        )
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
    asked = Run.objects.filter(finished_at=None).exclude(trigger=Run.Trigger.SCHEDULE)
    waiting = Job.runs.through.objects.filter(run=OuterRef("pk"))
    asked.filter(~Exists(waiting)).update(finished_at=timezone.now())


def describe(job: Job) -> str:
    label = feeds[job.feed].label
    if job.account is None:
        return label
    record = f" {job.key}" if job.key != job.account_id else ""
    return f"{label}{record} of {job.account}"


def _running() -> QuerySet[Job]:
    return Job.objects.filter(locked_until__isnull=False)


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
    job.lock = job.locked_until = None
    job.save()
