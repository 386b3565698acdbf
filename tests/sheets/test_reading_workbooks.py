import io
import random
import zipfile
from datetime import date
from decimal import Decimal

import openpyxl
import pytest
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from finance_portal.sheets.amounts import read_amount, read_rate
from finance_portal.sheets.cells import Percentage
from finance_portal.sheets.dates import read_date
from finance_portal.sheets.errors import CellError, SheetError
from finance_portal.sheets.ids import DamagedId, read_id
from finance_portal.sheets.reading import MAX_ROWS, Expected, Skip, Type, read_table
from finance_portal.sheets.text import read_boolean, read_text
from finance_portal.sheets.writing import FORMATS, Column

COLUMNS = [
    Expected("id", "Balance ID", Type.ID),
    Expected("amount", "Amount", Type.MONEY),
    Expected("rate", "Fee", Type.RATE),
    Expected("date", "Date", Type.DATE),
    Expected("enabled", "Enabled", Type.BOOLEAN),
    Expected("memo", "Memo"),
]
HEADER = [column.header for column in COLUMNS]
ID, DAY = "667131234567890123", date(2027, 4, 3)
SMALL = [HEADER, ["1", 5]]
SHEET_XML = "xl/worksheets/sheet1.xml"


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def xlsx(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for number, row in enumerate(rows, start=1):
            for position, value in enumerate(row, start=1):
                cell = sheet.cell(number, position)
                if isinstance(value, Percentage):
                    cell.value, cell.number_format = value.fraction, "0%"
                else:
                    cell.value = value
    return saved(book)


def xls(**sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for index, row in enumerate(rows):
            for position, value in enumerate(row):
                if isinstance(value, Percentage):
                    sheet.write(index, position, value.fraction, xlwt.easyxf("", "0.0%"))
                elif isinstance(value, date):
                    sheet.write(index, position, value, xlwt.easyxf("", "DD/MM/YYYY"))
                elif value == "#REF!":
                    sheet.row(index).set_cell_error(position, value)
                else:
                    sheet.write(index, position, value)
    return saved(book)


def ods(**sheets):
    book = OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        table = Table(name=name)
        book.spreadsheet.addElement(table)
        for values in rows:
            table.addElement(row := TableRow())
            for value in values:
                row.addElement(ods_cell(value))
    return saved(book)


def ods_cell(value):
    match value:
        case bool():
            return TableCell(valuetype="boolean", booleanvalue=value)
        case int() | float():
            return TableCell(valuetype="float", value=value)
        case Percentage():
            return TableCell(valuetype="percentage", value=value.fraction)
        case date():
            return TableCell(valuetype="date", datevalue=value.isoformat())
        case "=1+1":
            return TableCell(formula="of:=1+1")
    cell = TableCell(valuetype="string")
    cell.addElement(P(text=value))
    if value == "#REF!":
        extension = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"
        cell.setAttrNS(extension, "value-type", "error")
    return cell


def edited(data, path, old, new):
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(data)) as source,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        assert old in source.read(path)
        for name in source.namelist():
            part = source.read(name)
            target.writestr(name, new.join(part.rsplit(old, 1)) if name == path else part)
    return file.getvalue()


def read(data, **options):
    return read_table(data, columns=COLUMNS, **options)


def values(row):
    return (
        read_id(row["id"]),
        read_amount(row["amount"], currency="USD"),
        read_rate(row["rate"]),
        read_date(row["date"]),
        read_boolean(row["enabled"]),
        read_text(row["memo"]),
    )


every_format = pytest.mark.parametrize("build", [xlsx, xls, ods])


@every_format
def test_native_cells(build):
    row = [ID, 0.1 + 0.2, Percentage(1.0), DAY, True, "Café"]
    table = read(build(Funds=[["Top-ups"], [], HEADER, [], row, ["Total", 0.3]]))
    assert [(row.number, values(row)) for row in table.rows] == [
        (5, (ID, Decimal("0.30"), 1, DAY, True, "Café"))
    ]
    assert table.skipped == {1: Skip.TITLE, 6: Skip.TOTALS}


@every_format
def test_a_long_id_in_a_numeric_cell_is_damaged(build):
    with pytest.raises(DamagedId):
        read_id(read(build(Funds=[HEADER, [int(ID), 5]])).rows[0]["id"])


@pytest.mark.parametrize(
    ("build", "value", "message"),
    [
        *((build, "#REF!", "shows the error “#REF!”") for build in (xlsx, xls, ods)),
        *((build, "=1+1", "without its result") for build in (xlsx, ods)),
    ],
)
def test_a_cell_without_a_value_does_not_pass_for_empty(build, value, message):
    (row,) = read(build(Funds=[HEADER, ["1", value]])).rows
    with pytest.raises(CellError, match=message):
        read_amount(row["amount"], currency="USD")


def test_a_formula_gives_its_saved_result():
    data = xlsx(Funds=[HEADER, ["1", "=1+1"]])
    assert read(edited(data, SHEET_XML, b"</f><v />", b"</f><v>2</v>")).rows[0]["amount"] == 2


def test_dates_counted_from_1904():
    book = openpyxl.load_workbook(io.BytesIO(xlsx(Funds=[HEADER, ["1", 5, None, DAY]])))
    book.epoch = CALENDAR_MAC_1904
    assert read_date(read(saved(book)).rows[0]["date"]) == DAY


@every_format
def test_other_sheets_are_reported(build):
    table = read(build(Notes=[["Ask Ada"]], Funds=SMALL, Template=[HEADER], Blank=[]))
    assert (table.sheet, table.notes) == ("Funds", ["Did not read sheets “Notes”, “Template”."])


@every_format
def test_rows_on_two_sheets_need_a_choice(build):
    data = build(Q1=SMALL, Q2=[HEADER, ["2", 6]])
    with pytest.raises(SheetError, match="“Q1”, “Q2”"):
        read(data)
    assert read(data, sheet="Q2").rows[0]["id"] == "2"
    with pytest.raises(SheetError, match="no sheet named “Q3”"):
        read(data, sheet="Q3")


@pytest.mark.parametrize("name", ["xlsx", "csv"])
@pytest.mark.parametrize("memo", ["=1+1", "-5 off", "a, b\nc", "<r>&</r>", "_x0041_"])
def test_what_we_write_reads_back(name, memo):
    columns = [Column(it.key, it.header, it.type, it.type is Type.MONEY) for it in COLUMNS]
    written = (ID, Decimal("-1234.50"), Decimal("0.01"), DAY, False, memo)
    row = dict(zip((it.key for it in COLUMNS), written, strict=True), currency="USD")
    chunks = FORMATS[name].write(columns, [row], title="Funds", about=[("Date", "Today")])
    assert [values(row) for row in read(b"".join(chunks)).rows] == [written]


def test_a_far_away_cell_is_harmless():
    far = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'
    table = read(edited(xlsx(Funds=SMALL), SHEET_XML, b"</sheetData>", far))
    assert (len(table.rows), table.skipped) == (1, {1_048_576: Skip.OUTSIDE})


def repeated(rows, columns, cell='office:value-type="float" office:value="7"'):
    row = (
        f'<table:table-row table:number-rows-repeated="{rows}">'
        f'<table:table-cell table:number-columns-repeated="{columns}" {cell}/>'
        "</table:table-row></table:table>"
    )
    return edited(ods(Funds=SMALL), "content.xml", b"</table:table>", row.encode())


def test_repeats_in_ods():
    rows = read(repeated(2, 2)).rows
    assert [(row.number, row["amount"]) for row in rows] == [(2, 5), (3, 7), (4, 7)]
    assert len(read(repeated(10**9, 10**9, cell="")).rows) == 1


@pytest.mark.parametrize(("rows", "columns"), [(10**9, 1), (1, 10**9), (9_000, 16_000)])
def test_huge_repeats_are_refused(rows, columns):
    with pytest.raises(SheetError, match="10,000 rows and 10 MB"):
        read(repeated(rows, columns))


@pytest.mark.parametrize(
    ("filler", "count"),
    [(b" ", 60_000_000), (b"<a/>", 4_000_000), (b"<row><c><v>1</v></c></row>", MAX_ROWS)],
)
def test_a_small_file_that_unpacks_to_too_much_is_refused(filler, count):
    data = edited(xlsx(Funds=SMALL), SHEET_XML, b"</sheetData>", filler * count + b"</sheetData>")
    with pytest.raises(SheetError, match="10,000 rows and 10 MB"):
        read(data)


def test_one_long_string_shared_by_many_cells_is_refused():
    with pytest.raises(SheetError, match="once unpacked"):
        read(xls(Funds=[HEADER, *[["x" * 30_000] * 6] * 300]))


def test_entities_are_refused():
    declaration = b'<!DOCTYPE worksheet [<!ENTITY a "b">]><worksheet'
    with pytest.raises(SheetError, match="damaged"):
        read(edited(xlsx(Funds=SMALL), SHEET_XML, b"<worksheet", declaration))


def test_encrypted_files():
    wrapped_xlsx = b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le")
    interface_record, password_record = b"\xe1\x00\x02\x00\xb0\x04", b"\x2f\x00\x02\x00\x00\x00"
    locked_xls = xls(Funds=SMALL).replace(interface_record, password_record)
    end = b"</manifest:manifest>"
    manifest = "META-INF/manifest.xml"
    locked_ods = edited(ods(Funds=SMALL), manifest, end, b"<manifest:encryption-data/>" + end)
    for data in (wrapped_xlsx, locked_xls, locked_ods):
        with pytest.raises(SheetError, match="password"):
            read(data)


@every_format
def test_a_cut_off_file(build):
    with pytest.raises(SheetError, match="damaged"):
        read(build(Funds=SMALL)[:1000])


@every_format
def test_random_damage_gives_a_message_or_a_table(build):
    chance, data, refused = random.Random(1), build(Funds=SMALL), 0
    for _ in range(150):
        damaged = bytearray(data)
        for _ in range(3):
            damaged[chance.randrange(len(data))] = chance.randrange(256)
        try:
            read(bytes(damaged))
        except SheetError:
            refused += 1
    assert refused
