"""Lines and totals as the cells of a table."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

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
    "left_on_ended": "Left on ended balances",
    "difference": "Difference",
}
ALWAYS = ("opening", "added", "removed", "funded_spent", "closing")


class Cell(NamedTuple):
    figure: str
    amount: Decimal | None
    unknown: int


class Row(NamedTuple):
    record: Line | Subtotal
    cells: list[Cell]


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


def _cell(record: Line | Subtotal, figure: str) -> Cell:
    if isinstance(record, Line):
        return Cell(figure, getattr(record, figure, None), figure in record.unknown)
    return Cell(figure, getattr(record, figure), getattr(record, f"no_{figure}", 0))


def _says_something(cell: Cell) -> bool:
    return bool(cell.amount or cell.unknown)
