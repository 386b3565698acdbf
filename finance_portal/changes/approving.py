"""Approving and declining. An approval is tied to exactly what the approver saw."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import count
from finance_portal.users.models import Role, User

from . import drift, notices, overlaps, planning, transitions
from .attempts import attempt
from .errors import ChangedMeanwhile, TooLate
from .kind import Caution
from .models import Approval, Batch, Change, State
from .planning import Draft
from .selectors import Total, totals

MOST_WARNINGS = 10


@dataclass(frozen=True)
class Pending:
    """A batch's undecided changes, with today's facts from the mirror."""

    batch: Batch
    drafts: list[Draft]
    approved_by: list[User]

    @property
    def changes(self) -> list[Change]:
        return [draft.change for draft in self.drafts]

    @property
    def needed(self) -> int:
        return max(change.approvals_needed for change in self.changes)

    @property
    def act(self) -> str:
        """For the button that approves it."""
        own = [change for change in self.changes if not change.handler.completes]
        return own[0].title if len(own) == 1 else count(len(own), "change")

    @property
    def done_by(self) -> list[User]:
        """Nobody, if the facts have come back to ones that were fully approved before."""
        return self.approved_by if len(self.approved_by) < self.needed else []

    @property
    def warnings(self) -> list[str]:
        found = [f"As things stand it would be refused: {d.error}" for d in self.drafts if d.error]
        found += [caution.text for draft in self.drafts for caution in draft.cautions]
        return list(dict.fromkeys(found))[:MOST_WARNINGS]

    @property
    def totals(self) -> list[Total]:
        return totals((change.currency, change.funds) for change in self.changes)

    @property
    def seal(self) -> str:
        """Travels with the approver's form, to tell whether the facts moved before the click."""
        return _hash([digest(change) for change in self.changes])


def pending(batch: Batch) -> Pending | None:
    awaiting = batch.changes.filter(state=State.AWAITING_APPROVAL, due_at__gt=timezone.now())
    changes = list(awaiting.select_related("account").order_by("pk"))
    if not changes:
        return None
    seen = [change.before for change in changes]
    drafts = planning.replan(changes)
    for draft, facts in zip(drafts, seen, strict=True):
        if conflict := drift.conflict(draft.change, facts):
            draft.cautions.append(Caution(f"{draft.change.subject}: {conflict}"))
    overlaps.warn(drafts)
    return Pending(batch, drafts, sorted(set.intersection(*approvers(changes)), key=str))


def digest(change: Change) -> str:
    facts = change.handler.steady(change.before)
    what = (change.kind, change.account_id, change.subject_id, change.params, change.accepted)
    return _hash([change.reference, what, change.effective_on, facts])


def approvers(changes: Sequence[Change]) -> list[set[User]]:
    """For each change, who approved it as it now stands and still has the right to."""
    given = defaultdict(list)
    rows = list(Approval.objects.filter(change__in=changes))
    users = User.objects.in_bulk({row.approver_id for row in rows})
    for row in rows:
        given[row.change_id, row.digest].append(users[row.approver_id])
    return [
        {u for u in given[c.pk, digest(c)] if u.is_approver and access.can_see(u, c.account_id)}
        for c in changes
    ]


def approve(*, actor: User, batch: Batch, seal: str) -> bool:
    """Returns whether this was the last approval needed."""
    with attempt("approval_refused", actor, batch) as actor:
        waiting = _decidable(actor, batch)
        if seal != waiting.seal:
            raise ChangedMeanwhile("The figures changed after you opened this. Look at it again.")
        given = len({actor, *waiting.approved_by})
        if actor in waiting.done_by:
            raise PortalError("You have approved this. It needs a second approver.")
        changes = waiting.changes
        Change.objects.bulk_update(changes, ["before", "after", "subject"], batch_size=200)
        Approval.objects.bulk_create(
            (Approval(change=change, approver=actor, digest=digest(change)) for change in changes),
            ignore_conflicts=True,
        )
        note = f"Approval {given} of {waiting.needed}."
        log.append([transitions.entry(change, "approved", actor, note=note) for change in changes])
        if given < waiting.needed:
            return False
        _release(changes)
        notices.tell_requester(batch, f"was approved by {actor}")
        return True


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


def _hash(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True, default=str).encode()).hexdigest()
