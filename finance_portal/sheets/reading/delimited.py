"""CSV, TSV and pasted cells."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice

from finance_portal.sheets.cells import Cell
from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading.headers import SEARCHED_LINES, Expected, Headings
from finance_portal.sheets.reading.limits import MAX_COLUMNS, TooLarge
from finance_portal.sheets.reading.sheet import Line, Sheet, error_cell

# In a tie the first wins, so a single column of `1,234.50` is not split at its commas.
_DELIMITERS = "\t;,|"
_DECLARATION = re.compile(r'"?sep=([^\w"\r\n])"?[,;\t ]*(?:\r\n?|\n)', re.IGNORECASE)
_SAMPLE_CHARACTERS = 64 * 1024
_ERRORS = {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#SPILL!", "#VALUE!"}


def read_delimited(text: str, columns: Sequence[Expected]) -> Sheet:
    if declared := _DECLARATION.match(text):
        # Excel does not show this line, so it takes no row number.
        delimiter, text = declared[1], text[declared.end() :]
    else:
        sample, headings = text.lstrip()[:_SAMPLE_CHARACTERS], Headings(columns)
        delimiter = max(_DELIMITERS, key=lambda mark: _headings_found(sample, mark, headings))
    return Sheet("", _lines(text, delimiter), delimiter)


def _headings_found(sample: str, delimiter: str, headings: Headings) -> int:
    """The right delimiter is the one that reveals the header, whatever the cells contain."""
    most = 0
    with suppress(SheetError):
        for line in islice(_lines(sample, delimiter), SEARCHED_LINES):
            most = max(most, headings.count(line))
    return most


def _lines(text: str, delimiter: str) -> Iterator[Line]:
    records = csv.reader(
        io.StringIO(_mend_quotes(text, delimiter), newline=""),
        delimiter=delimiter,
        skipinitialspace=True,
        strict=True,
    )
    number = 0
    try:
        for number, fields in enumerate(records, start=1):
            if len(fields) > MAX_COLUMNS:
                raise TooLarge("has too many columns")
            if any(fields):
                cells = {position: _cell(field) for position, field in enumerate(fields) if field}
                yield Line(number, cells, len(fields))
    except csv.Error as error:
        raise SheetError(
            f'Row {number + 1} has a quotation mark (") that is not closed, or a cell that is far '
            "too long. Correct it, or save the file as XLSX."
        ) from error


def _mend_quotes(text: str, delimiter: str) -> str:
    """Allow two things that strict CSV does not, where neither can swallow another cell.

    One is padding after a closing quote. The other is a cell that only starts with a quoted word,
    as Excel puts `"Big" sale` on the clipboard. Well-formed cells are matched so as to skip them.
    """
    ends = rf"{re.escape(delimiter)}\r\n"
    quoted = rf'(?P<whole>"(?:[^"]++|"")*+") *+(?![^{ends}])'
    partly_quoted = rf'"[^"{ends}]*+"[^{ends}]++'

    def mend(match: re.Match[str]) -> str:
        return match["whole"] or '"' + match[0].lstrip().replace('"', '""') + '"'

    if '"' not in text:
        return text
    return re.sub(rf"(?<![^{ends}]) *+(?:{quoted}|{partly_quoted})", mend, text)


def _cell(field: str) -> Cell:
    return error_cell(field) if field in _ERRORS else field
