"""Excel workbooks: a sheet of typed cells, and a second one that says what they are."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from decimal import Decimal
from functools import cache
from tempfile import TemporaryDirectory, TemporaryFile
from typing import IO, Any

from xlsxwriter import Workbook

from finance_portal.sheets import currencies
from finance_portal.sheets.cells import Type
from finance_portal.sheets.errors import SheetError, quote
from finance_portal.sheets.writing.columns import About, Column, Row, currency_of, speller

MAX_ROWS = 1_048_575  # Excel's limit, less the header.
MAX_CELL_CHARACTERS = 32_767

_ABOUT = "About"
_CHUNK_BYTES = 64 * 1024
_FIRST_YEAR = 1900
_LONGEST_SHEET_NAME = 31
_NARROWEST, _WIDEST = 12, 60
# Money needs room for the symbol and the thousands separators that its format adds.
_MARGIN, _HEADING_MARGIN, _MONEY_MARGIN = 2, 4, 8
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
# Takes the line, the value, its spelling and its row.
_CellWriter = Callable[[int, Any, str, Row], None]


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
        self._bold = workbook.add_format({"bold": True, "num_format": _TEXT})
        self._style = cache(lambda code: workbook.add_format({"num_format": code}))
        self._widths: dict[int, int] = defaultdict(lambda: _NARROWEST)

    def heading(self, line: int, position: int, text: str) -> None:
        self._text_writer(position, text, self._bold)(line, text, text, {})
        self._widths[position] = max(self._widths[position], len(text) + _HEADING_MARGIN)

    def row_writer(self, columns: Sequence[Column], first: int = 0) -> Callable[[int, Row], None]:
        """All that a column's type decides is decided here, and not again for each cell."""
        widths = self._widths
        cells = [
            (position, column.key, speller(column.type), *self._cell_writer(position, column))
            for position, column in enumerate(columns, first)
        ]

        def write_row(line: int, row: Row) -> None:
            for position, key, spell, write, margin in cells:
                if (value := row[key]) is not None and (text := spell(value, row)):
                    write(line, value, text, row)
                    if len(text) + margin > widths[position]:
                        widths[position] = len(text) + margin

        return write_row

    def fit(self, position: int, number_format: str = "General") -> None:
        width = min(self._widths[position], _WIDEST)
        self.worksheet.set_column(position, position, width, self._style(number_format))

    def _cell_writer(self, position: int, column: Column) -> tuple[_CellWriter, int]:
        """With the margin that its cells need."""
        as_text = self._text_writer(position, column.header, self._style(_TEXT))
        match column.type:
            case Type.MONEY:
                return self._number_writer(position, column.type), _MONEY_MARGIN
            case Type.RATE | Type.INTEGER:
                return self._number_writer(position, column.type), _MARGIN
            case Type.DATE | Type.DATETIME:
                return self._date_writer(position, column.type is Type.DATETIME, as_text), _MARGIN
            case _:
                return as_text, _MARGIN

    def _text_writer(self, position: int, header: str, style: Any) -> _CellWriter:
        def write(line: int, value: Any, text: str, row: Row) -> None:
            if len(text) > MAX_CELL_CHARACTERS // 2:  # Excel counts some characters twice.
                _require_room(text, header, line)
            if text.startswith("<r>") and text.endswith("</r>"):
                # XlsxWriter takes such a string for its own markup and would not escape it.
                self.worksheet.write_rich_string(line, position, text[0], text[1], text[2:], style)
            else:
                self.worksheet.write_string(line, position, text, style)

        return write

    def _number_writer(self, position: int, type_: Type) -> _CellWriter:
        style = cache(lambda places, currency: self._style(_number_format(type_, places, currency)))

        def write(line: int, value: Any, text: str, row: Row) -> None:
            places = len(text.rstrip("%").partition(".")[2])
            self.worksheet.write_number(line, position, value, style(places, currency_of(row)))

        return write

    def _date_writer(self, position: int, with_time: bool, as_text: _CellWriter) -> _CellWriter:
        def write(line: int, value: Any, text: str, row: Row) -> None:
            if value.year < _FIRST_YEAR:
                as_text(line, value, text, row)
            elif with_time:
                # Excel has no time zones, so the cell's format names the zone.
                zone = f' "{value.tzname()}"' if value.tzinfo else ""
                style = self._style(f"{_DATE} hh:mm:ss{zone}")
                self.worksheet.write_datetime(line, position, value.replace(tzinfo=None), style)
            else:
                self.worksheet.write_datetime(line, position, value, self._style(_DATE))

        return write


def _require_room(text: str, header: str, line: int) -> None:
    if len(text.encode("utf-16-le")) // 2 > MAX_CELL_CHARACTERS:
        raise SheetError(
            f"{quote(header)} in row {line + 1} is longer than the "
            f"{MAX_CELL_CHARACTERS:,} characters that Excel holds. Export CSV instead."
        )


def _write_rows(
    sheet: _Sheet, columns: Sequence[Column], rows: Iterable[Row]
) -> tuple[int, _Totals]:
    for position, column in enumerate(columns):
        sheet.heading(0, position, column.header)

    totals: _Totals = {column: defaultdict(Decimal) for column in columns if column.total}
    write_row = sheet.row_writer(columns)
    summed = [(each.key, each.type is Type.MONEY, sums) for each, sums in totals.items()]
    count = 0
    for count, row in enumerate(rows, start=1):
        if count > MAX_ROWS:
            raise SheetError(
                f"Excel holds {MAX_ROWS:,} rows, and this list has more. "
                "Filter it, or export CSV instead."
            )
        write_row(count, row)
        for key, is_money, sums in summed:
            if (value := row[key]) is not None:
                sums[currency_of(row) if is_money else ""] += value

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
        sheet.row_writer([Column("value", label, type_)], first=1)(line, row)
    sheet.fit(0)
    sheet.fit(1)


def _number_format(type_: Type, places: int, currency: str) -> str:
    """A format that shows the same decimals as the exact spelling, so that none is hidden."""
    decimals = "." + "0" * places if places else ""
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
