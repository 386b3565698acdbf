"""What time alone does to changes. It needs only the database, so losing Redis loses nothing."""

from django.db.models import QuerySet
from django.utils import timezone

from finance_portal.core.ahead import writing_after
from finance_portal.core.db import writing

from . import notices, read_only, transitions
from .models import Change, State
from .moving import Move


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
        now, silent = timezone.now(), list(_due(State.SENDING))
        # Without its claim, a sender that wakes up again cannot mark the change as sent.
        unsent = [change for change in silent if change.sent_at is None]
        transitions.move(unsent, State.QUEUED, action=None, claim=None, due_at=now)
        note = "The portal was interrupted while sending it."
        sent = [change for change in silent if change.sent_at is not None]
        transitions.move(sent, State.UNCONFIRMED, note=note, due_at=now)


def _queue_scheduled() -> None:
    move = Move(lambda: _due(State.SCHEDULED), State.QUEUED, action="fell_due")
    with writing_after(move.catch_up):
        if move.changes:
            move.make(due_at=timezone.now())
            transitions.wake_sender()


def _expire_requests() -> None:
    def overdue() -> QuerySet[Change]:
        return read_only.without_paused(_due(State.AWAITING_APPROVAL))

    move = Move(overdue, State.CANCELLED, action="expired", note="Nobody approved it in time.")
    with writing_after(move.catch_up):
        paused = _due(State.AWAITING_APPROVAL).filter(kind__in=read_only.paused_kinds())
        paused.update(due_at=transitions.approval_deadline())
        move.make()
        for change in {change.batch_id: change for change in move.changes}.values():
            notices.tell_requester(change.batch, "expired", move.note)


def _due(state: State) -> QuerySet[Change]:
    due = Change.objects.filter(state=state, due_at__lte=timezone.now())
    return due.select_related("account").order_by("batch", "pk")
