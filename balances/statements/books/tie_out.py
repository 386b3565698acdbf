"""Adding up the statement and the journal apart, so that they can be compared."""

from collections import defaultdict
from datetime import date
from decimal import Decimal

from balances.statements.accounting import ZERO
from balances.statements.models import Line, Move, Purpose, Terms, TieOut

from .positions import CHARGES, Position
from .subtraction import Key, Sums, credited, earned, moved


class Tally:
    def __init__(self, month: date) -> None:
        self._month = month
        self._found: dict[str, TieOut] = {}
        # By currency: the sums of the earlier months, those to date, and what is new.
        self._sums: dict[str, list[dict[Key, Decimal]]] = defaultdict(
            lambda: [defaultdict(Decimal) for _ in range(3)]
        )

    def add(self, line: Line, position: Position, revenue_of_earlier: Decimal) -> None:
        if line.currency not in self._found:
            self._found[line.currency] = TieOut(month=self._month, currency=line.currency)
        total, spent = self._found[line.currency], line.spent or ZERO
        total.closing += line.closing or ZERO
        total.spent += spent
        total.spent_earlier += revenue_of_earlier
        if line.terms != Terms.PREPAID:
            total.closing_not_prepaid += line.closing or ZERO
        if line.terms == Terms.NOT_OURS:
            total.spent_not_booked += spent
        else:
            total.spent_before_opening += position.spent_before_opening
            total.value_add_at_stake += position.value_add_at_stake

    def post(self, currency: str, before: Sums, to_date: Sums, new: Sums) -> None:
        for totals, sums in zip(self._sums[currency], (before, to_date, new), strict=True):
            for key, amount in sums.items():
                totals[key] += amount

    def tie_outs(self) -> list[TieOut]:
        for currency, total in self._found.items():
            before, to_date, new = self._sums[currency]
            total.funds = credited(to_date, Purpose.FUNDS) + credited(new, Purpose.FUNDS)
            total.revenue = earned(to_date) + earned(new) - earned(before)
            for move in map(Move, CHARGES):
                setattr(total, move, moved(to_date, move) + moved(new, move) - moved(before, move))
            sides = {(key.debit, key.former_biller or key.billed_by) for key in new if key.debit}
            sides |= {(key.credit, key.billed_by) for key in new if key.credit}
            total.accounts_needed = [[str(purpose), biller] for purpose, biller in sorted(sides)]
        return [self._found[currency] for currency in sorted(self._found)]
