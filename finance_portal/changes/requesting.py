"""Step one: check what a user asks for, and record it before any call."""

import hashlib
import json
from collections.abc import Collection, Sequence
from dataclasses import asdict, dataclass
from datetime import timedelta
from itertools import pairwise
from typing import Any

from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core import origin
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.users.models import Role, User

from . import events, failures, notices, overlaps, planning, read_only, thresholds, transitions
from .errors import KeyReused
from .kind import Proposal
from .models import ApprovalRule, Batch, Change, State
from .planning import Draft

FURTHEST_SCHEDULE = timedelta(days=731)


@dataclass(frozen=True)
class Preview:
    drafts: list[Draft]
    approvals_needed: int
    approval_reason: str


def preview(*, actor: User, proposals: Sequence[Proposal]) -> Preview:
    """What `submit` would record, with an error or warnings for each proposal. Saves nothing."""
    drafts = [
        _draft(actor, proposal, previous)
        for previous, proposal in pairwise([None, *proposals])
        if proposal
    ]
    planning.plan(drafts)
    for draft, proposal in zip(drafts, proposals, strict=True):
        if draft.error is None and proposal.seen:
            draft.error = planning.conflict(draft.change, proposal.seen)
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
) -> Batch:
    """Record all the proposals or none. The same `key` again returns the same batch.

    `accepted` holds the codes of the warnings that the user confirmed, and `replaces` the
    references of failed changes that this enters again. Nothing is sent here: a worker finds the
    changes, or the caller hands the batch to `sending`.
    """
    if not proposals:
        raise PortalError("There is nothing to change.")
    fingerprint = _fingerprint(actor, proposals)
    with writing():
        actor = access.afresh(actor)
        earlier = Batch.objects.filter(key=key).first()
        if earlier and earlier.fingerprint == fingerprint:
            return earlier
        replaced = failures.replaceable(actor, replaces)
        checked = preview(actor=actor, proposals=proposals)
        refusal = _refusal(checked.drafts, accepted, key_is_used=earlier is not None)
        if refusal is None:
            changes = [draft.change for draft in checked.drafts]
            title = title or f"{changes[0].title}: {changes[0].place}"
            batch = Batch.objects.create(
                key=key,
                fingerprint=fingerprint,
                title=title,
                requested_by=actor,
                under_rules=ApprovalRule.objects.exists(),
            )
            _record(batch, changes, checked.approvals_needed)
            if replaced:
                failures.note_entered_again(actor, replaced, changes)
            return batch
        change, error = refusal
        outcome = log.Outcome.REFUSED
        log.append([transitions.entry(change, "refused", actor, outcome=outcome, note=str(error))])
    raise error


def complete(
    *, batch: Batch, proposal: Proposal, note: str, actor: User | None = None, **fields: Any
) -> Change:
    """Add a step that finishes or undoes what a batch began. Call inside `writing()`.

    `fields` are what the caller knows of it even if it cannot be planned now.
    """
    if not proposal.kind.completes:
        raise AssertionError(f"{proposal.kind.name} must be requested through `submit`.")
    change = _change(batch.requested_by, proposal)
    planning.replan([change])
    change.batch, change.state = batch, State.QUEUED
    change.due_at = change.ready_at = timezone.now()
    vars(change).update(fields)
    change.save()
    log.append([transitions.entry(change, "requested", actor, note=note)])
    events.tell_of_states([change])
    transitions.wake_sender()
    return change


def _change(actor: User, proposal: Proposal) -> Change:
    change = Change(
        kind=proposal.kind.name,
        account=proposal.account,
        currency=proposal.account.currency,
        subject_id=proposal.subject_id,
        params=proposal.params.model_dump(mode="json"),
        effective_on=proposal.effective_on,
        requested_by=actor,
    )
    change.target = proposal.kind.target(change)
    return change


def _draft(actor: User, proposal: Proposal, previous: Proposal | None) -> Draft:
    draft = Draft(_change(actor, proposal))
    try:
        access.require(actor, Role.OPERATOR, proposal.account.pk)
        if refusal := read_only.why_refused(proposal.kind.name):
            raise PortalError(refusal)
        if proposal.kind.completes and not (
            previous and proposal.kind.can_follow(previous, proposal)
        ):
            raise PortalError("This step cannot be requested by itself.")
        if proposal.account.retired_at:
            raise PortalError(f"The account {proposal.account} is retired.")
        if proposal.account.gone_at:
            raise PortalError(f"Criteo no longer lists the account {proposal.account}.")
        if proposal.effective_on:
            _check_date(proposal)
    except PortalError as error:
        draft.error = error
    return draft


def _check_date(proposal: Proposal) -> None:
    today, day = proposal.account.today(), proposal.effective_on
    if not proposal.kind.schedulable:
        raise PortalError("This kind of change cannot wait for a date.", field="effective_on")
    if day and day < today:
        raise PortalError(
            f"This date has passed in the account's time zone, {proposal.account.zone}.",
            field="effective_on",
        )
    if day and day > today + FURTHEST_SCHEDULE:
        raise PortalError("Choose a date within two years.", field="effective_on")


def _refusal(
    drafts: Sequence[Draft], accepted: Collection[str], *, key_is_used: bool
) -> tuple[Change, PortalError] | None:
    if key_is_used:
        return drafts[0].change, KeyReused(
            "This form was already sent with other values. Check the list of changes, "
            "and open the form again for a further one."
        )
    for draft in drafts:
        draft.change.accepted = sorted({c.code for c in draft.cautions} & set(accepted))
        if error := draft.error or draft.unaccepted():
            return draft.change, error
    return None


def _record(batch: Batch, changes: list[Change], approvals_needed: int) -> None:
    now, deadline = timezone.now(), transitions.approval_deadline()
    for change in changes:
        change.batch, change.approvals_needed = batch, approvals_needed
        if approvals_needed:
            change.state, change.due_at = State.AWAITING_APPROVAL, deadline
        else:
            change.state, change.ready_at = transitions.cleared(change, now)
            change.due_at = change.ready_at
    Change.objects.bulk_create(changes, batch_size=500)
    for previous, change in pairwise(changes):
        if change.handler.completes:
            change.follows = previous
            change.save(update_fields=["follows"])
    actor = batch.requested_by
    log.append([transitions.entry(c, "requested", actor, note=_first_note(c)) for c in changes])
    events.tell_of_states(changes)
    if approvals_needed:
        why = next(change.why_approval for change in changes if change.grounds)
        if origin.current().source == "command line":
            why += " It was entered in their name by a command on the server."
        notices.ask_approvers(batch, why)


def _first_note(change: Change) -> str:
    return ". ".join(filter(None, [str(State(change.state).label), change.why_approval]))


def _fingerprint(actor: User, proposals: Sequence[Proposal]) -> str:
    content = [
        (p.kind.name, p.account.pk, p.subject_id, p.params.model_dump(), p.effective_on)
        for p in proposals
    ]
    return hashlib.sha256(json.dumps([actor.pk, content], default=str).encode()).hexdigest()
