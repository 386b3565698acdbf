"""Why a change needs approval, as it is kept with the change."""

from collections.abc import Set
from dataclasses import dataclass


@dataclass(frozen=True)
class Grounds:
    rule: str
    # Where the change passes the threshold only with others: whose they are, and their sum.
    counted: str = ""
    total: str = ""
    # The accounts in that sum; None if they are too many to keep.
    account_ids: list[str] | None = None

    def text(self, limit: Set[str] | None = None) -> str:
        """For a reader who is limited to these accounts, and so must not see others' sums."""
        if not self.counted:
            return self.rule
        visible = limit is None or (self.account_ids and limit >= set(self.account_ids))
        return (
            f"{self.rule} {self.counted} add up to {self.total if visible else 'more than that'}."
        )
