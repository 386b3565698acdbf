"""Checks changes against the mirror. The review step, the approver and the sender all use it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from finance_portal.core.errors import PortalError

from .errors import ChangedMeanwhile, NotConfirmed
from .kind import Caution, Facts
from .models import Change


@dataclass
class Draft:
    change: Change
    error: PortalError | None = None
    cautions: list[Caution] = field(default_factory=list)
    payload: Any = None

    def unaccepted(self) -> NotConfirmed | None:
        for caution in self.cautions:
            if caution.code and caution.code not in self.change.accepted:
                return NotConfirmed(f"{caution.text} That was not confirmed.")
        return None


def plan(drafts: Iterable[Draft]) -> None:
    """Fill in each draft's change, or its error.

    Changes to one target build on each other, in the order in which they will be sent.
    """
    by_kind: dict[str, list[Draft]] = defaultdict(list)
    for draft in drafts:
        if draft.error is None:
            by_kind[draft.change.kind].append(draft)
    for group in by_kind.values():
        kind = group[0].change.handler
        subjects = kind.load([draft.change for draft in group])
        for draft in sorted(group, key=_day_of_sending):
            change = draft.change
            try:
                if change.target not in subjects:
                    raise PortalError(
                        "The portal does not know this record. Refresh and try again."
                    )
                planned = kind.plan(change, subjects[change.target])
            except PortalError as error:
                draft.error = error
                continue
            change.subject, change.amount = planned.subject, planned.amount
            change.before, change.after = planned.before, planned.after
            change.opens_spend = planned.opens_spend
            draft.cautions, draft.payload = list(planned.cautions), planned.payload


def _day_of_sending(draft: Draft) -> date:
    day = draft.change.effective_on
    return day if day and day > draft.change.account.today() else date.min


def replan(changes: Sequence[Change]) -> list[Draft]:
    drafts = [Draft(change) for change in changes]
    plan(drafts)
    return drafts


def conflict(change: Change, seen: Facts) -> ChangedMeanwhile | None:
    """Whether a planned change would replace a value other than the one its user saw."""
    kind = change.handler
    differences = [
        f"{shown.label} was “{shown.text(seen[name], change.currency)}” and is now "
        f"“{shown.text(now, change.currency)}”."
        for name, now in kind.replaced(change).items()
        if name in seen and seen[name] != now and (shown := kind.shown[name])
    ]
    if not differences:
        return None
    return ChangedMeanwhile(
        " ".join([f"Someone else changed {change.subject} meanwhile.", *differences])
    )
