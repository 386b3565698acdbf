"""The tables of a statement that say what is charged, in one currency."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from balances.statements import months
from finance_portal.core import money

from ..amounts.amount import Amount, Part
from ..amounts.campaigns import Campaign
from ..amounts.figures import ZERO, Figures, added
from ..amounts.recipe import Recipe
from .paper import NONE, Fact, Row, Table, details, in_words, po

COLUMNS = ("Media", "Credits", "Value add", "Fees", "Rounding", "Charge")
APART = {Part.UNBILLABLE: "Free of charge", Part.BY_CRITEO: "Billed by Criteo"}


class Billed(NamedTuple):
    """A line of the month's billing, which may be for another month's spend."""

    month: date
    name: str
    po_number: str
    amount: Decimal
    fees: Decimal
    corrects: bool
    number: str = ""

    @property
    def what(self) -> str:
        kind = "Fees" if self.fees == self.amount else "Charges"
        return f"{'Correction' if self.corrects else kind} for {months.name(self.month)}"

    @property
    def about(self) -> list[str]:
        return details(self.name, po(self.po_number), self.number)


@dataclass(frozen=True)
class Charges:
    """Without a recipe, nothing is called a charge."""

    month: date
    currency: str
    recipe: Recipe | None
    spend: Sequence[tuple[Amount, list[Campaign]]]
    billed: Sequence[Billed]
    released: bool

    @property
    def figures(self) -> Figures:
        return added(amount.billable for amount, _ in self.spend)

    @property
    def charged(self) -> Decimal:
        return _sum(amount.to_bill for amount, _ in self.spend)

    @property
    def drawn_down(self) -> Decimal:
        return _sum(amount.drawn_down for amount, _ in self.spend)

    @property
    def elsewhere(self) -> Decimal:
        """What the month's own releases leave to another's, as after a restatement."""
        here = _sum(line.amount for line in self.billed if line.month == self.month)
        return self.charged - self.drawn_down - here if self.released else ZERO

    @property
    def of_other_months(self) -> dict[str, Decimal]:
        sums: dict[str, Decimal] = defaultdict(Decimal)
        for line in sorted(line for line in self.billed if line.month != self.month):
            sums[line.what] += line.amount
        return sums

    @property
    def total(self) -> Decimal:
        return self.charged - self.drawn_down - self.elsewhere + _sum(self.of_other_months.values())

    @property
    def outcome(self) -> str:
        return "To be credited" if self.total < 0 else "To be invoiced"

    def headline(self) -> Iterator[Fact]:
        if not self.recipe:
            if self.spend:
                yield Fact("Working media", self._money(self.figures.working_media))
            return
        yield Fact(self.outcome, self._money(abs(self.total)))
        if self.drawn_down:
            yield Fact("Paid from prepaid funds", self._money(self.drawn_down))

    def summary(self) -> Table:
        if not (recipe := self.recipe):
            return Table("Summary", (), ())
        figures, month = self.figures, months.name(self.month)
        media, credit, value_add, _, rounding, _ = self._terms(figures, self.charged)
        billed = {key: each.header for key, each in recipe.fees.items() if each.billed}
        fees = [(in_words(header), figures.fee(key)) for key, header in billed.items()]
        terms = [("Credits", credit), ("Value add", value_add), *fees, ("Rounding", rounding)]
        settled = [
            ("Paid from prepaid funds", -self.drawn_down),
            ("Carried to another month’s billing", -self.elsewhere),
            *self.of_other_months.items(),
        ]
        rows = [Row("Working media", [self._money(media)]), *self._unless_zero(terms)]
        if later := self._unless_zero(settled):
            rows += [Row(f"Charges for {month}", [self._money(self.charged)], kind="subtotal")]
        rows += [*later, Row(self.outcome, [self._money(self.total)], kind="total")]
        free = [
            f"{label} of {self._money(amount)}"
            for label, amount, deducted in (
                ("credits", figures.credit, recipe.less_credit),
                ("value add", figures.value_add, recipe.less_value_add),
            )
            if amount and not deducted
        ]
        notes = [f"Spent besides, free of charge: {' and '.join(free)}."] if free else []
        return Table("Summary", ["Description", "Amount"], rows, notes)

    def lines(self) -> Table:
        rows = [Row(line.what, [self._money(line.amount)], line.about) for line in self.billed]
        if self.released and len(rows) > 1:
            total = _sum(line.amount for line in self.billed)
            rows.append(Row("Total", [self._money(total)], kind="total"))
        title = "Billing lines" if self.released else "Earlier months"
        return Table(title, ["Line", "Amount"], rows)

    def by_campaign(self) -> Table:
        groups = [
            (amount, [(each, self._terms(each.figures, each.to_bill)) for each in its])
            for amount, its in self._campaigns(Part.BILLABLE)
        ]
        every = [terms for _, its in groups for _, terms in its]
        between = [n for n in range(1, len(COLUMNS) - 1) if any(terms[n] for terms in every)]
        shown = [0, *between, len(COLUMNS) - 1] if between else [0]

        def cells(*of: Sequence[Decimal]) -> list[str]:
            sums = ((n, _sum(terms[n] for terms in of)) for n in shown)
            return [NONE if n in between and not sum_ else self._money(sum_) for n, sum_ in sums]

        rows = []
        for amount, its in groups:
            about = details(po(amount.po_number), "Prepaid" * amount.prepaid)
            rows.append(Row(amount.name or "Without a balance", (), about, "heading"))
            rows += [Row(_name(campaign), cells(terms)) for campaign, terms in its]
            if len(groups) > 1 and len(its) > 1:
                rows.append(Row("Subtotal", cells(*(terms for _, terms in its)), kind="subtotal"))
        if rows:
            rows.append(Row("Total", cells(*every), kind="total"))
        return Table("Spend by campaign", ["Campaign", *(COLUMNS[n] for n in shown)], rows)

    def apart(self) -> Table:
        rows = []
        for part, title in APART.items():
            found = [(amount, each) for amount, its in self._campaigns(part) for each in its]
            rows += [Row(title, kind="heading")] if found else []
            rows += [
                Row(_name(each), [self._money(each.figures.working_media)], details(amount.name))
                for amount, each in found
            ]
        return Table("Spend that we do not bill", ["Campaign", "Media"], rows)

    def _campaigns(self, part: Part) -> Iterator[tuple[Amount, list[Campaign]]]:
        for amount, campaigns in self.spend:
            if its := [c for c in campaigns if c.part == part and (c.figures or c.to_bill)]:
                yield amount, its

    def _terms(self, figures: Figures, charge: Decimal | None) -> list[Decimal]:
        """By `COLUMNS`. Each is rounded on its own, so it can take a cent to make them add up."""
        if self.recipe is None or charge is None:
            return [figures.working_media, ZERO, ZERO, ZERO, ZERO, figures.working_media]
        terms = [
            figures.working_media,
            -figures.credit * self.recipe.less_credit,
            -figures.value_add * self.recipe.less_value_add,
            self.recipe.billed_fees(figures),
        ]
        return [*terms, charge - _sum(terms), charge]

    def _unless_zero(self, terms: Iterable[tuple[str, Decimal]]) -> list[Row]:
        return [Row(label, [self._money(amount)]) for label, amount in terms if amount]

    def _money(self, amount: Decimal) -> str:
        return money.display(amount, self.currency)


def _sum(amounts: Iterable[Decimal | None]) -> Decimal:
    return sum(filter(None, amounts), ZERO)


def _name(campaign: Campaign) -> str:
    return campaign.name or f"Campaign {campaign.id}".strip()
