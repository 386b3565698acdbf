"""Rows of delimited text whose cells have slipped out of their columns."""

import re
from collections.abc import Sequence

from finance_portal.sheets.cells import Type
from finance_portal.sheets.errors import SheetError, quote
from finance_portal.sheets.reading.headers import Header
from finance_portal.sheets.reading.sheet import Line

_NAMES = {",": "comma", ";": "semicolon", "\t": "tab"}
_LONGEST_NUMBER = 64
_CUT_NUMBER = re.compile(
    r"""
    [^\d,]* (?:
        \d{1,3} , \d{3} (?:\.\d+)?           # at a thousands separator
        | \d+ (?:[.\s]\d{3})* , \d\d         # at a decimal comma
        | \d+ , \d (?=\s?%)
    ) (?:\s?[^\w\s,.]|\s[A-Z]{3})?           # a closing bracket, sign or currency
    """,
    re.VERBOSE,
)
_NUMBER = re.compile(r"\W*\d[\d\W]*")


def check_alignment(lines: Sequence[Line], header: Header, delimiter: str) -> None:
    """Refuse rows with too many cells. Short rows are fine: people leave off empty last cells."""
    if delimiter == ",":
        for position in header.positions(Type.MONEY, Type.RATE):
            _check_uncut(lines, header, position)
    for line in lines:
        if max(line.cells) >= header.line.width:
            raise SheetError(
                f"Row {line.number} has more cells than the header. If a value contains a "
                f"{_NAMES.get(delimiter, delimiter)}, put it in quotation marks, or save the file "
                "as XLSX."
            )


def _check_uncut(lines: Sequence[Line], header: Header, position: int) -> None:
    """Catch an unquoted `1,234.50`, even where its second half fits into the next column.

    A row of the right width is trusted only if that column is known to hold numbers of its own.
    """
    following = position + 1
    suspects = {line.number: text for line in lines if (text := _rejoined(line, position))}
    holds_numbers = following in header.positions(Type.MONEY, Type.RATE, Type.ID) or any(
        line.number not in suspects and _NUMBER.fullmatch(_short_text(line, following))
        for line in lines
    )
    for line in lines:
        if line.number in suspects and (line.width != header.line.width or not holds_numbers):
            raise SheetError(
                f"In row {line.number}, {quote(suspects[line.number])} looks like one number that "
                "its comma split into two cells. Put it in quotation marks. If these are two "
                "values, write the first with decimals, or save the file as XLSX."
            )


def _rejoined(line: Line, position: int) -> str | None:
    first, second = _short_text(line, position), _short_text(line, position + 1)
    text = f"{first},{second}"
    return text if _CUT_NUMBER.fullmatch(text) else None


def _short_text(line: Line, position: int) -> str:
    return str(line.cells.get(position, "")).strip()[:_LONGEST_NUMBER]
