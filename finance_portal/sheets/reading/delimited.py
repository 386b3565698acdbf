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
from finance_portal.sheets.reading.limits import MAX_COLUMNS, TOO_MANY_COLUMNS, TooLarge
from finance_portal.sheets.reading.sheet import Line, Sheet, error_cell

# In a tie the first wins, so a single column of `1,234.50` is not split at its commas.
DELIMITERS = "\t;,|"
DECLARATION = re.compile(r'"?sep=([^\w"\r\n])"?[,;\t ]*(?:\r\n?|\n)', re.IGNORECASE)
_SAMPLE_CHARACTERS = 64 * 1024
_ERRORS = {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#SPILL!", "#VALUE!"}
# As the French and the German Excel save them.
_ERRORS |= {"#NOM?", "#NOMBRE!", "#NUL!", "#VALEUR!", "#BEZUG!", "#NV", "#WERT!", "#ZAHL!"}


def read_delimited(text: str, columns: Sequence[Expected]) -> Sheet:
    if declared := DECLARATION.match(text):
        # Excel does not show this line, so it takes no row number.
        delimiter, text = declared[1], text[declared.end() :]
    else:
        sample, headings = text.lstrip()[:_SAMPLE_CHARACTERS], Headings(columns)
        delimiter = max(DELIMITERS, key=lambda mark: _headings_found(sample, mark, headings))
    return Sheet("", _lines(text, delimiter), delimiter)


def _headings_found(sample: str, delimiter: str, headings: Headings) -> tuple[int, int]:
    """The right delimiter is the one that reveals the header, whatever the cells contain.

    Where no heading is known, it is the one that splits the most lines.
    """
    most = split = 0
    with suppress(SheetError):
        for line in islice(_lines(sample, delimiter), SEARCHED_LINES):
            most, split = max(most, headings.count(line)), split + (line.width > 1)
    return most, 0 if most else split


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
                raise TooLarge(TOO_MANY_COLUMNS)
            if any(fields):
                cells = {position: _cell(field) for position, field in enumerate(fields) if field}
                yield Line(number, cells, len(fields))
    except csv.Error as error:
        raise SheetError(
            f'Row {number + 1} has a quotation mark (") that is not closed, or a cell of more than '
            f"{csv.field_size_limit():,} characters. Correct it, or save the file as XLSX."
        ) from error


def _mend_quotes(text: str, delimiter: str) -> str:
    """Allow three things that strict CSV does not, where none can swallow another cell.

    One is padding after a closing quote. Another is a cell that only starts with a quoted word,
    as Excel puts `"Big" sale` on the clipboard. The last is a ditto mark, which a second one
    would seem to close. Well-formed cells are matched so as to skip them.
    """
    mark = re.escape(delimiter)
    ends = rf"{mark}\r\n"
    alone = rf'" *+(?![^{ends}])'
    next_is_alone = rf'(?=[^"]*+(?<={mark}){alone})'
    ditto = rf'(?P<ditto>{alone}(?:{next_is_alone}|(?!(?:[^"]++|"")*+{alone})))'
    # Two in the first column, with a row between them.
    leading = rf'(?P<leading>(?<![^\r\n])"(?={mark}[^"]*+(?<=[\r\n])"{mark}))'
    quoted = rf'(?P<whole>"(?:[^"]++|"")*+") *+(?![^{ends}])'
    partly_quoted = rf'"[^"{ends}]*+"[^{ends}]++'

    def mend(match: re.Match[str]) -> str:
        return match["whole"] or '"' + match[0].strip().replace('"', '""') + '"'

    if '"' not in text:
        return text
    return re.sub(rf"(?<![^{ends}]) *+(?:{ditto}|{leading}|{quoted}|{partly_quoted})", mend, text)


def _cell(field: str) -> Cell:
    return error_cell(field) if field in _ERRORS else field
