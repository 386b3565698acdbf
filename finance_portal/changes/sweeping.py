"""What time alone does to changes. It needs only the database, so losing Redis loses nothing."""

from itertools import groupby

from django.utils import timezone

from finance_portal.core.db import writing

from . import notices, read_only, transitions
from .models import Change, State


def sweep() -> None:
    waiting = (State.SENDING, State.SCHEDULED, State.AWAITING_APPROVAL)
    if Change.objects.filter(state__in=waiting, due_at__lte=timezone.now()).exists():
        recover_interrupted()
        _queue_scheduled()
        _expire_requests()
    limit = timezone.now() - transitions.LATEST_UNASKED
    late = Change.objects.filter(state=State.QUEUED, ready_at__lt=limit, follows=None)
    if (late := read_only.without_paused(late)).exists():
        with writing():
            transitions.hold_if_late(list(late.select_related("account")))


def recover_interrupted() -> None:
    """Take over from senders that died or fell silent."""
    with writing():
        now, silent = timezone.now(), _due(State.SENDING)
        # Without its claim, a sender that wakes up again cannot mark the change as sent.
        unsent = [change for change in silent if change.sent_at is None]
        transitions.move(unsent, State.QUEUED, action=None, claim=None, due_at=now)
        note = "The portal was interrupted while sending it."
        sent = [change for change in silent if change.sent_at is not None]
        transitions.move(sent, State.UNCONFIRMED, note=note, due_at=now)


def _queue_scheduled() -> None:
    with writing():
        if due := _due(State.SCHEDULED):
            transitions.move(due, State.QUEUED, action="fell_due", due_at=timezone.now())
            transitions.wake_sender()


def _expire_requests() -> None:
    with writing():
        due = Change.objects.filter(state=State.AWAITING_APPROVAL, due_at__lte=timezone.now())
        due.filter(kind__in=read_only.paused_kinds()).update(due_at=transitions.approval_deadline())
        expired, note = _due(State.AWAITING_APPROVAL), "Nobody approved it in time."
        transitions.move(expired, State.CANCELLED, action="expired", note=note)
        for _, changes in groupby(expired, lambda change: change.batch_id):
            notices.tell_requester(next(changes).batch, "expired", note)


def _due(state: State) -> list[Change]:
    due = Change.objects.filter(state=state, due_at__lte=timezone.now())
    return list(due.select_related("account").order_by("batch", "pk"))
