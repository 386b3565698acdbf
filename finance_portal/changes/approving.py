"""Approving and declining. An approval is tied to exactly what the approver saw."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime

from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.core.ahead import Allowance, writing_after
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.users.models import Role, User

from . import notices, ties, transitions, undecided
from .attempts import attempt
from .digests import digest as digest
from .errors import ChangedMeanwhile, TooLate
from .foretelling import Foretold
from .models import Batch, Change, State
from .moving import Move
from .reviewing import Review
from .undecided import MOST_WARNINGS as MOST_WARNINGS
from .undecided import Pending as Pending
from .undecided import approvers as approvers
from .undecided import pending as pending

_DECIDED = "This request is no longer awaiting approval."


def approve(*, actor: User, batch: Batch, seal: str) -> bool:
    """Returns whether this was the last approval needed."""
    result = approve_together(actor=actor, seals={batch: seal})[batch]
    if isinstance(result, PortalError):
        raise result
    return result


def approve_together(*, actor: User, seals: Mapping[Batch, str]) -> dict[Batch, bool | PortalError]:
    """For each request, what `approve` would return or raise.

    In one transaction, so that no worker sends the first and moves the figures of the second.
    """
    results: dict[Batch, bool | PortalError] = {}
    reviews = [Review(actor, batch) for batch in seals]

    def catch_up(allowance: Allowance) -> None:
        for review in reviews:
            review.catch_up(allowance)

    with writing_after(catch_up):
        for review in reviews:
            try:
                results[review.batch] = _approve(review, seals[review.batch])
            except PortalError as error:
                results[review.batch] = error
    return results


def decline(*, actor: User, batch: Batch, reason: str) -> None:
    note = f"Declined by {actor}: {reason.strip()}"
    move = Move(lambda: undecided.awaiting(batch), State.DECLINED, actor=actor, note=note)
    with attempt("decline_refused", actor, batch, move.catch_up) as actor:
        _require_decider(actor, batch)
        if not move.changes:
            raise TooLate(_DECIDED)
        if not reason.strip():
            raise PortalError("Give a reason for declining.", field="reason")
        move.make()
        notices.tell_requester(batch, "was declined", note)


def _approve(review: Review, seal: str) -> bool:
    batch, waiting = review.batch, review.waiting
    with attempt("approval_refused", review.actor, batch) as actor:
        _require_decider(actor, batch)
        if waiting is None:
            raise TooLate(_DECIDED)
        if seal != review.seal:
            raise ChangedMeanwhile("The figures changed after you opened this. Look at it again.")
        if actor in waiting.done_by:
            raise PortalError("You have approved this. It needs a second approver.")
        if objection := ties.objection(actor, batch, waiting.done_by):
            raise NotAllowed(objection)
        review.store()
        if review.doubt:
            silenced = ties.Ties(batch.requested_at).silenced()
            notices.tell_of_lone_approval(batch, actor, review.doubt, silenced)
        if review.given < waiting.needed:
            return False
        _release(waiting.changes, review.events)
        notices.tell_requester(batch, f"was approved by {actor}")
        return True


def _require_decider(actor: User, batch: Batch) -> None:
    for account_id in batch.changes.values_list("account_id", flat=True).distinct():
        access.require(actor, Role.APPROVER, account_id)
    if actor.pk == batch.requested_by_id:
        raise NotAllowed("Nobody decides on their own request. Ask another approver.")


def _release(changes: Sequence[Change], events: Foretold) -> None:
    now = timezone.now()
    groups: dict[tuple[State, datetime], list[Change]] = defaultdict(list)
    for change in changes:
        groups[transitions.cleared(change, now)].append(change)
    for (state, ready_at), group in groups.items():
        transitions.move(
            group, state, action=None, ready_at=ready_at, due_at=ready_at, tell=events.tell
        )
