"""Read an uploaded file or pasted cells as a table, however it was saved.

`read_table` finds the table and leaves its cells raw, since an amount cannot be read until its
currency is known. It raises `SheetError` for the whole file; each cell's reader raises `CellError`.

    table = read_table(data, columns=[
        Expected("balance_id", "Balance ID", Type.ID, aliases=("ID",), required=True),
        Expected("amount", "Amount", Type.MONEY, required=True),
        Expected("date", "Date", Type.DATE),
    ])
    number_format = picked_format or table.number_format
    for row in table.rows:
        balance = balances[read_id(row["balance_id"])]
        amount = read_amount(
            row["amount"], currency=balance.currency, number_format=number_format, settled=True
        )
        if row["date"] is not None:
            day = read_date(row["date"], date_order=picked_order or table.date_order)

Show `table.notes` with the preview: they say what was left out. Rows that the sheet hides or
strikes through are among the others, marked as such: the caller must ask what becomes of them.

A caller that can ask the user what a column is takes the two steps apart: `read_grid` finds the
sheet and its header, and `tabulate` makes the table once each column's meaning is settled.
"""

from collections.abc import Iterator, Sequence

from finance_portal.sheets.cells import Type
from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading.archive import Archive
from finance_portal.sheets.reading.decoding import decode
from finance_portal.sheets.reading.delimited import read_delimited
from finance_portal.sheets.reading.foreign import check_archive
from finance_portal.sheets.reading.grid import Grid
from finance_portal.sheets.reading.headers import Expected
from finance_portal.sheets.reading.limits import MAX_BYTES, MAX_ROWS, check_size
from finance_portal.sheets.reading.ods import read_ods
from finance_portal.sheets.reading.rows import tabulate
from finance_portal.sheets.reading.search import find_grid, known_table
from finance_portal.sheets.reading.sheet import Sheet
from finance_portal.sheets.reading.table import Row, Skip, Table
from finance_portal.sheets.reading.xls import read_xls
from finance_portal.sheets.reading.xlsx import read_xlsx

__all__ = [
    "MAX_BYTES",
    "MAX_ROWS",
    "Expected",
    "Grid",
    "Row",
    "Skip",
    "Table",
    "Type",
    "read_grid",
    "read_table",
    "tabulate",
]

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
WORKBOOK_STARTS = (_ZIP, _COMPOUND_FILE)


def read_table(
    data: bytes | str, *, columns: Sequence[Expected], sheet: str | None = None
) -> Table:
    """Find the table with these columns in CSV, TSV, XLSX, XLS, ODS or pasted text.

    `sheet` names the one to read in a workbook where several have the columns.
    """
    return known_table(read_grid(data, columns=columns, sheet=sheet), columns)


def read_grid(
    data: bytes | str,
    *,
    columns: Sequence[Expected],
    one_of: Sequence[Sequence[str]] = (),
    sheet: str | None = None,
    header_row: int | None = None,
) -> Grid:
    """Find the likeliest sheet and header. A table needs a key from each group in `one_of`."""
    check_size(data)
    if isinstance(data, bytes) and data.startswith(WORKBOOK_STARTS):
        sheets = read_workbook(data)
        return find_grid(sheets, columns, one_of=one_of, only=sheet, header_row=header_row)

    text, guessed_encoding = decode(data)
    grid = find_grid([read_delimited(text, columns)], columns, header_row=header_row)
    grid.guessed_encoding = guessed_encoding
    return grid


def read_workbook(data: bytes) -> Iterator[Sheet]:
    if data.startswith(_COMPOUND_FILE):
        return read_xls(data)
    archive = Archive(data)
    check_archive(archive)
    if "content.xml" in archive:
        return read_ods(archive)
    if "_rels/.rels" in archive:
        return read_xlsx(archive)
    raise SheetError(
        "This is a ZIP archive, not a spreadsheet. Upload the XLSX or CSV file itself."
    )
