"""Excel's binary workbooks, from before 2007."""

import io
from collections.abc import Iterator
from datetime import datetime

import xlrd

from finance_portal.sheets.cells import Cell
from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading.limits import MAX_CELLS, Allowance
from finance_portal.sheets.reading.numeric import (
    EPOCH_1900,
    EPOCH_1904,
    Shown,
    numeric_cell,
    shown_as,
)
from finance_portal.sheets.reading.sheet import BROKEN, ENCRYPTED, Line, Sheet, error_cell

# An XLSX with a password is wrapped in the same container as an XLS, under this name.
_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")


def read_xls(data: bytes) -> Iterator[Sheet]:
    if _ENCRYPTED_XLSX in data:
        raise SheetError(ENCRYPTED)
    cells = Allowance(MAX_CELLS)
    try:
        with xlrd.open_workbook(
            file_contents=data,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        ) as book:
            epoch = EPOCH_1904 if book.datemode else EPOCH_1900
            formats = {key: shown_as(key, it.format_str) for key, it in book.format_map.items()}
            styles = {style.xf_index: formats[style.format_key] for style in book.xf_list}
            for sheet in book:
                cells.spend(sum(map(sheet.row_len, range(sheet.nrows))))
                yield Sheet(sheet.name, _lines(sheet, styles, epoch))
    except SheetError:
        raise
    except Exception as error:  # On a damaged file, xlrd fails in any way, assertions included.
        raise SheetError(ENCRYPTED if "encrypted" in str(error) else BROKEN) from error


def _lines(sheet: xlrd.sheet.Sheet, styles: dict[int, Shown], epoch: datetime) -> Iterator[Line]:
    for index in range(sheet.nrows):
        cells = zip(sheet.row_types(index), sheet.row_values(index), strict=True)
        values: dict[int, Cell] = {}
        for position, (kind, value) in enumerate(cells):
            match kind:
                case xlrd.XL_CELL_TEXT:
                    values[position] = value
                case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_DATE:
                    shown = styles.get(sheet.cell_xf_index(index, position), Shown.NUMBER)
                    values[position] = numeric_cell(value, shown, epoch)
                case xlrd.XL_CELL_BOOLEAN:
                    values[position] = bool(value)
                case xlrd.XL_CELL_ERROR:
                    values[position] = error_cell(xlrd.error_text_from_code.get(value, "#N/A"))
        yield Line(index + 1, values)
