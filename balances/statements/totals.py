"""Adding lines up. A total is the sum of the figures that are known, and counts the others."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import groupby, islice
from operator import attrgetter
from typing import Any

from django.db.models import QuerySet, Sum

from . import bulk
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

_LINES_AT_ONCE = 500
_DEFAULTS = bulk.defaults(Subtotal)


def subtotals(month: date, lines: Iterable[Line]) -> Iterator[Subtotal]:
    """One for each account, biller and currency. An account's lines must come together."""
    for _, of_account in groupby(lines, key=attrgetter("account_id")):
        found: dict[tuple[str, str], Subtotal] = {}
        for key, alike in _grouped(of_account, "billed_by", "currency"):
            if key not in found:
                found[key] = _subtotal(month, alike[0])
            _add(found[key], alike)
        yield from (found[key] for key in sorted(found))


def grand_totals(found: QuerySet[Subtotal], by: Sequence[str]) -> list[Subtotal]:
    sums = {f"sum_{name}": Sum(name) for name in SUMMED}
    return [
        Subtotal(**{name.removeprefix("sum_"): value for name, value in row.items()})
        for row in found.order_by(*by).values(*by).annotate(**sums)
    ]


def by_currency(month: date, lines: Iterable[Line]) -> list[Subtotal]:
    found: dict[str, Subtotal] = {}
    for currency, alike in _grouped(lines, "currency"):
        _add(found.setdefault(currency, Subtotal(month=month, currency=currency)), alike)
    return list(found.values())


def _grouped(lines: Iterable[Line], *by: str) -> Iterator[tuple[Any, list[Line]]]:
    """Some hundred are held at a time, so a key can come again."""
    rest, key_of = iter(lines), attrgetter(*by)
    while some := list(islice(rest, _LINES_AT_ONCE)):
        groups = defaultdict(list)
        for line in some:
            groups[key_of(line)].append(line)
        yield from groups.items()


def _subtotal(month: date, line: Line) -> Subtotal:
    shared = ("account_id", "account_name", "billed_by", "currency")
    values = {name: getattr(line, name) for name in shared}
    return bulk.make(Subtotal, _DEFAULTS | values | {"month": month}, account=line.account)


def _add(total: Subtotal, lines: Sequence[Line]) -> None:
    def add(name: str, amount: Decimal | int) -> None:
        setattr(total, name, (getattr(total, name) or 0) + amount)

    for name in FIGURES:
        if known := [value for value in map(attrgetter(name), lines) if value is not None]:
            add(name, sum(known))
    total.balances += len(lines)
    for line in lines:
        if unknown := line.unknown:
            rest = sum(sign * (getattr(line, figure) or 0) for figure, sign in SIGNS.items())
            add("unreconciled", Decimal((line.closing or 0) - rest))
            for figure in unknown:
                add(f"no_{figure}", 1)
        if line.leftover is not None:
            total.leftovers += 1
        if line.notes:
            total.exceptions += line.has_exception
            total.waiting += line.is_waiting
            total.estimates += line.estimated
