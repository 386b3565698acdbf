"""What the reader of each file format hands over.

Sheets and lines are produced lazily and in order, so a file past a limit is refused early.
"""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile

from finance_portal.sheets.cells import Cell, Unreadable
from finance_portal.sheets.errors import SheetError, quote

BROKEN = "This file is damaged or not a spreadsheet. Open it, save it as XLSX or CSV, and retry."
ENCRYPTED = "This file is protected by a password. Save a copy without one, and upload that."
NOT_CALCULATED = Unreadable(
    "This formula was saved without its result. Open the file in Excel and save it again."
)


@dataclass(frozen=True, slots=True)
class Line:
    number: int  # As a spreadsheet shows it, from 1.
    cells: dict[int, Cell]  # By position from 0. Sparse, so a far-away cell costs nothing.
    width: int = 0  # In delimited text, the number of fields, empty ones included.


@dataclass(frozen=True)
class Sheet:
    name: str
    lines: Iterator[Line]
    delimiter: str | None = None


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
