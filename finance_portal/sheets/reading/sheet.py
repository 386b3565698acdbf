"""What the reader of each file format hands over.

Sheets and lines are produced lazily and in order, so a file past a limit is refused early.
"""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile

from finance_portal.sheets.cells import Cell, Unreadable
from finance_portal.sheets.errors import SheetError, quote
from finance_portal.sheets.reading.limits import MAX_CELLS, MAX_COLUMNS, TOO_MANY_COLUMNS, Allowance

BROKEN = "This file is damaged or not a spreadsheet. Open it, save it as XLSX or CSV, and retry."
ENCRYPTED = "This file is protected by a password. Save a copy without one, and upload that."
NOT_CALCULATED = Unreadable(
    "This formula was saved without its result. Open the file in Excel and save it again."
)
PARTLY_STRUCK = Unreadable("Part of this cell is struck through. Delete what no longer counts.")


@dataclass(frozen=True, slots=True)
class Line:
    number: int  # As a spreadsheet shows it, from 1.
    cells: dict[int, Cell]  # By position from 0. Sparse, so a far-away cell costs nothing.
    width: int = 0  # In delimited text, the number of fields, empty ones included.
    hidden: bool = False  # By hand, by a filter or in a closed group.
    struck: frozenset[int] = frozenset()  # The positions of the cells that are struck through.


class Area(NamedTuple):
    """A merged cell, by row numbers and positions, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Layout:
    """It is complete only once the sheet's last line was taken: XLSX lists merged cells last."""

    hidden_columns: set[int] = field(default_factory=set)
    merged: list[Area] = field(default_factory=list)
    # Whether a conditional format may strike cells through. Its formula is not worked out.
    may_strike: bool = False
    _hiding: Allowance = field(default_factory=lambda: Allowance(MAX_CELLS, TOO_MANY_COLUMNS))

    def hide(self, columns: range) -> None:
        columns = range(max(columns.start, 0), min(columns.stop, MAX_COLUMNS))
        self._hiding.spend(len(columns))
        self.hidden_columns.update(columns)


@dataclass(frozen=True)
class Sheet:
    name: str
    lines: Iterator[Line]
    delimiter: str | None = None
    hidden: bool = False
    active: bool = False  # Whether the workbook opens on it.
    layout: Layout = field(default_factory=Layout)


def error_cell(code: str) -> Unreadable:
    return Unreadable(f"This cell shows the error {quote(code)}. Fix its formula, or type a value.")


@contextmanager
def reporting_damage() -> Iterator[None]:
    """Turn the ways in which a malformed workbook fails into one message."""
    try:
        yield
    except SheetError:
        raise
    except (
        ArithmeticError,
        BadZipFile,
        EOFError,
        LookupError,
        ParseError,
        RuntimeError,
        ValueError,
        zlib.error,
    ) as error:
        raise SheetError(BROKEN) from error
