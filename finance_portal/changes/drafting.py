"""From proposals to drafts: may this user ask for them, and what would they do?"""

from collections.abc import Sequence
from datetime import timedelta
from itertools import pairwise

from finance_portal.accounts import access
from finance_portal.core.errors import PortalError
from finance_portal.users.models import Role, User

from . import planning, read_only
from .errors import ReadOnly
from .kind import Proposal
from .models import Change
from .planning import Draft

FURTHEST_SCHEDULE = timedelta(days=731)


def drafts_for(actor: User, proposals: Sequence[Proposal]) -> list[Draft]:
    """Not planned yet. One that the actor may not ask for has its error."""
    pairs = pairwise([None, *proposals])
    return [_draft(actor, proposal, previous) for previous, proposal in pairs if proposal]


def plan(drafts: Sequence[Draft], proposals: Sequence[Proposal]) -> None:
    planning.plan(drafts)
    for draft, proposal in zip(drafts, proposals, strict=True):
        if draft.error is None and proposal.seen:
            draft.error = planning.conflict(draft.change, proposal.seen)


def change_for(actor: User, proposal: Proposal) -> Change:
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
    draft = Draft(change_for(actor, proposal))
    try:
        access.require(actor, Role.OPERATOR, proposal.account.pk)
        if refusal := read_only.why_refused(proposal.kind.name):
            raise ReadOnly(refusal)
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
