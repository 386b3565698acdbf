import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import timedelta

from django.utils import timezone
from redis import RedisError

from finance_portal.accounts import access
from finance_portal.accounts.models import Account
from finance_portal.audit import log
from finance_portal.core.background import start_soon
from finance_portal.core.db import writing
from finance_portal.core.redis import redis
from finance_portal.core.text import count
from finance_portal.users.models import Role, User

from . import jobs, queue
from .models import Job, Priority, Run
from .registry import Scope
from .runner import Runner
from .source import source

RUNS_KEPT_FOR = timedelta(days=90)
SCHEDULED_RUN_SECONDS = 120


def request_refresh(*, actor: User, accounts: Sequence[Account] = ()) -> Run:
    """Have a worker refresh these accounts, or all that the actor can see."""
    access.require(actor, Role.VIEWER)
    for account in accounts:
        access.require(actor, Role.VIEWER, account.pk)
    with writing():
        run = Run.objects.create(trigger=Run.Trigger.PERSON, started_by=actor)
        wanted = access.visible(jobs.account_jobs(), actor)
        if accounts:
            wanted = wanted.filter(account__in=accounts)
        # One account jumps the queue. Hundreds would hold up the balances that are running out.
        priority = Priority.ASKED if len(accounts) == 1 else Priority.ROUTINE
        jobs.make_due(jobs.portal_jobs(), priority, [run])
        jobs.make_due(wanted, priority, [run])
        subject = count(len(accounts), "account") if accounts else "All accounts"
        log.record("refresh.requested", actor=actor, subject=subject)
        start_soon("sync.refresh")
    return run


def refresh_now(*, full: bool = False, progress: Callable[[Run], None] = lambda run: None) -> Run:
    """One pass over every account in this process. A worker, if there is one, joins in."""
    source().budget()  # Fails at once, with the reason, if the portal is not connected.
    with writing():
        run = Run.objects.create(trigger=Run.Trigger.COMMAND, full=full)
        records = Job.objects.filter(feed__in=jobs.names_of(Scope.RECORD), account__gone_at=None)
        if not full:
            records = records.exclude(due_at=None).exclude(priority=Priority.BACKFILL)
        jobs.make_due(jobs.portal_jobs(), Priority.ASKED, [run])
        for wanted in (jobs.account_jobs(), records):
            jobs.make_due(wanted, Priority.BACKFILL if full else Priority.ROUTINE, [run])
    while True:
        Runner(only=run).work(tick=lambda: progress(Run.objects.get(pk=run.pk)))
        run.refresh_from_db()
        if run.finished_at:
            return run
        progress(run)
        time.sleep(0.2)


def refresh_due() -> None:
    """The scheduled refresh. One at a time is enough to use the budget, on any number of hosts."""
    if not source().is_configured():
        return
    lock = redis().lock("sync:scheduled", timeout=15)
    with suppress(RedisError):
        if lock.acquire(blocking=False):
            try:
                _scheduled_run(keep_lock=lambda: _extend(lock.reacquire))
            finally:
                lock.release()


def _extend(reacquire: Callable[[], object]) -> None:
    # The lock only saves threads; jobs have their own in the database.
    with suppress(RedisError):
        reacquire()


def _scheduled_run(*, keep_lock: Callable[[], None]) -> None:
    queue.release_abandoned()
    if not Job.objects.filter(feed="accounts").exists():
        with writing():
            jobs.make_due(jobs.portal_jobs(), Priority.ROUTINE)
    if not queue.due().exists():
        return
    run = Run.objects.create(trigger=Run.Trigger.SCHEDULE)
    started = time.monotonic()
    try:
        Runner(log=run, seconds=SCHEDULED_RUN_SECONDS).work(tick=keep_lock)
    finally:
        Run.objects.filter(pk=run.pk, done=0).delete()
        Run.objects.filter(pk=run.pk).update(finished_at=timezone.now())
    if time.monotonic() - started >= SCHEDULED_RUN_SECONDS:
        start_soon("sync.refresh")


def forget_old_runs() -> None:
    with writing():
        Run.objects.filter(started_at__lt=timezone.now() - RUNS_KEPT_FOR).delete()
