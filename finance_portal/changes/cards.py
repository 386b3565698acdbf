"""What one reader is shown of a request that awaits approval, and what they may do with it."""

from dataclasses import dataclass
from functools import cached_property

from finance_portal.users.models import User

from . import ties
from .models import Change
from .undecided import Pending

MOST_ROWS = 4


@dataclass(frozen=True)
class Card:
    pending: Pending
    reader: User

    @property
    def choice(self) -> str:
        return f"{self.pending.batch.pk}:{self.pending.seal}"

    @property
    def rows(self) -> list[Change]:
        return self.pending.by_weight[:MOST_ROWS]

    @property
    def more(self) -> int:
        return len(self.pending.by_weight[MOST_ROWS:])

    @property
    def more_above(self) -> int:
        """How many of the rows that are left out need approval themselves."""
        return sum(change.grounds is not None for change in self.pending.by_weight[MOST_ROWS:])

    @cached_property
    def reasons(self) -> list[str]:
        """A paragraph for each rule."""
        by_rule: dict[str, str] = {}
        for reason in self.pending.reasons(self.reader)[:MOST_ROWS]:
            rule, _, detail = reason.partition("”. ")
            rule = rule.removesuffix("”.")
            by_rule[rule] = f"{by_rule[rule]} {detail}".strip() if rule in by_rule else reason
        found = list(by_rule.values())
        return found or ["It was held with other changes, or under a rule that has changed since."]

    @cached_property
    def shortage(self) -> str:
        return ties.shortage(self.pending.batch, self.pending.needed)

    @property
    def may_decline(self) -> bool:
        return self.reader.is_approver and self.reader.pk != self.pending.batch.requested_by_id

    @property
    def may_approve(self) -> bool:
        return self.may_decline and not self.why_not

    @cached_property
    def why_not(self) -> str:
        """Why this approver cannot approve it."""
        if not self.reader.is_approver:
            return ""
        if not self.may_decline:
            return "You asked for it, so someone else must approve it."
        if self.reader in self.pending.done_by:
            return "You have approved it. It needs a second approver."
        return ties.objection(self.reader, self.pending.batch, self.pending.done_by)
