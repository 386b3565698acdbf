import csv
import io
import json
from datetime import UTC, date, datetime
from decimal import Decimal
from itertools import repeat

import openpyxl
import pytest

from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.writing import FORMATS, Column, Type, xlsx

COLUMNS = [
    Column("id", "Balance ID", Type.ID),
    Column("name", "Name"),
    Column("spent", "Spent", Type.MONEY, total=True),
    Column("rate", "Fee", Type.RATE),
    Column("count", "Campaigns", Type.INTEGER),
    Column("start", "Start", Type.DATE),
    Column("seen", "Seen", Type.DATETIME),
    Column("editable", "Editable", Type.BOOLEAN),
    Column("ids", "Campaign IDs", Type.LIST),
]
ROW = {
    "id": "667131234567890123",
    "name": "Café",
    "currency": "USD",
    "spent": Decimal("-1234.5000"),
    "rate": Decimal("0.1500"),
    "count": 2,
    "start": date(2027, 4, 3),
    "seen": datetime(2027, 4, 3, 9, 30, tzinfo=UTC),
    "editable": False,
    "ids": ["1", "2"],
}
EMPTY = dict.fromkeys(ROW)


def write(name, rows, **options):
    return b"".join(FORMATS[name].write(COLUMNS, rows, **{"title": "Balances", **options}))


def csv_rows(rows):
    return list(csv.reader(io.StringIO(write("csv", rows).decode("utf-8-sig"), newline="")))


def workbook(rows, **options):
    return openpyxl.load_workbook(io.BytesIO(write("xlsx", rows, **options)))


def test_json():
    assert json.loads(write("json", [ROW, EMPTY])) == [
        {
            "id": "667131234567890123",
            "name": "Café",
            "spent": "-1234.50",
            "rate": "0.15",
            "count": 2,
            "start": "2027-04-03",
            "seen": "2027-04-03T09:30:00+00:00",
            "editable": False,
            "ids": ["1", "2"],
        },
        {column.key: None for column in COLUMNS},
    ]
    assert json.loads(write("json", [])) == []


@pytest.mark.parametrize(
    ("amount", "currency", "expected"),
    [("1E+3", "USD", "1000.00"), ("0.1234", "USD", "0.1234"), ("500.0000", "JPY", "500")],
)
def test_amounts_are_exact(amount, currency, expected):
    row = ROW | {"spent": Decimal(amount), "currency": currency}
    assert json.loads(write("json", [row]))[0]["spent"] == expected


def test_csv():
    assert write("csv", [ROW, EMPTY]).decode().splitlines() == [
        "\ufeffBalance ID,Name,Spent,Fee,Campaigns,Start,Seen,Editable,Campaign IDs",
        '667131234567890123,Café,-1234.50,15%,2,2027-04-03,2027-04-03 09:30:00+00:00,No,"1, 2"',
        ",,,,,,,,",
    ]


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1+2", "@SUM(A1)", "\t=1", "\r=1", " =1"])
def test_csv_text_never_becomes_a_formula(text):
    row = csv_rows([ROW | {"name": text, "ids": [text]}])[1]
    assert row[1] == row[-1] == f"'{text}"


@pytest.mark.parametrize("name", ["csv", "json"])
def test_text_formats_yield_before_the_rows_run_out(name):
    rows = repeat(ROW, 5000)
    assert next(FORMATS[name].write(COLUMNS, rows, title="Balances"))
    assert next(rows) is ROW


def test_xlsx_cells_have_their_types():
    sheet = workbook([ROW, ROW | {"currency": "JPY", "spent": Decimal(500)}])["Balances"]
    assert [(cell.value, cell.number_format) for cell in sheet[2]] == [
        ("667131234567890123", "@"),
        ("Café", "@"),
        (-1234.5, '"$"#,##0.00'),
        (0.15, "0%"),
        (2, "#,##0"),
        (datetime.fromisoformat("2027-04-03"), "yyyy-mm-dd"),
        (datetime.fromisoformat("2027-04-03 09:30"), 'yyyy-mm-dd hh:mm:ss "UTC"'),
        ("No", "@"),
        ("1, 2", "@"),
    ]
    assert sheet["C3"].number_format == '"¥"#,##0'
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", "A1:I3")
    assert sheet.column_dimensions["A"].width > len(ROW["id"])


def test_an_empty_template_keeps_typed_ids_as_text():
    assert workbook([]).active.column_dimensions["A"].number_format == "@"


@pytest.mark.parametrize("text", ["=1+1", "{=1}", "https://example.com", "007", "<r>&</r>"])
def test_xlsx_text_stays_text(text):
    book = workbook([ROW | {"name": text}], about=[("Search", text)])
    for cell in (book.active["B2"], book["About"]["B1"]):
        assert (cell.value, cell.data_type, cell.hyperlink) == (text, "s", None)


def test_the_about_sheet_totals_each_currency():
    rows = [ROW, ROW, ROW | {"currency": "EUR", "spent": Decimal("0.1")}, EMPTY]
    assert list(workbook(rows, about=[("Exported by", "Ada")])["About"].values) == [
        ("Exported by", "Ada"),
        ("Rows", 4),
        ("Total Spent (EUR)", 0.1),
        ("Total Spent (USD)", -2469),
    ]


@pytest.mark.parametrize(
    ("title", "name"),
    [("Q1/Q2", "Q1 Q2"), ("History", "History data"), ("about", "about data"), ("", "Data")],
)
def test_any_title_gives_a_valid_sheet_name(title, name):
    assert workbook([], title=title).sheetnames == [name, "About"]


def test_excels_limits_are_refused_before_any_byte_is_sent(monkeypatch):
    with pytest.raises(SheetError, match="“Name” in row 2 is longer"):
        FORMATS["xlsx"].write(COLUMNS, [ROW | {"name": "x" * 32_768}], title="Balances")
    monkeypatch.setattr(xlsx, "MAX_ROWS", 2)
    assert workbook([ROW] * 2).active.max_row == 3
    with pytest.raises(SheetError, match="export CSV instead"):
        FORMATS["xlsx"].write(COLUMNS, [ROW] * 3, title="Balances")
