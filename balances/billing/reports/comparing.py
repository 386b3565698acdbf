"""What a version changes, against what stood before it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

from django.db.models import QuerySet

from finance_portal.accounts.access import visible
from finance_portal.core import money
from finance_portal.core.people import Person

from ..models import Report, Total
from . import coverage
from .cells import ZERO

# A version waits for a person if less than this is left of a currency's working media,
LEAST_MEDIA = Fraction(2, 3)
# or of the balances.
LEAST_BALANCES = Fraction(1, 2)
_FIGURES = {"working_media": "Working media", "credit": "Credit", "value_add": "Value add"}


@dataclass(frozen=True)
class Change:
    label: str
    before: Decimal | str
    after: Decimal | str
    is_money: bool = True  # A further column may count clicks.

    @property
    def by(self) -> Decimal | None:
        if isinstance(self.before, Decimal) and isinstance(self.after, Decimal):
            return self.after - self.before
        return None


@dataclass(frozen=True)
class Difference:
    """Of one balance."""

    account_id: str
    balance_id: str
    currency: str
    account_name: str
    balance_name: str
    is_new: bool
    is_gone: bool
    changes: list[Change]


@dataclass
class _Side:
    names: tuple[str, str]
    figures: dict[str, Decimal]
    words: dict[str, str]


def earlier(report: Report) -> QuerySet[Total]:
    """What it replaced, or while it waits, what it would replace."""
    if report.state == Report.State.HELD:
        return coverage.covered(report)
    return Total.objects.filter(replaced_by=report)


def working_media(totals: QuerySet[Total]) -> dict[str, Decimal]:
    """By currency, rounded."""
    sums: defaultdict[str, Decimal] = defaultdict(Decimal)
    for currency, amount in totals.values_list("currency", "working_media").iterator():
        sums[currency] += amount
    return {currency: _rounded(sums[currency], currency) for currency in sorted(sums)}


def in_all(report: Report, user: Person | None = None) -> list[Change]:
    """Working media before it and in it, labelled with each currency."""
    before, after = (
        working_media(visible(it, user)) for it in (earlier(report), report.totals.all())
    )
    return [Change(it, before.get(it, ZERO), after.get(it, ZERO)) for it in sorted(before | after)]


def shrinkage(before: QuerySet[Total], after: QuerySet[Total]) -> Iterator[str]:
    """The ways in which it is so much smaller that part of it may be missing."""
    left = working_media(after)
    for currency, amount in working_media(before).items():
        now = left.get(currency, ZERO)
        if amount > 0 and now < Fraction(amount) * LEAST_MEDIA:
            was, will_be = money.display(amount, currency), money.display(now, currency)
            yield f"Working media would fall from {was} to {will_be}."
    many, few = (
        each.values("account_id", "balance_id").distinct().count() for each in (before, after)
    )
    if few < many * LEAST_BALANCES:
        yield f"The number of balances would fall from {many:,} to {few:,}."


def differences(report: Report, user: Person | None = None) -> list[Difference]:
    """The balances that differ by a cent or more, with the largest change first."""
    totals = visible(earlier(report), user)
    headers: dict[str, str] = {}
    for each in (*Report.objects.filter(pk__in=totals.values("report")), report):
        headers |= each.further
    before, after = _sides(totals), _sides(visible(report.totals.all(), user))
    found = []
    for key in before.keys() | after.keys():
        old, new = before.get(key), after.get(key)
        if changes := list(_changes(old, new, headers, currency=key[2])):
            names = (after if new else before)[key].names
            found.append(Difference(*key, *names, old is None, new is None, changes))
    return sorted(
        found, key=lambda it: (-abs(it.changes[0].by or ZERO), it.account_id, it.balance_id)
    )


def _sides(totals: QuerySet[Total]) -> dict[tuple[str, str, str], _Side]:
    sides: dict[tuple[str, str, str], _Side] = {}
    fields = ("account_id", "balance_id", "currency", "account_name", "balance_name", "po_number")
    for total in totals.values(*fields, *_FIGURES, "further", "unbillable", "budget_model"):
        key = total["account_id"], total["balance_id"], total["currency"]
        names = total["account_name"], total["balance_name"]
        words = {"PO number": total["po_number"], "Budget model": total["budget_model"]}
        figures = sides.setdefault(key, _Side(names, defaultdict(Decimal), words)).figures
        for name, label in _FIGURES.items():
            figures[f"{label}, unbillable" if total["unbillable"] else label] += total[name]
        for name, figure in total["further"].items():
            figures[name] += figure
    return sides


def _changes(
    old: _Side | None, new: _Side | None, headers: dict[str, str], *, currency: str
) -> Iterator[Change]:
    figures = [side.figures if side else {} for side in (old, new)]
    for name in figures[0] | figures[1]:
        was, now = (_rounded(each.get(name, ZERO), currency) for each in figures)
        if was != now:
            yield Change(headers.get(name, name), was, now, is_money=name not in headers)
    if old and new:
        for label, word in old.words.items():
            if word != new.words[label]:
                yield Change(label, word, new.words[label])


def _rounded(amount: Decimal, currency: str) -> Decimal:
    return amount.quantize(Decimal(1).scaleb(-money.precision(currency)), ROUND_HALF_UP)
