"""One balance's month by the report and by the statement. Nothing here reads the database."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import chain

from balances.statements.models import Basis, Line, Note, Reported
from balances.statements.reporting import Bounds

from ..models import Tie
from .amount import Amount, Part
from .billers import CRITEO
from .figures import ZERO, Figures, added, cent, cents
from .recipe import Recipe

Verdict = Tie.Verdict

# Of the month's spend. The report and the readings do not cut the month at the same instant.
CLOSE_ENOUGH = Decimal("0.005")
TWO_DAYS = Decimal(2) / 30
NO_LIMIT = Decimal("Infinity")
_WHOLE_PAST_OR_PART = (Basis.FIRST_SEEN, Basis.NOT_INCLUDED)


def margin(spent: Decimal, currency: str) -> Decimal:
    return max(abs(spent) * CLOSE_ENOUGH, cent(currency))


@dataclass
class Comparison:
    """`line` is None if the statement lacks the balance, and `amounts` empty if the report does."""

    amounts: Sequence[Amount]
    line: Line | None
    facts: Recipe  # What Criteo's spend includes.
    bounds: Bounds | None = None  # Of the spend to date, if the month's end was not read.
    start_doubt: Decimal = ZERO
    earlier: Tie | None = None  # Of the month before.
    reported_before: Decimal | None = None  # By the version that the report replaced.

    @property
    def subject(self) -> Amount | Line:
        """What names the balance."""
        return self.line if self.line and not self.amounts else self.amounts[0]

    def part(self, *parts: Part) -> Figures:
        return added(amount.exact[part] for amount in self.amounts for part in parts)

    @cached_property
    def paid(self) -> Figures:
        return self.part(Part.BILLABLE, Part.BY_CRITEO)

    @cached_property
    def counted(self) -> Figures:
        """The rows that Criteo's spend includes."""
        return self.part(*Part) if self.facts.unbillable_in_spend else self.paid

    @cached_property
    def currency(self) -> str:
        return self.line.currency if self.line else self.amounts[0].currency

    @cached_property
    def reported(self) -> Decimal:
        return cents(self.facts.counted(self.counted), self.currency)

    @cached_property
    def spent(self) -> Decimal | None:
        line = self.line
        if line is None or line.start_spend is None or line.end_spend is None:
            return None
        return Decimal(line.end_spend - line.start_spend)

    @property
    def same_currency(self) -> bool:
        return all(amount.currency == self.currency for amount in self.amounts)

    @cached_property
    def difference(self) -> Decimal | None:
        if self.spent is None or not self.same_currency:
            return None
        return self.reported - self.spent

    @property
    def is_plain(self) -> bool:
        """Whether every formula gives the same figure."""
        return self.part(*Part) == self.paid and not self.paid._replace(working_media=ZERO)

    @property
    def whole_month(self) -> bool:
        return self.line is not None and self.line.start_basis not in _WHOLE_PAST_OR_PART

    @property
    def firm(self) -> bool:
        both_read = not (self.bounds or self.start_doubt or self._carried)
        return self.difference is not None and self.whole_month and both_read

    @property
    def _carried(self) -> Decimal | None:
        """By how much the month opens too low, if last month's report tells."""
        return self.earlier.off_by if self.earlier else None

    @property
    def _slack(self) -> Decimal:
        return self.start_doubt if self._carried is None else ZERO

    @cached_property
    def _end(self) -> Decimal | None:
        """The spend to date at the month's end, by the report."""
        if not (self.line and self.amounts and self.whole_month) or self.difference is None:
            return None
        return Decimal(self.line.start_spend + (self._carried or ZERO) + self.reported)

    @property
    def true_end(self) -> Decimal | None:
        """For a cut-off that was not read: the report's, if it lies between the readings."""
        if self.bounds is None or self._end is None or self._slack:
            return None
        return self._end if self.bounds.hold(self._end) else None

    def judge(self, *, early: bool) -> tuple[str, str]:
        """The verdict and its likely cause. `early`: Criteo's figures could still move."""
        if self.difference is None or self.spent is None or self.line is None:
            return self._not_compared()
        if not self.amounts:
            return Verdict.DIFFERS, "The report may be early, or be of another supply account."
        if abs(self.difference) < cent(self.currency):
            replaced = self.line.end_basis == Basis.REPORTED
            return Verdict.TIES, "The report replaced an estimated cut-off." if replaced else ""
        rest = self.difference + (self._carried or ZERO)
        near = margin(self.spent, self.currency)
        if abs(rest) < cent(self.currency):
            return Verdict.CLOSE, "The statement absorbs the error of last month's cut-off."
        if (
            self.bounds
            and self._end is not None
            and self.bounds.hold(self._end, self._slack + near)
        ):
            return Verdict.CLOSE, "The statement's cut-off is an estimate, and can be off by this."
        if abs(rest) <= near:
            causes = chain(self._restated(self.spent), self._terms(rest))
            return Verdict.CLOSE, next(causes, "Spend was not read exactly at midnight.")
        if abs(rest) <= near + self._slack:
            return Verdict.CLOSE, "The statement opens from an estimate, which can be off by this."
        if not self.whole_month:
            return Verdict.NOT_COMPARED, "The statement's spend is not that of the whole month."
        return Verdict.DIFFERS, next(self._causes(self.line, rest, self.spent, early=early), "")

    def for_books(self, line: Line, recipe: Recipe) -> Reported:
        """`recipe` is the month's. What is owed by the books then comes to what it bills."""
        facts, paid = self.facts, self.paid
        gift = self.counted.value_add * facts.value_add_in_spend
        billed_of_spend = recipe.to_bill(paid) - recipe.fees_on_top(paid, facts)
        figures = {
            "fees": facts.fees_in_spend(paid),
            "fees_on_top": recipe.fees_on_top(self.part(Part.BILLABLE), facts),
            "not_billed": facts.counted(self.counted) - gift - billed_of_spend,
            "value_add": self.counted.value_add,
        }
        return Reported(
            balance_id=line.balance_id,
            ends_at=line.ends_at,
            start_spend=line.start_spend,
            end_spend=line.end_spend,
            **{name: cents(figure, self.currency) for name, figure in figures.items()},
        )

    def _not_compared(self) -> tuple[str, str]:
        if not self.same_currency:
            return Verdict.DIFFERS, "The report has it in another currency."
        if self.amounts and not self.amounts[0].known:
            if self.amounts[0].billed_by == CRITEO:
                return Verdict.NOT_COMPARED, "Criteo bills it, and does not list it to the portal."
            cause = "The portal may lack the consent of its account."
            if self.amounts[0].drawn_down:
                cause += " Its spend is taken to be prepaid, and so is not invoiced."
            return Verdict.NOT_COMPARED, cause
        return Verdict.NOT_COMPARED, "The portal has no reading of its spend for this month."

    def _causes(self, line: Line, rest: Decimal, spent: Decimal, *, early: bool) -> Iterator[str]:
        near = margin(spent, self.currency)
        yield from self._restated(spent)
        yield from self._terms(rest)
        if self.earlier and self.earlier.difference and abs(self.earlier.difference + rest) <= near:
            yield "Last month differs by as much the other way, so spend fell in another month."
        if Note.GONE in line.notes and rest > 0:
            yield "It went on spending after the portal last saw it. Enter its true spend."
        if Note.SPEND_FELL in line.notes:
            yield "Criteo took back spend, probably of an earlier month."
        if early and rest < 0:
            yield "The report was made before Criteo's figures had settled. Get it again."
        if abs(rest) <= abs(spent) * TWO_DAYS:
            yield "It is at most two days' spend: the report may cut the month in another zone."

    def _restated(self, spent: Decimal) -> Iterator[str]:
        before = self.reported_before
        if before is not None and abs(before - spent) * 10 < abs(self.reported - before):
            yield "The report was restated by about this much. The version before agreed."

    def _terms(self, rest: Decimal) -> Iterator[str]:
        """A figure of the report that is the size of the difference."""
        paid, columns = self.paid, self.facts.columns
        terms = {
            "its credits": paid.credit,
            "its value add": paid.value_add,
            "its unbillable rows": self.facts.counted(self.part(Part.UNBILLABLE)),
            **{
                f"“{columns[key].header}”" if key in columns else "a further column": figure
                for key, figure in paid.fees.items()
            },
            "its fees": sum(map(paid.fee, self.facts.fees), ZERO),
            "its credits and value add": paid.credit + paid.value_add,
        }
        for name, figure in terms.items():
            if figure and abs(abs(figure) - abs(rest)) <= max(
                abs(figure) / 20, cent(self.currency)
            ):
                yield f"It is the size of {name}. Check what the formula says of Criteo's spend."
