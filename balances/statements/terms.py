"""Which terms a balance is booked on."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple, Self

from .models import Terms, TermsRule


class Treatment(NamedTuple):
    terms: str
    restates: bool = False


# One whose biller Criteo does not state is booked, so that no revenue is dropped unseen.
DEFAULTS = {
    "Retailer": Treatment(Terms.PREPAID),
    "Criteo": Treatment(Terms.NOT_OURS),
    "Retailer budget": Treatment(Terms.NOT_OURS),
    "Unknown": Treatment(Terms.PREPAID),
}


class Agreed:
    """The terms of one month. Of several rules for the same balances, the latest holds."""

    def __init__(self, rules: Iterable[TermsRule] = ()) -> None:
        ordered = sorted(rules, key=lambda rule: (rule.since or date.min, rule.pk))
        self.rules = {(rule.billed_by, rule.account_id): rule for rule in ordered}

    @classmethod
    def in_month(cls, month: date) -> Self:
        return cls(TermsRule.objects.exclude(since__gt=month))

    def of(self, billed_by: str, account_id: str | None = None) -> Treatment:
        rule = self.rules.get((billed_by, account_id)) or self.rules.get((billed_by, None))
        return Treatment(rule.terms, rule.restates) if rule else DEFAULTS[billed_by]
