"""Excel's binary workbooks, from before 2007."""

import io
from collections.abc import Iterator
from itertools import pairwise

import xlrd
from msoffcrypto.format.xls97 import Xls97File

from finance_portal.sheets.cells import Cell
from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading.foreign import check_compound_file
from finance_portal.sheets.reading.limits import MAX_CELLS, TOO_MANY_CELLS, Allowance
from finance_portal.sheets.reading.numeric import EPOCH_1900, EPOCH_1904, PLAIN, Style
from finance_portal.sheets.reading.sheet import (
    BROKEN,
    ENCRYPTED,
    PARTLY_STRUCK,
    Area,
    Layout,
    Line,
    Sheet,
    error_cell,
    reporting_damage,
)

# An XLSX with a password is wrapped in the same container as an XLS, under this name.
_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")
# Excel encrypts a protected workbook with this, and tries it before it asks for a password.
_BUILT_IN_KEY = "VelvetSweatshop"
_NO_VALUE = {xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK}
# Two points, in twentieths; and half a character, in 256ths.
_LEAST_HEIGHT, _LEAST_WIDTH = 40, 128


def read_xls(data: bytes) -> Iterator[Sheet]:
    try:
        with _unlock(data) as book:
            yield from _Workbook(book).sheets()
    except SheetError:
        raise
    except Exception as error:  # On a damaged file, xlrd fails in any way, assertions included.
        check_compound_file(data)
        raise SheetError(ENCRYPTED if _ENCRYPTED_XLSX in data else BROKEN) from error


def _unlock(data: bytes) -> xlrd.Book:
    try:
        return _open(data)
    except xlrd.XLRDError as error:
        if "encrypted" not in str(error):
            raise
    try:
        file, plain = Xls97File(io.BytesIO(data)), io.BytesIO()
        file.load_key(password=_BUILT_IN_KEY)
        file.decrypt(plain)
    except Exception as error:  # Beside a wrong key, any cipher that the library lacks.
        raise SheetError(ENCRYPTED) from error
    return _open(plain.getvalue())


def _open(data: bytes) -> xlrd.Book:
    return xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),
    )


class _Workbook:
    def __init__(self, book: xlrd.Book) -> None:
        self._book = book
        self._epoch = EPOCH_1904 if book.datemode else EPOCH_1900
        self._struck_fonts = {at for at, font in enumerate(book.font_list) if font.struck_out}
        self._styles = {
            style.xf_index: Style.of(
                style.format_key,
                book.format_map[style.format_key].format_str,
                struck=style.font_index in self._struck_fonts,
            )
            for style in book.xf_list
        }

    def sheets(self) -> Iterator[Sheet]:
        cells = Allowance(MAX_CELLS, TOO_MANY_CELLS)
        for sheet in self._book:
            rows = [
                at for at in range(sheet.nrows) if not _NO_VALUE.issuperset(sheet.row_types(at))
            ]
            cells.spend(sum(sheet.row_len(at) - _blanks(sheet, at) for at in rows))
            columns = sheet.colinfo_map.items()
            layout = Layout(
                {at for at, it in columns if it.hidden or it.width < _LEAST_WIDTH},
                [
                    Area(top + 1, left, end, right - 1)
                    for top, end, left, right in sheet.merged_cells
                ],
            )
            yield Sheet(
                sheet.name,
                self._lines(sheet, rows),
                hidden=bool(sheet.visibility),
                active=bool(sheet.sheet_visible),
                layout=layout,
            )

    def _lines(self, sheet: xlrd.sheet.Sheet, rows: list[int]) -> Iterator[Line]:
        with reporting_damage():
            yield from (self._line(sheet, index) for index in rows)

    def _line(self, sheet: xlrd.sheet.Sheet, index: int) -> Line:
        cells = zip(sheet.row_types(index), sheet.row_values(index), strict=True)
        values: dict[int, Cell] = {}
        struck = []
        for position, (kind, value) in enumerate(cells):
            if kind in _NO_VALUE:
                continue
            style = self._styles.get(sheet.cell_xf_index(index, position), PLAIN)
            strikes = {style.struck}
            match kind:
                case xlrd.XL_CELL_TEXT:
                    if runs := sheet.rich_text_runlist_map.get((index, position)):
                        strikes = self._strikes(value, runs, style)
                    values[position] = PARTLY_STRUCK if len(strikes) > 1 else style.text(value)
                case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_DATE:
                    values[position] = style.number(value, self._epoch)
                case xlrd.XL_CELL_BOOLEAN:
                    values[position] = bool(value)
                case xlrd.XL_CELL_ERROR:
                    values[position] = error_cell(xlrd.error_text_from_code.get(value, "#N/A"))
            if strikes == {True}:
                struck.append(position)
        row = sheet.rowinfo_map.get(index)
        is_hidden = bool(
            row and (row.hidden or (row.height_mismatch and row.height < _LEAST_HEIGHT))
        )
        return Line(index + 1, values, hidden=is_hidden, struck=frozenset(struck))

    def _strikes(self, text: str, runs: list[tuple[int, int]], style: Style) -> set[bool]:
        """Whether each run of a text is struck through. A run is where it starts, and its font."""
        starts = [(0, style.struck), *((at, font in self._struck_fonts) for at, font in runs)]
        return {
            is_struck
            for (start, is_struck), (end, _) in pairwise([*starts, (len(text), False)])
            if text[start:end].strip()
        }


def _blanks(sheet: xlrd.sheet.Sheet, index: int) -> int:
    return int(sheet.row_types(index).count(xlrd.XL_CELL_BLANK))
