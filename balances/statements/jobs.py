"""Closing in a worker, which a page watches."""

from datetime import date, timedelta

from django.db.models import Q, QuerySet
from django.utils import timezone

from balances.models import Balance
from finance_portal.core.background import start_soon, stopping
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.users.models import User

from . import drafts, services
from .models import ClosingJob

DEAD_AFTER = timedelta(minutes=3)


class _Interrupted(Exception):
    """The worker is stopping, or another has taken the job for dead."""


def ask_to_close(*, actor: User, month: date, accept_exceptions: int = 0) -> ClosingJob | None:
    """None if the portal is so small that the month was closed at once."""
    if drafts.is_small():
        services.close_month(actor=actor, month=month, accept_exceptions=accept_exceptions)
        return None
    with services.refusal_audited("statement.close_refused", actor, month), writing():
        services.check_closing(actor, month)
        if under_way().filter(month=month).exists():
            raise services.CannotClose("The month is being closed already.")
        ClosingJob.objects.filter(month=month).delete()
        start_soon("statements.close")
        return ClosingJob.objects.create(
            month=month, asked_by=actor, accepted=accept_exceptions, total=Balance.objects.count()
        )


def under_way() -> QuerySet[ClosingJob]:
    return ClosingJob.objects.filter(refusal="")


def close_asked() -> None:
    free = under_way().filter(Q(working_at=None) | Q(working_at__lt=timezone.now() - DEAD_AFTER))
    if not free.exists():
        return
    with writing():
        if (job := free.order_by("month").first()) is None:
            return
        job.working_at, job.done = timezone.now(), 0
        job.save()
    _run(job)


def _run(job: ClosingJob) -> None:
    def ours() -> QuerySet[ClosingJob]:
        return ClosingJob.objects.filter(pk=job.pk, working_at=job.working_at)

    def progress(done: int) -> None:
        now = timezone.now()
        if stopping.is_set() or not ours().update(done=done, working_at=now):
            raise _Interrupted
        job.working_at = now

    try:
        services.close_month(
            actor=job.asked_by, month=job.month, accept_exceptions=job.accepted, progress=progress
        )
    except _Interrupted:
        with writing():
            ours().update(working_at=None, done=0)
    except PortalError as error:
        with writing():
            ours().update(refusal=str(error))
    except Exception:
        with writing():
            ours().update(refusal="The portal failed, and closed nothing. Its log has the cause.")
        raise
