"""Writes a report's totals and rows, a little at a time. Nothing counts them until they stand."""

import json
from collections.abc import Callable, Collection, Iterable
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import groupby
from operator import attrgetter

from django.db import connection

from balances.models import Balance
from finance_portal.core.db import writing

from ..models import Report, Row, Total
from ..models.fields import ExactField, ExactMapField
from .cells import ZERO
from .columns import AMOUNTS
from .parsing import Item, Line

AT_ONCE = 1000
_COLUMNS = ("total_id", *Item._fields, *AMOUNTS, "further", "texts")

Turn = Callable[[], AbstractContextManager[None]]


@dataclass
class _Sum:
    amounts: list[Decimal] = field(default_factory=lambda: [ZERO] * len(AMOUNTS))
    further: dict[str, Decimal] = field(default_factory=dict)

    def add(self, amounts: list[Decimal], further: dict[str, Decimal]) -> None:
        self.amounts = [ours + more for ours, more in zip(self.amounts, amounts, strict=True)]
        for key, more in further.items():
            self.further[key] = self.further.get(key, ZERO) + more

    @property
    def filled(self) -> dict[str, Decimal]:
        return {key: figure for key, figure in self.further.items() if figure}


def store(report: Report, lines: Iterable[Line], figures: Collection[str], turn: Turn) -> None:
    """`lines` are sorted. `turn` gives a write transaction, for one batch."""
    totals: list[tuple[Total, _Sum]] = []
    rows: list[tuple[Total, list[str]]] = []
    for key, of_total in groupby(lines, attrgetter("key")):
        total, total_sum = Total(report=report, month=report.month, **key._asdict()), _Sum()
        totals.append((total, total_sum))
        for item, of_item in groupby(of_total, attrgetter("item")):
            if len(rows) == AT_ONCE:
                _write(totals, rows, turn)
                totals, rows = totals[-1:], []
            row_sum, texts = _Sum(), dict[str, str]()
            for line in of_item:
                texts |= {name: cell for name, cell in line.others.items() if name not in figures}
                numbers = {
                    name: Decimal(line.others[name]) for name in figures if name in line.others
                }
                row_sum.add(line.amounts, numbers)
                for name, label in zip(line.labels._fields, line.labels, strict=True):
                    if not getattr(total, name):
                        setattr(total, name, label)
            total_sum.add(row_sum.amounts, row_sum.further)
            amounts = map(ExactField.as_text, row_sum.amounts)
            further = ExactMapField.as_text(row_sum.filled)
            rows.append((total, [*item, *amounts, further, json.dumps(texts)]))
    _write(totals, rows, turn)


def _write(
    totals: list[tuple[Total, _Sum]], rows: list[tuple[Total, list[str]]], turn: Turn
) -> None:
    """The first total may have been written with the batch before, and have grown since."""
    named = Balance.objects.filter(pk__in={total.balance_id for total, _ in totals})
    known = set(named.values_list("pk", "account_id"))
    for total, found in totals:
        total.matched = (total.balance_id, total.account_id) in known
        total.working_media, total.credit, total.value_add = found.amounts
        total.further = found.filled
    # Past the ORM, which would take several times as long over it while it holds the lock.
    places = ", ".join(["%s"] * len(_COLUMNS))
    insert = f"INSERT INTO {Row._meta.db_table} ({', '.join(_COLUMNS)}) VALUES ({places})"  # noqa: S608
    with turn(), connection.cursor() as cursor:
        if totals and totals[0][0].pk:
            totals[0][0].save()
        Total.objects.bulk_create(total for total, _ in totals if not total.pk)
        cursor.executemany(insert, [(total.pk, *cells) for total, cells in rows])


def drop_rows(report: Report, turn: Turn = writing) -> None:
    """Those of its totals that do not stand. The raw file can always give them again."""
    rows = Row.objects.filter(total__report=report, total__stands=False)
    while batch := list(rows.values_list("pk", flat=True)[: 5 * AT_ONCE]):
        with turn():
            Row.objects.filter(pk__in=batch).delete()


def clear(report: Report, turn: Turn = writing) -> None:
    """Undo a reading that did not finish."""
    drop_rows(report, turn)
    while batch := list(report.totals.filter(stands=False).values_list("pk", flat=True)[:AT_ONCE]):
        with turn():
            Total.objects.filter(pk__in=batch).delete()
