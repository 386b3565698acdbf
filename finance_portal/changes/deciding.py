"""What a person can do to a change after it was requested, other than approve it."""

from collections.abc import Sequence

from django.db.models import QuerySet
from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.users.models import Role, User

from . import notices, transitions
from .attempts import attempt
from .errors import TooLate
from .models import FAILED, WAITING, Batch, Change, State
from .moving import Move
from .registry import kinds


def cancellable(changes: QuerySet[Change]) -> QuerySet[Change]:
    """A step that completes another is cancelled only with it, so nothing is left half done."""
    completing = [name for name, kind in kinds.items() if kind.completes]
    return changes.filter(state__in=WAITING).exclude(kind__in=completing).select_related("account")


def may_cancel(user: User, subject: Batch | Change) -> bool:
    return user.is_approver or (user.is_active and user.pk == subject.requested_by_id)


def cancel(*, actor: User, subject: Batch | Change) -> int:
    """Cancel a change, or all of a batch that is still waiting. Returns how many."""
    rows = (
        subject.changes.all()
        if isinstance(subject, Batch)
        else Change.objects.filter(pk=subject.pk)
    )
    note = f"Cancelled by {actor}."
    move = Move(lambda: cancellable(rows), State.CANCELLED, actor=actor, note=note)
    with attempt("cancel_refused", actor, subject, move.catch_up) as actor:
        if not may_cancel(actor, subject):
            raise NotAllowed("Only its requester or an approver can cancel a change.")
        changes = move.changes
        _require(actor, Role.VIEWER, changes)
        if not changes:
            raise TooLate("It is too late to cancel: nothing is waiting any more.")
        move.make()
        if actor.pk != subject.requested_by_id:
            notices.tell_requester(changes[0].batch, "was cancelled", note)
        notices.tell_of_partial_cancellation(changes, actor)
        return len(changes)


def cancel_all_of(user: User) -> None:
    """Stop the waiting changes of a user who was deactivated. Call inside `writing()`."""
    changes = list(cancellable(Change.objects.filter(requested_by=user)))
    transitions.move(changes, State.CANCELLED, note=f"Its requester, {user}, was deactivated.")


def settle(*, actor: User, change: Change, applied: bool, reason: str) -> None:
    """Decide an unconfirmed change whose evidence is mixed."""
    with attempt("settling_refused", actor, change) as actor:
        reason = _check(actor, change, [State.UNCONFIRMED], reason)
        # Calling one's own change not applied would take it out of the approval thresholds.
        if actor in change.batch.authors and _others_could_settle(change):
            raise NotAllowed("Nobody settles their own change. Ask another approver.")
        state = State.APPLIED if applied else State.NOT_APPLIED
        transitions.move(
            [change],
            state,
            action=f"settled_as_{state}",
            actor=actor,
            note=f"Settled by {actor}: {reason}",
            due_at=None if applied else timezone.now(),
        )


def release(*, actor: User, change: Change, reason: str) -> None:
    """Let a scheduled change go ahead that was held for being late, or after a restore."""
    with attempt("release_refused", actor, change) as actor:
        note = _check(actor, change, [State.SCHEDULED], reason)
        state, ready_at = transitions.cleared(change, timezone.now())
        transitions.move(
            [change],
            state,
            action="released",
            actor=actor,
            note=note,
            ready_at=ready_at,
            due_at=ready_at,
        )


def acknowledge(*, actor: User, change: Change, reason: str) -> None:
    """Note that someone has dealt with a finished change, such as one that turned up late."""
    with attempt("acknowledging_refused", actor, change) as actor:
        note = _check(actor, change, [State.APPLIED, *FAILED], reason)
        Change.objects.filter(pk=change.pk).update(needs_person=False)
        log.append([transitions.entry(change, "acknowledged", actor, note=note)])


def _check(actor: User, change: Change, states: Sequence[State], reason: str) -> str:
    change.refresh_from_db()
    _require(actor, Role.APPROVER, [change])
    if change.state not in states or not change.needs_person:
        raise TooLate("This change does not need a person now.")
    if not reason.strip():
        raise PortalError("Give a reason, for the audit log.", field="reason")
    return reason.strip()


def _others_could_settle(change: Change) -> bool:
    others = User.objects.filter(role__in=Role.APPROVER.and_above(), is_active=True)
    return any(
        access.can_see(user, change.account_id)
        for user in others.exclude(pk__in=[author.pk for author in change.batch.authors])
    )


def _require(actor: User, role: Role, changes: Sequence[Change]) -> None:
    for account_id in {change.account_id for change in changes}:
        access.require(actor, role, account_id)
