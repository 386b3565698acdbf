"""A request as its approver sees it: today's facts, why it is held, and who has approved."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from functools import cached_property

from django.db.models import QuerySet
from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.core.text import count
from finance_portal.users.models import User

from . import digests, drift, overlaps, planning, thresholds, totals
from .digests import digest
from .kind import Caution, Facts
from .models import Approval, Batch, Change, State
from .planning import Draft
from .totals import Total

MOST_WARNINGS = 10


@dataclass(frozen=True)
class Pending:
    """A batch's undecided changes, with today's facts from the mirror."""

    batch: Batch
    drafts: list[Draft]
    approved_by: list[User]
    # By change: the facts that were approved, where they have since moved only as foreseen.
    carried: Mapping[int, Facts] = field(default_factory=dict)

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
        """Among several rows, each names the records that it is about."""
        refused = (draft for draft in self.drafts if draft.error)
        said = [(f"As things stand it would be refused: {each.error}", each) for each in refused]
        said += [(caution.text, draft) for draft in self.drafts for caution in draft.cautions]
        places = defaultdict(list)
        for warning, draft in said:
            places[warning].append(draft.change.place)
        found = [
            f"{warning} ({_some_of(named)})" if len(self.drafts) > 1 else warning
            for warning, named in places.items()
        ]
        if len(found) > MOST_WARNINGS:
            found[MOST_WARNINGS:] = [f"And {count(len(found) - MOST_WARNINGS, 'more warning')}."]
        return found

    @property
    def totals(self) -> list[Total]:
        return totals.of(self.changes)

    @cached_property
    def by_weight(self) -> list[Change]:
        """First a row for each reason, then the others that need approval, largest first."""
        ranked = sorted(self.changes, key=lambda c: (c.grounds is None, -thresholds.size(c)))
        first: dict[str, Change] = {}
        for change in ranked:
            if change.grounds:
                first.setdefault(change.grounds_for(None), change)
        leading = {change.pk for change in first.values()}
        return [*first.values(), *(change for change in ranked if change.pk not in leading)]

    def reasons(self, reader: User) -> list[str]:
        limit = access.limit_of(reader)
        found = (change.grounds_for(limit) for change in self.by_weight if change.grounds)
        return list(dict.fromkeys(found))

    @property
    def seal(self) -> str:
        """Travels with the approver's form, to tell whether the facts moved before the click."""
        return digests.of([digest(change) for change in self.changes])


def awaiting(batch: Batch) -> QuerySet[Change]:
    return batch.changes.filter(state=State.AWAITING_APPROVAL, due_at__gt=timezone.now())


def pending(batch: Batch) -> Pending | None:
    changes = list(awaiting(batch).select_related("account").order_by("pk"))
    if not changes:
        return None
    seen = [change.before for change in changes]
    drafts, carried = replan(changes)
    for draft, facts in zip(drafts, seen, strict=True):
        if conflict := drift.conflict(draft.change, facts):
            draft.cautions.append(Caution(f"{draft.change.subject}: {conflict}"))
    overlaps.warn(drafts)
    _find_grounds(batch, changes)
    approved_by = sorted(set.intersection(*approvers(changes, carried)), key=str)
    return Pending(batch, drafts, approved_by, carried)


def replan(changes: Sequence[Change]) -> tuple[list[Draft], dict[int, Facts]]:
    """Gives changes of one batch today's facts. Also returns what `Pending.carried` holds."""
    seen = [change.before for change in changes]
    drafts = planning.replan(changes)
    approvals = Approval.objects.filter(change__batch=changes[0].batch_id)
    approved, carried = set(approvals.values_list("change", flat=True)), {}
    for change, facts in zip(changes, seen, strict=True):
        moved = change.handler.steady(facts) != change.handler.steady(change.before)
        if moved and change.pk in approved and drift.is_as_foreseen(change, facts):
            carried[change.pk] = facts
    return drafts, carried


def _some_of(places: Sequence[str]) -> str:
    places = list(dict.fromkeys(places))
    named, more = "; ".join(places[: overlaps.MOST_NAMED]), places[overlaps.MOST_NAMED :]
    return f"{named} and {len(more):,} more" if more else named


def _find_grounds(batch: Batch, changes: Sequence[Change]) -> None:
    """For a request that was stored without any, today's rules give them."""
    if not batch.changes.filter(grounds__isnull=False).exists():
        needs = thresholds.needs(batch.requested_by, changes)
        for change, need in zip(changes, needs, strict=True):
            change.grounds = asdict(need.grounds) if need.grounds else None


def approvers(
    changes: Sequence[Change], carried: Mapping[int, Facts] | None = None
) -> list[set[User]]:
    """For each change, who approved it as it now stands and still has the right to."""
    given = defaultdict(list)
    rows = list(Approval.objects.filter(change__in=changes))
    users = User.objects.in_bulk({row.approver_id for row in rows})
    for row in rows:
        given[row.change_id, row.digest].append(users[row.approver_id])
    facts = carried or {}
    return [
        {
            user
            for user in given[change.pk, digest(change, facts.get(change.pk))]
            if user.is_approver and access.can_see(user, change.account_id)
        }
        for change in changes
    ]
