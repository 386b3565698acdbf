"""Step one: check what a user asks for, and record it before any call."""

from collections.abc import Collection, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from django.utils import timezone

from finance_portal.audit import log
from finance_portal.core.ahead import writing_after
from finance_portal.core.errors import PortalError
from finance_portal.tokens.models import Token
from finance_portal.users.models import User

from . import drafting, events, overlaps, planning, thresholds, transitions
from .drafting import FURTHEST_SCHEDULE as FURTHEST_SCHEDULE
from .kind import Proposal
from .models import Batch, Change, State
from .planning import Draft
from .submission import Submission


@dataclass(frozen=True)
class Preview:
    drafts: list[Draft]
    approvals_needed: int
    approval_reason: str


def preview(*, actor: User, proposals: Sequence[Proposal]) -> Preview:
    """What `submit` would record, with an error or warnings for each proposal. Saves nothing."""
    drafts = drafting.drafts_for(actor, proposals)
    drafting.plan(drafts, proposals)
    valid = [draft for draft in drafts if draft.error is None]
    overlaps.warn(valid)
    needs = thresholds.needs(actor, [draft.change for draft in valid])
    for draft, need in zip(valid, needs, strict=True):
        draft.change.grounds = asdict(need.grounds) if need.grounds else None
    return Preview(drafts, *thresholds.most(needs, actor))


def submit(
    *,
    actor: User,
    key: str,
    proposals: Sequence[Proposal],
    accepted: Collection[str] = (),
    title: str = "",
    replaces: Collection[str] = (),
    token: Token | None = None,
) -> Batch:
    """Record all the proposals or none. The same `key` again returns the same batch.

    `accepted` holds the codes of the warnings that the user confirmed, and `replaces` the
    references of failed changes that this enters again. `token` is that of a call to the API.
    Nothing is sent here: a worker finds the changes, or the caller hands the batch to `sending`.
    """
    submission = Submission(
        actor=actor,
        key=key,
        proposals=proposals,
        accepted=accepted,
        title=title,
        replaces=replaces,
        token=token,
    )
    with writing_after(submission.catch_up):
        outcome = submission.record()
    if isinstance(outcome, PortalError):
        raise outcome
    return outcome


def complete(
    *, batch: Batch, proposal: Proposal, note: str, actor: User | None = None, **fields: Any
) -> Change:
    """Add a step that finishes or undoes what a batch began. Call inside `writing()`.

    `fields` are what the caller knows of it even if it cannot be planned now.
    """
    if not proposal.kind.completes:
        raise AssertionError(f"{proposal.kind.name} must be requested through `submit`.")
    change = drafting.change_for(batch.requested_by, proposal)
    planning.replan([change])
    change.batch, change.state = batch, State.QUEUED
    change.due_at = change.ready_at = timezone.now()
    vars(change).update(fields)
    change.save()
    log.append([transitions.entry(change, "requested", actor, note=note)])
    events.tell_of_states([change])
    transitions.wake_sender()
    return change
