"""Approving and declining. An approval is tied to exactly what the approver saw."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime

from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.users.models import Role, User

from . import notices, ties, transitions
from .attempts import attempt
from .digests import digest as digest
from .errors import ChangedMeanwhile, TooLate
from .models import Approval, Batch, Change, State
from .undecided import MOST_WARNINGS as MOST_WARNINGS
from .undecided import Pending as Pending
from .undecided import approvers as approvers
from .undecided import pending as pending


def approve(*, actor: User, batch: Batch, seal: str) -> bool:
    """Returns whether this was the last approval needed."""
    with attempt("approval_refused", actor, batch) as actor:
        waiting = _decidable(actor, batch)
        if seal != waiting.seal:
            raise ChangedMeanwhile("The figures changed after you opened this. Look at it again.")
        given = len({actor, *waiting.approved_by})
        if actor in waiting.done_by:
            raise PortalError("You have approved this. It needs a second approver.")
        if objection := ties.objection(actor, batch, waiting.done_by):
            raise NotAllowed(objection)
        changes, carried = waiting.changes, waiting.carried
        # Where an earlier approval was carried over, this one joins it on the facts that it had.
        fresh = [change for change in changes if change.pk not in carried]
        Change.objects.bulk_update(fresh, ["before", "after", "subject"], batch_size=200)
        Approval.objects.bulk_create(
            (
                Approval(change=c, approver=actor, digest=digest(c, carried.get(c.pk)))
                for c in changes
            ),
            ignore_conflicts=True,
        )
        note = f"Approval {given} of {waiting.needed}."
        known = ties.Ties(batch.requested_at)
        if tie := known.to_any(actor, [batch.requested_by, *waiting.done_by]):
            doubt = f"{ties.describe(tie)}, and nobody else could approve it."
            note = f"{note} {doubt}"
            notices.tell_of_lone_approval(batch, actor, doubt, known.silenced())
        log.append([transitions.entry(change, "approved", actor, note=note) for change in changes])
        if given < waiting.needed:
            return False
        _release(changes)
        notices.tell_requester(batch, f"was approved by {actor}")
        return True


def approve_together(*, actor: User, seals: Mapping[Batch, str]) -> dict[Batch, bool | PortalError]:
    """For each request, what `approve` returned or raised.

    In one transaction, so that no worker sends the first and moves the figures of the second.
    """
    results: dict[Batch, bool | PortalError] = {}
    with writing():
        for batch, seal in seals.items():
            try:
                results[batch] = approve(actor=actor, batch=batch, seal=seal)
            except PortalError as error:
                results[batch] = error
    return results


def decline(*, actor: User, batch: Batch, reason: str) -> None:
    with attempt("decline_refused", actor, batch) as actor:
        waiting = _decidable(actor, batch)
        if not reason.strip():
            raise PortalError("Give a reason for declining.", field="reason")
        note = f"Declined by {actor}: {reason.strip()}"
        transitions.move(waiting.changes, State.DECLINED, actor=actor, note=note)
        notices.tell_requester(batch, "was declined", note)


def _decidable(actor: User, batch: Batch) -> Pending:
    for account_id in batch.changes.values_list("account_id", flat=True).distinct():
        access.require(actor, Role.APPROVER, account_id)
    if actor.pk == batch.requested_by_id:
        raise NotAllowed("Nobody decides on their own request. Ask another approver.")
    if waiting := pending(batch):
        return waiting
    raise TooLate("This request is no longer awaiting approval.")


def _release(changes: Sequence[Change]) -> None:
    now = timezone.now()
    groups: dict[tuple[State, datetime], list[Change]] = defaultdict(list)
    for change in changes:
        groups[transitions.cleared(change, now)].append(change)
    for (state, ready_at), group in groups.items():
        transitions.move(group, state, action=None, ready_at=ready_at, due_at=ready_at)
