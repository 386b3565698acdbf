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
_LINE_BREAK = re.compile(r"[\r\n]+")


def check_alignment(lines: Sequence[Line], header: Header, delimiter: str) -> None:
    """Refuse rows with too many cells. Short rows are fine: people leave off empty last cells."""
    if delimiter == ",":
        for position in header.positions(Type.MONEY, Type.RATE):
            _check_uncut(lines, header, position)
    for line in lines:
        if _swallows_a_row(line, header, delimiter):
            raise SheetError(
                f'A quotation mark (") in row {line.number} opens a cell that runs on into the '
                "next row. Remove it, or save the file as XLSX."
            )
        if max(line.cells) >= header.line.width:
            raise SheetError(
                f"Row {line.number} has more cells than the header. If a value contains a "
                f"{_NAMES.get(delimiter, delimiter)}, put it in quotation marks, or save the file "
                "as XLSX."
            )


def _swallows_a_row(line: Line, header: Header, delimiter: str) -> bool:
    """Whether a cell of several lines has one that would be a row but for two stray quotes."""
    if not any(isinstance(it, str) and _LINE_BREAK.search(it) for it in line.cells.values()):
        return False
    text = delimiter.join(str(line.cells.get(at, "")) for at in range(line.width))
    first, *others = (part.split(delimiter) for part in _LINE_BREAK.split(text))
    numeric = header.positions(Type.ID, Type.MONEY, Type.RATE)
    for fields in others:
        values = [fields[at].strip() for at in numeric if at < len(fields)]
        is_as_wide = len(fields) == len(first) == header.line.width > 1
        has_numbers = any(values) and all(_NUMBER.fullmatch(it) for it in values if it)
        if is_as_wide or (has_numbers and len(fields) > max(1, *numeric) and len(first) > 1):
            return True
    return False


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
