"""Excel workbooks: a sheet of typed cells, and a second one that says what they are."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from decimal import Decimal
from tempfile import TemporaryDirectory, TemporaryFile
from typing import IO, Any

from xlsxwriter import Workbook

from finance_portal.sheets import currencies
from finance_portal.sheets.cells import Type
from finance_portal.sheets.errors import SheetError, quote
from finance_portal.sheets.writing.columns import About, Column, Row, currency_of, spell

MAX_ROWS = 1_048_575  # Excel's limit, less the header.
MAX_CELL_CHARACTERS = 32_767

_ABOUT = "About"
_CHUNK_BYTES = 64 * 1024
_FIRST_YEAR = 1900
_LONGEST_SHEET_NAME = 31
_NARROWEST, _WIDEST = 12, 60
_TEXT, _DATE = "@", "yyyy-mm-dd"
# These also apply to what is typed into a template later, so Excel keeps a long ID whole.
_COLUMN_FORMATS = {
    Type.TEXT: _TEXT,
    Type.ID: _TEXT,
    Type.LIST: _TEXT,
    Type.RATE: "0%",
    Type.DATE: _DATE,
}

_Totals = dict[Column, dict[str, Decimal]]


def write_xlsx(
    columns: Sequence[Column], rows: Iterable[Row], *, title: str, about: About = ()
) -> Iterator[bytes]:
    with ExitStack() as on_failure:
        file = on_failure.enter_context(TemporaryFile())
        with (
            TemporaryDirectory() as scratch,
            Workbook(file, {"constant_memory": True, "tmpdir": scratch}) as workbook,
        ):
            workbook.set_properties({"title": title})
            count, totals = _write_rows(_Sheet(workbook, _sheet_name(title)), columns, rows)
            _write_about(_Sheet(workbook, _ABOUT), about, count, totals)
        on_failure.pop_all()
    return _stream(file)


class _Sheet:
    """A worksheet that writes each value as its declared type and tracks column widths."""

    def __init__(self, workbook: Workbook, name: str) -> None:
        self.worksheet = workbook.add_worksheet(name)
        self._workbook = workbook
        self._bold = workbook.add_format({"bold": True, "num_format": _TEXT})
        self._styles: dict[str, Any] = {}
        self._widths: dict[int, int] = {}

    def heading(self, line: int, position: int, text: str) -> None:
        self._text(line, position, text, self._bold)
        self._widen(position, text)

    def cell(self, line: int, position: int, column: Column, row: Row) -> None:
        text = spell(column, row)
        if not text:
            return
        value = row[column.key]
        match column.type:
            case Type.MONEY | Type.RATE | Type.INTEGER:
                style = self._style(_number_format(column.type, text, currency_of(row)))
                self.worksheet.write_number(line, position, value, style)
            case Type.DATE if value.year >= _FIRST_YEAR:
                self.worksheet.write_datetime(line, position, value, self._style(_DATE))
            case Type.DATETIME if value.year >= _FIRST_YEAR:
                # Excel has no time zones, so the cell's format names the zone.
                zone = f' "{value.tzname()}"' if value.tzinfo else ""
                style = self._style(f"{_DATE} hh:mm:ss{zone}")
                self.worksheet.write_datetime(line, position, value.replace(tzinfo=None), style)
            case _ if len(text.encode("utf-16-le")) // 2 > MAX_CELL_CHARACTERS:
                raise SheetError(
                    f"{quote(column.header)} in row {line + 1} is longer than the "
                    f"{MAX_CELL_CHARACTERS:,} characters that Excel holds. Export CSV instead."
                )
            case _:
                self._text(line, position, text, self._style(_TEXT))
        # Leave room for the symbol and the thousands separators that the format adds.
        self._widen(position, text, extra=6 if column.type is Type.MONEY else 0)

    def fit(self, position: int, number_format: str = "General") -> None:
        width = min(self._widths.get(position, _NARROWEST), _WIDEST)
        self.worksheet.set_column(position, position, width, self._style(number_format))

    def _text(self, line: int, position: int, text: str, style: Any) -> None:
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter takes such a string for its own markup and would not escape it.
            self.worksheet.write_rich_string(line, position, text[0], text[1], text[2:], style)
        else:
            self.worksheet.write_string(line, position, text, style)

    def _style(self, number_format: str) -> Any:
        if number_format not in self._styles:
            self._styles[number_format] = self._workbook.add_format({"num_format": number_format})
        return self._styles[number_format]

    def _widen(self, position: int, text: str, *, extra: int = 2) -> None:
        width = len(text) + extra + 2
        self._widths[position] = max(self._widths.get(position, _NARROWEST), width)


def _write_rows(
    sheet: _Sheet, columns: Sequence[Column], rows: Iterable[Row]
) -> tuple[int, _Totals]:
    for position, column in enumerate(columns):
        sheet.heading(0, position, column.header)

    totals: _Totals = {column: defaultdict(Decimal) for column in columns if column.total}
    count = 0
    for count, row in enumerate(rows, start=1):
        if count > MAX_ROWS:
            raise SheetError(
                f"Excel holds {MAX_ROWS:,} rows, and this list has more. "
                "Filter it, or export CSV instead."
            )
        for position, column in enumerate(columns):
            sheet.cell(count, position, column, row)
        for column, sums in totals.items():
            if (value := row[column.key]) is not None:
                sums[currency_of(row) if column.type is Type.MONEY else ""] += value

    for position, column in enumerate(columns):
        sheet.fit(position, _COLUMN_FORMATS.get(column.type, "General"))
    sheet.worksheet.freeze_panes(1, 0)
    sheet.worksheet.autofilter(0, 0, count, len(columns) - 1)
    return count, totals


def _write_about(sheet: _Sheet, about: About, count: int, totals: _Totals) -> None:
    facts: list[tuple[str, Type, Row]] = [
        (label, Type.TEXT, {"value": text}) for label, text in about
    ]
    facts.append(("Rows", Type.INTEGER, {"value": count}))
    for column, sums in totals.items():
        for currency, total in sorted(sums.items()):
            label = f"Total {column.header}" + (f" ({currency})" if currency else "")
            facts.append((label, column.type, {"value": total, "currency": currency}))

    for line, (label, type_, row) in enumerate(facts):
        sheet.heading(line, 0, label)
        sheet.cell(line, 1, Column("value", label, type_), row)
    sheet.fit(0)
    sheet.fit(1)


def _number_format(type_: Type, spelled: str, currency: str) -> str:
    """A format that shows the same decimals as the exact spelling, so that none is hidden."""
    fraction = spelled.rstrip("%").partition(".")[2]
    decimals = "." + "0" * len(fraction) if fraction else ""
    if type_ is Type.RATE:
        return f"0{decimals}%"
    if type_ is Type.INTEGER or not currency:
        return f"#,##0{decimals}"
    symbol = currencies.symbol(currency)
    gap = " " if symbol.isalpha() else ""
    return f'"{symbol}{gap}"#,##0{decimals}'


def _sheet_name(title: str) -> str:
    name = " ".join(re.sub(r"[\[\]:*?/\\]", " ", title).split())
    name = name[:_LONGEST_SHEET_NAME].strip("' ") or "Data"
    # Excel keeps the name "History" for itself.
    return f"{name} data" if name.casefold() in {"history", _ABOUT.casefold()} else name


def _stream(file: IO[bytes]) -> Iterator[bytes]:
    with file:
        file.seek(0)
        while chunk := file.read(_CHUNK_BYTES):
            yield chunk
