"""What is read after all, and what is refused under its right name."""

import io
import zipfile
from datetime import date
from pathlib import Path

import pytest
import xlwt

from finance_portal.sheets.amounts import NumberFormat, read_amount
from finance_portal.sheets.dates import prove_date_order, read_date
from finance_portal.sheets.errors import AmbiguousNumber, CellError, SheetError
from finance_portal.sheets.ids import rounded_from
from finance_portal.sheets.letters import looks_garbled
from finance_portal.sheets.reading import Expected, Type, read_table
from tests.sheets.workbooks import Tab, xls, xlsx

COLUMNS = [
    Expected("id", "Balance ID", Type.ID),
    Expected("amount", "Amount", Type.MONEY),
    Expected("memo", "Memo"),
]
SMALL = Tab([["Balance ID", "Amount"], ["7", 12.5]])
POINT, COMMA = NumberFormat.POINT, NumberFormat.COMMA


def read(data):
    return read_table(data, columns=COLUMNS)


def zipped(parts):
    with zipfile.ZipFile(
        file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as target:
        for name, content in parts.items():
            target.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize(
    ("text", "currency", "formats", "expected"),
    [
        ("$1,250", "USD", (None, POINT, COMMA), 1250),
        ("£1,250", "GBP", (None, POINT, COMMA), 1250),
        ("R$ 1.250", "BRL", (None, POINT, COMMA), 1250),
        ("¥60,000", "JPY", (None, POINT, COMMA), 60000),
        ("60,000", "JPY", (None, POINT), 60000),
        ("60.000", "KRW", (None, COMMA), 60000),
        ("1.250 €", "EUR", (None, COMMA), 1250),
        ("1,250 €", "EUR", (COMMA,), None),
        ("$1.250", "USD", (None, POINT), None),
        ("60,000", "JPY", (COMMA,), None),
    ],
)
def test_more_decimals_than_the_currency_has_are_no_reading(text, currency, formats, expected):
    for number_format in formats:
        try:
            amount = read_amount(text, currency=currency, number_format=number_format, settled=True)
        except AmbiguousNumber:
            amount = None
        assert amount == expected


@pytest.mark.parametrize("text", ["$ -", " $-  ", "- USD", "– $"])
def test_the_accounting_zero(text):
    assert str(read_amount(text, currency="USD")) == "0.00"


@pytest.mark.parametrize(
    "names",
    [
        "Jan Feb Mrz Apr Mai Jun Jul Aug Sep Okt Nov Dez",
        "Jän Feber Mär April Mai Juni Juli August Sept. Okt. Nov. Dez.",
        "janv févr mars avr mai juin juil août sept oct nov déc",
        "JANV. FEVR. MARS AVR. MAI JUIN JUIL. AOUT SEPT. OCT. NOV. DEC.",
    ],
)
@pytest.mark.parametrize("pattern", ["04. {} 2027", "4-{}-27"])
def test_months_as_excel_writes_them(names, pattern):
    days = [read_date(pattern.format(name)) for name in names.split()]
    assert days == [date(2027, month, 4) for month in range(1, 13)]


@pytest.mark.parametrize(
    "text",
    [
        *("mardi 2 mars 2027", "mar. 2 mars 2027", "mar 02/03/2027", "le 2 mars 2027"),
        *("Dienstag, 2. März 2027", "Di, 02.03.2027", "Di. 2. Mrz 27", "Dienstag, den 2.3.2027"),
        *("Tues 2 Mar 2027", "Mar 2, 2027"),
    ],
)
def test_weekdays(text):
    assert read_date(text) == date(2027, 3, 2)


@pytest.mark.parametrize(
    ("text", "cause"), [("lundi 2 mars 2027", "another weekday"), ("2-Mar", "without its year")]
)
def test_a_date_that_is_nearly_one(text, cause):
    with pytest.raises(CellError, match=cause):
        read_date(text)


def test_one_persons_dates_prove_nothing_of_anothers():
    assert prove_date_order(["13.04.2027", "03/04/2027"]) is None


@pytest.mark.parametrize(
    ("memo", "encoding"),
    [
        *(("Łódź", "cp1250"), ("Březen", "cp1250"), ("Kwiecień", "cp1250"), ("Şubat", "cp1254")),
        *(("Май", "cp1251"), ("Café", "mac_roman"), ("März", "cp850"), ("Café", "cp850")),
        *(("春", "cp932"), ("Październik", "cp1250"), ("květen", "cp1250"), ("ápr. fő", "cp1250")),
    ],
)
def test_letters_that_no_western_word_has_are_in_doubt(memo, encoding):
    assert read(f"Amount;Memo\n5;{memo}".encode(encoding)).letters_in_doubt


@pytest.mark.parametrize(
    "memo", ["Fête d’été – 5 €", "Größe für März", "¡Año nuevo!", "Promoções", "Città", "N° 5, £3"]
)
def test_western_letters_are_not(memo):
    assert not read(f"Amount;Memo\n5;{memo}".encode("cp1252")).letters_in_doubt
    assert not looks_garbled(memo)
    assert looks_garbled(memo.encode().decode("cp1252", "replace"))


@pytest.mark.parametrize(
    "left", ["6.67131E+17", "6,67131234567891E+017", 6.67131234567891e17, "667131234567890000"]
)
def test_what_a_rounded_id_may_have_been(left):
    assert 667131234567890623 in rounded_from(left)
    assert 667141234567890623 not in rounded_from(left)


@pytest.mark.parametrize(
    ("data", "name"),
    [
        (zipped({"_rels/.rels": "", "xl/workbook.bin": ""}), r"\.xlsb.*save it as XLSX"),
        (zipped({"_rels/.rels": "", "word/document.xml": ""}), "text document"),
        (zipped({"Index/Document.iwa": ""}), "Apple Numbers.*Export"),
        (b"MIME-Version: 1.0\r\nX-Document-Type: Workbook\r\n", "web page.*save it as XLSX"),
        (b"<!-- report --><meta charset=utf-8><table>", "web page"),
        ("\n<style>td {}</style><table>".encode("utf-16"), "web page"),
        (b'\xef\xbb\xbf<?xml version="1.0"?><ss:Workbook>', "XML Spreadsheet 2003"),
        (b'<?xml version="1.0"?><office:document>', r"\.fods"),
        (b"<rows><row/></rows>", "This is XML"),
        (b"ID;PWXL;N;E\r\nP;PGeneral\r\n", "SYLK"),
        (b"%PDF-1.7\n\0\xe2\xe3", "PDF"),
        (b'[\n{"id": "1"}]', "JSON"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_format_that_is_not_read_is_named(data, name):
    with pytest.raises(SheetError, match=name):
        read(data)


def test_an_xls_that_opens_without_asking_for_a_password_is_read():
    # Saved by LibreOffice with Excel's built-in key, as a protected workbook is.
    data = Path(__file__).with_name("protected.xls").read_bytes()
    assert read(data).rows[0].cells == {"id": "7", "amount": 12.5}
    assert read(xls(Tab([["Amount", "Memo"], [5, "€ EncryptedPackage"]]))).rows[0]["amount"] == 5


def test_empty_cells_formatted_down_to_the_last_row_of_an_xlsx():
    with zipfile.ZipFile(io.BytesIO(xlsx(SMALL))) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    row = '<row r="{0}" spans="1:2"><c r="A{0}" s="1"/><c r="B{0}" s="1"></c></row>'
    empty = "".join(map(row.format, range(3, 1_048_577))).encode()
    path, end = "xl/worksheets/sheet1.xml", b"</sheetData>"
    parts[path] = parts[path].replace(end, empty + end)
    with zipfile.ZipFile(
        file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=3
    ) as target:
        for name, content in parts.items():
            target.writestr(name, content)
    assert [row["amount"] for row in read(file.getvalue()).rows] == [12.5]


def test_empty_cells_formatted_down_to_the_last_row_of_an_xls():
    book, style = xlwt.Workbook(), xlwt.easyxf("", "0.00")
    sheet = book.add_sheet("Funds")
    for number, column, shown, _ in SMALL.cells():
        sheet.write(number - 1, column - 1, shown.value)
    for index in range(65_536 - 4_100, 65_536):
        sheet.row(index).set_cell_mulblanks(0, 255, style)
    book.save(file := io.BytesIO())
    assert [row["amount"] for row in read(file.getvalue()).rows] == [12.5]


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda: xlsx(*(Tab([["x"]], f"S{n}") for n in range(101))), "more than 100 sheets"),
        (lambda: "Amount,Memo\n5" + "," * 20_000, "more than 16,384 columns"),
        (lambda: "Amount;Memo\n5;" + "x" * 140_000, "more than 131,072 characters"),
        (lambda: "Title\n" * 100 + "Amount\n5", "in the first 100 rows"),
    ],
)
def test_a_limits_message_gives_the_limit(make, limit):
    with pytest.raises(SheetError, match=limit):
        read(make())
