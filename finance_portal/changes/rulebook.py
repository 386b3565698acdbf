"""What a set of approval rules asks of one case. It makes no query."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from decimal import Decimal
from typing import NamedTuple

from .models import ApprovalRule

UNLIMITED = Decimal("Infinity")


class Case(NamedTuple):
    """A change as the rules see it, with its requester's running totals."""

    counts_as: Collection[str]
    moves_money: bool
    account_id: str
    currency: str
    on_account: Decimal
    overall: Decimal

    def total_for(self, rule: ApprovalRule) -> Decimal:
        return self.overall if rule.counts_every_account else self.on_account


class Rulebook:
    def __init__(self, rules: Iterable[ApprovalRule]) -> None:
        self._by_account: dict[str | None, list[ApprovalRule]] = defaultdict(list)
        self._currencies: set[str] = set()
        for rule in rules:
            self._by_account[rule.account_id].append(rule)
            self._currencies.add(rule.currency)

    def __bool__(self) -> bool:
        return bool(self._currencies)

    def on(self, account_id: str) -> list[ApprovalRule]:
        return [*self._by_account.get(None, ()), *self._by_account.get(account_id, ())]

    def strictest(self, case: Case) -> ApprovalRule | None:
        covering = [rule for rule in self.on(case.account_id) if rule.covers(case.counts_as)]
        in_currency = [rule for rule in covering if rule.currency == case.currency]
        met = [rule for rule in covering if rule.threshold is None]
        met += [
            r for r in in_currency if r.threshold is not None and case.total_for(r) > r.threshold
        ]
        if not in_currency:
            # A currency without a threshold counts as above them all.
            met = covering
        if self and case.currency not in self._currencies and case.moves_money and not met:
            # Rules for other things must not leave a whole currency unguarded by oversight.
            return ApprovalRule(approvers=1)
        return max(met, key=lambda rule: rule.approvers, default=None)

    def approvers(self, case: Case) -> int:
        rule = self.strictest(case)
        return rule.approvers if rule else 0
