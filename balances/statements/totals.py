"""Adding lines up. A total is the sum of the figures that are known, and counts the others."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import groupby

from django.db.models import QuerySet, Sum

from .models import Line, Subtotal

SIGNS = {"opening": 1, "added": 1, "removed": -1, "capping": 1, "funded_spent": -1}
APART = (
    *("uncapped_spent", "value_add", "left_on_ended", "difference"),
    *("value_add_spent", "settled", "doubt"),
)
FIGURES = (*SIGNS, "closing", *APART)
COUNTS = (
    "balances",
    "exceptions",
    "waiting",
    "estimates",
    "leftovers",
    *(f"no_{figure}" for figure in (*SIGNS, "closing", "uncapped_spent")),
)
SUMMED = (*FIGURES, "unreconciled", *COUNTS)


def subtotals(month: date, lines: Iterable[Line]) -> Iterator[Subtotal]:
    """One for each account, biller and currency. An account's lines must come together."""
    for _, of_account in groupby(lines, key=lambda line: line.account_id):
        found: dict[tuple[str, str], Subtotal] = {}
        for line in of_account:
            if (key := (line.billed_by, line.currency)) not in found:
                found[key] = Subtotal(
                    month=month,
                    account=line.account,
                    account_name=line.account_name,
                    billed_by=line.billed_by,
                    currency=line.currency,
                )
            _add(found[key], line)
        yield from (found[key] for key in sorted(found))


def grand_totals(found: QuerySet[Subtotal], by: Sequence[str]) -> list[Subtotal]:
    sums = {f"sum_{name}": Sum(name) for name in SUMMED}
    return [
        Subtotal(**{name.removeprefix("sum_"): value for name, value in row.items()})
        for row in found.order_by(*by).values(*by).annotate(**sums)
    ]


def by_currency(month: date, lines: Iterable[Line]) -> list[Subtotal]:
    found: dict[str, Subtotal] = {}
    for line in lines:
        _add(found.setdefault(line.currency, Subtotal(month=month, currency=line.currency)), line)
    return list(found.values())


def _add(total: Subtotal, line: Line) -> None:
    figures = {name: value for name in FIGURES if (value := getattr(line, name)) is not None}
    if unknown := line.unknown:
        known = sum(sign * figures.get(figure, 0) for figure, sign in SIGNS.items())
        figures["unreconciled"] = Decimal((line.closing or 0) - known)
        figures |= {f"no_{figure}": 1 for figure in unknown}
    figures |= {"balances": 1, "leftovers": line.leftover is not None}
    if line.notes:
        figures |= {"exceptions": line.has_exception, "waiting": line.is_waiting}
        figures["estimates"] = line.estimated
    for name, value in figures.items():
        setattr(total, name, (getattr(total, name) or 0) + value)
