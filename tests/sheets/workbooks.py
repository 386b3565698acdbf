"""One description of a workbook, saved as XLSX, XLS or ODS with all that a person would see."""

import io
from dataclasses import dataclass
from datetime import date

import openpyxl
import pytest
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.style import Style, TableProperties, TextProperties
from odf.table import Table, TableCell, TableColumn, TableRow
from odf.text import P, Span
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font


@dataclass(frozen=True)
class Shown:
    """A value in a format. ODS keeps the resulting text, and the others the format's code."""

    value: object
    code: str
    text: str = ""


@dataclass(frozen=True)
class Struck:
    value: object


@dataclass(frozen=True)
class Corrected:
    """A text whose first part is struck through."""

    old: str
    new: str


@dataclass(frozen=True)
class Tab:
    rows: list
    name: str = "Funds"
    hidden: bool = False
    hidden_rows: tuple = ()  # From 1, as are the columns.
    hidden_columns: tuple = ()
    merged: tuple = ()  # Each is the top, left, bottom and right.

    def cells(self):
        for number, row in enumerate(self.rows, start=1):
            for column, value in enumerate(row, start=1):
                if value is not None:
                    yield number, column, *_unwrap(value)


def _unwrap(value):
    struck = isinstance(value, Struck)
    value = value.value if struck else value
    if not isinstance(value, Shown):
        value = Shown(value, "yyyy-mm-dd" if isinstance(value, date) else "General", str(value))
    return value, struck


def _saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


def xlsx(*tabs):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for tab in tabs:
        sheet = book.create_sheet(tab.name)
        sheet.sheet_state = "hidden" if tab.hidden else "visible"
        for number, column, shown, struck in tab.cells():
            value = shown.value
            if isinstance(value, Corrected):
                value = CellRichText(TextBlock(InlineFont(strike=True), value.old), value.new)
            cell = sheet.cell(number, column, value)
            cell.number_format, cell.font = shown.code, Font(strike=struck)
        for number in tab.hidden_rows:
            sheet.row_dimensions[number].hidden = True
        for column in tab.hidden_columns:
            sheet.column_dimensions[openpyxl.utils.get_column_letter(column)].hidden = True
        for top, left, bottom, right in tab.merged:
            sheet.merge_cells(start_row=top, start_column=left, end_row=bottom, end_column=right)
    book.active = next(index for index, tab in enumerate(tabs) if not tab.hidden)
    return _saved(book)


def xls(*tabs):
    book = xlwt.Workbook(style_compression=2)
    for tab in tabs:
        sheet = book.add_sheet(tab.name, cell_overwrite_ok=True)
        sheet.visibility = int(tab.hidden)
        for top, left, bottom, right in tab.merged:
            sheet.merge(top - 1, bottom - 1, left - 1, right - 1)
        for number, column, shown, struck in tab.cells():
            if isinstance(value := shown.value, Corrected):
                runs = [(value.old, xlwt.easyfont("struck_out on")), (value.new, xlwt.Font())]
                sheet.write_rich_text(number - 1, column - 1, runs)
            else:
                style = xlwt.easyxf("font: struck_out on" if struck else "", shown.code)
                sheet.write(number - 1, column - 1, value, style)
        for number in tab.hidden_rows:
            sheet.row(number - 1).hidden = True
        for column in tab.hidden_columns:
            sheet.col(column - 1).hidden = True
    return _saved(book)


def ods(*tabs):
    book = OpenDocumentSpreadsheet()
    for name, family, properties in (
        ("hidden", "table", TableProperties(display="false")),
        ("struck", "table-cell", TextProperties(textlinethroughstyle="solid")),
        ("old", "text", TextProperties(textlinethroughtype="single")),
    ):
        book.automaticstyles.addElement(style := Style(name=name, family=family))
        style.addElement(properties)
    for tab in tabs:
        table = Table(name=tab.name, **({"stylename": "hidden"} if tab.hidden else {}))
        book.spreadsheet.addElement(table)
        for column in range(1, max(map(len, tab.rows)) + 1):
            is_hidden = column in tab.hidden_columns
            table.addElement(TableColumn(visibility="collapse" if is_hidden else "visible"))
        for number, values in enumerate(tab.rows, start=1):
            row = TableRow(visibility="filter" if number in tab.hidden_rows else "visible")
            table.addElement(row)
            for column, value in enumerate(values, start=1):
                row.addElement(cell := TableCell() if value is None else _ods_cell(*_unwrap(value)))
                for top, left, bottom, right in tab.merged:
                    if (top, left) == (number, column):
                        cell.setAttribute("numberrowsspanned", bottom - top + 1)
                        cell.setAttribute("numbercolumnsspanned", right - left + 1)
    return _saved(book)


def _ods_cell(shown, struck):
    value, text = shown.value, P(text=shown.text)
    if isinstance(value, date):
        cell = TableCell(valuetype="date", datevalue=value.isoformat())
    elif isinstance(value, int | float):
        cell = TableCell(valuetype="float", value=value)
    else:
        cell = TableCell(valuetype="string")
    if isinstance(value, Corrected):
        (text := P()).addElement(Span(stylename="old", text=value.old))
        text.addText(value.new)
    if struck:
        cell.setAttribute("stylename", "struck")
    cell.addElement(text)
    return cell


every_workbook = pytest.mark.parametrize("save", [xlsx, xls, ods])
