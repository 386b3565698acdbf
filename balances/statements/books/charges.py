"""What the billing reports have charged to date, for some hundred balances at once.

A report can come after its month was closed. Its figures are still posted on that month's terms,
so that a fee is in the ledger exactly where its spend is.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from functools import cache, cached_property

from django.db.models import Sum

from balances.statements import months
from balances.statements.descriptions import Describer
from balances.statements.models import Line, Reported

from .positions import CHARGES, Charge, Charged
from .subtraction import Sums


class Charges:
    def __init__(self) -> None:
        self._describer = cache(Describer)

    @cached_property
    def _any(self) -> bool:
        return Reported.objects.exists()

    def to_date(
        self, month: date, lines: Sequence[Line], before: Mapping[str, Sums]
    ) -> dict[str, Charged]:
        """`before` has what the earlier months posted, by balance."""
        if not self._any:
            return {}
        line_of = {line.balance_id: line for line in lines}
        reported = Reported.objects.filter(balance__in=line_of, month__lte=month)
        found: dict[str, Charged] = {}
        changed = []
        for key, *sums in reported.values_list("balance").annotate(*(Sum(m) for m in CHARGES)):
            held = line_of[key].terms, line_of[key].billed_by
            if all((each.terms, each.billed_by) == held for each in before[key]):
                found[key] = {Charge(m, *held): s for m, s in zip(CHARGES, sums, strict=True)}
            else:
                changed.append(line_of[key])
        return {**found, **self._month_by_month(month, changed)} if changed else found

    def _month_by_month(self, last: date, lines: Sequence[Line]) -> Mapping[str, Charged]:
        """For balances whose terms or biller have changed."""
        accounts = {line.balance_id: line.account_id for line in lines}
        rows = Reported.objects.filter(balance__in=accounts, month__lte=last)
        reported = {(each.balance_id, each.month): each for each in rows}
        found: dict[str, dict[Charge, Decimal]] = defaultdict(lambda: defaultdict(Decimal))
        for month in months.span(min((month for _, month in reported), default=last), last):
            describer = self._describer(month)
            for key, then in describer.describe(accounts).items():
                its, held = found[key], (then.terms, then.billed_by)
                if describer.agreed.of(then.billed_by, accounts[key]).restates:
                    for charge in [each for each in its if each.terms != then.terms]:
                        its[Charge(charge.movement, *held)] += its.pop(charge)
                for movement in CHARGES if (key, month) in reported else ():
                    its[Charge(movement, *held)] += getattr(reported[key, month], movement)
        return found
