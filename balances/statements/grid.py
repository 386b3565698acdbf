"""Lines and totals as the cells of a table."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from django.utils.html import format_html

from finance_portal.core import money

from .models import Line, Subtotal

HEADINGS = {
    "opening": "Opening",
    "added": "Added",
    "removed": "Removed",
    "capping": "Capping",
    "funded_spent": "Spent",
    "unreconciled": "Not known, net",
    "closing": "Closing",
}
APART = {
    "uncapped_spent": "Uncapped spend",
    "value_add": "Value add",
    "value_add_spent": "Value add spent",
    "settled": "Refunded or written off",
    "left_on_ended": "Left on ended balances",
    "difference": "Difference",
    "doubt": "Can be off by",
}
ALWAYS = ("opening", "added", "removed", "funded_spent", "closing")


class Cell(NamedTuple):
    figure: str
    amount: Decimal | None
    unknown: int
    currency: str

    @property
    def applies(self) -> bool:
        return self.amount is not None or bool(self.unknown)

    @property
    def html(self) -> str:
        if self.amount is None:
            return "Not known" if self.unknown else "—"
        shown = money.display(self.amount, self.currency)
        if not self.unknown:
            return shown
        return format_html("{}<small>{} not known</small>", shown, f"{self.unknown:,}")


class Row(NamedTuple):
    record: Line | Subtotal
    cells: list[Cell]


class Group(NamedTuple):
    total: Row
    rows: list[Row]


class Grid:
    """The columns that these totals need: one that is nothing throughout is left out."""

    def __init__(self, headings: dict[str, str], totals: Sequence[Subtotal]) -> None:
        self.headings = {
            figure: heading
            for figure, heading in headings.items()
            if figure in ALWAYS or any(_says_something(_cell(total, figure)) for total in totals)
        }

    def row(self, record: Line | Subtotal) -> Row:
        return Row(record, [_cell(record, figure) for figure in self.headings])

    def rows(self, records: Sequence[Line | Subtotal]) -> list[Row]:
        return [self.row(record) for record in records]

    def rows_with_figures(self, records: Sequence[Line | Subtotal]) -> list[Row]:
        return [row for row in self.rows(records) if any(map(_says_something, row.cells))]

    def groups(self, totals: Sequence[Subtotal], lines: Sequence[Line]) -> list[Group]:
        """Each total with its lines, without those to which no column applies."""
        rows = [row for row in self.rows(lines) if any(cell.applies for cell in row.cells)]
        groups = (
            Group(self.row(total), [row for row in rows if _key(row.record) == _key(total)])
            for total in totals
        )
        return [group for group in groups if group.rows]


def _key(record: Line | Subtotal) -> tuple[str, str]:
    return record.billed_by, record.currency


def _cell(record: Line | Subtotal, figure: str) -> Cell:
    if isinstance(record, Line):
        return Cell(
            figure, getattr(record, figure, None), figure in record.unknown, record.currency
        )
    return Cell(
        figure, getattr(record, figure), getattr(record, f"no_{figure}", 0), record.currency
    )


def _says_something(cell: Cell) -> bool:
    return bool(cell.amount or cell.unknown)
