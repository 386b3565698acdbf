import csv
import io
from decimal import Decimal

import pytest

from finance_portal.sheets.amounts import NumberFormat
from finance_portal.sheets.dates import DateOrder
from finance_portal.sheets.errors import CellError, SheetError
from finance_portal.sheets.reading import MAX_BYTES, MAX_ROWS, Expected, Skip, Type, read_table
from finance_portal.sheets.text import read_text

COLUMNS = [
    Expected("id", "Balance ID", Type.ID),
    Expected("account", "Account"),
    Expected("name", "Balance name"),
    Expected("amount", "Amount", Type.MONEY, aliases=("Value",), required=True),
    Expected("memo", "Memo"),
    Expected("currency", "Currency"),
    Expected("date", "Date", Type.DATE),
]
CLEAN = [
    {"id": "1", "amount": "1,234.50", "memo": 'Café; "€"\nQ1'},
    {"id": "2", "amount": "9,99"},
]


def read(data):
    return read_table(data, columns=COLUMNS)


def cells(data):
    return [row.cells for row in read(data).rows]


def sample(**dialect):
    text = io.StringIO()
    rows = [("Balance ID", "Amount", "Memo"), *(row.values() for row in CLEAN)]
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_delimiters(encoding, delimiter):
    assert cells(sample(delimiter=delimiter).encode(encoding)) == CLEAN


@pytest.mark.parametrize("ending", ["\n", "\r"])
def test_line_endings(ending):
    assert cells(sample(lineterminator=ending, quoting=csv.QUOTE_ALL)) == CLEAN


def test_a_declared_delimiter():
    assert cells("sep=^\r\n" + sample(delimiter="^")) == CLEAN


def test_a_guessed_code_page_is_reported():
    memo = "第一四半期の予算を追加します"
    table = read(f"Amount,Memo\n5,{memo}".encode("cp932"))
    assert table.rows[0]["memo"] == memo
    assert "read as cp932" in table.notes[0]


@pytest.mark.parametrize("header", ["AMOUNT,balance_id", " amount * ,Balance\xa0 Id:", "Value,ID"])
def test_headers_in_any_case_order_or_spacing(header):
    assert cells(f"{header}\n5,1") == [{"amount": "5", "id": "1"}]


def test_what_surrounds_the_table_is_skipped_and_reported():
    table = read(
        "Top-ups, Q1, final\nAmount\n\nBalance ID;Amount;Owner\n1;5;Ada\n;;\n \n"
        "Subtotal;5\nBalance ID;Amount;Owner\n2;6\n;;ask Bo\nTotal (USD):;11"
    )
    assert [(row.number, row["id"], row["date"]) for row in table.rows] == [
        (5, "1", None),
        (10, "2", None),
    ]
    assert table.notes == [
        "Skipped rows 1, 2: above the header.",
        "Skipped rows 8, 12: totals.",
        "Skipped row 9: the header again.",
        "Skipped row 11: nothing in the columns that are read.",
        "Did not read column “Owner”.",
    ]


@pytest.mark.parametrize(
    ("last", "is_total"),
    [
        ("Total,,11.00,USD", True),
        (",Grand total,11,", True),
        (",,$11.00,", True),
        ("Total,Autumn,11,USD", False),
        ("Acme,Total,11,USD", False),
        ("Total Wine,,11,", False),
        ("Total,,7,", True),
        (",,7,", False),
    ],
)
def test_only_a_true_totals_row_is_skipped(last, is_total):
    table = read(f"Account,Balance name,Amount,Currency\nA,Spring,5,USD\nA,Summer,6,USD\n{last}")
    assert table.skipped == ({4: Skip.TOTALS} if is_total else {})
    assert len(table.rows) + len(table.skipped) == 3


def test_a_row_that_only_happens_to_be_the_sum_is_kept():
    assert len(cells("Amount\n5\n6\n11")) == 3
    assert len(cells("Balance ID,Amount\n1,5\n,5")) == 2


def test_the_table_knows_what_its_cells_prove():
    table = read("Amount;Date;Memo\n1.000;03/04/2027;1.5\n9,99;13/04/2027;04/13/2027")
    assert (table.number_format, table.date_order) == (NumberFormat.COMMA, DateOrder.DAY_FIRST)


@pytest.mark.parametrize("amount", ["1,234.50", "$1,000", "(1,234.50)", "9,99", "1.234,50 €"])
@pytest.mark.parametrize(("more_headers", "more_cells"), [("", ""), (",Memo", ""), (",Owner", ",")])
def test_an_amount_split_at_its_comma_is_refused(amount, more_headers, more_cells):
    with pytest.raises(SheetError, match=r"In row 2, .* split into two cells"):
        read(f"Balance ID,Amount{more_headers}\n1,{amount}{more_cells}")


def test_a_column_of_numbers_beside_the_amount_is_not_taken_for_a_split():
    rows = cells("Amount,Remaining\n500,250.00\n20,1200.00")
    assert [Decimal(row["amount"]) for row in rows] == [500, 20]


def test_loose_quoting():
    assert cells('Amount, Memo\n "1,234.50" , "a" \n') == [{"amount": "1,234.50", "memo": "a"}]
    assert cells('Amount\tMemo\n5\t"Big" sale') == [{"amount": "5", "memo": '"Big" sale'}]


def test_an_error_saved_as_text_is_still_an_error():
    with pytest.raises(CellError, match="#REF!"):
        read_text(cells("Amount,Memo\n5,#REF!")[0]["memo"])


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "empty"),
        ("Balance ID,Amount\n", "no rows"),
        ("1,5\n2,6", "No header row"),
        ("Balance ID,Amount paid\n1,5", "row 1 has no “Amount” column"),
        ("Amount,Memo,Value\n1,a,2", "Columns A and C in row 1 both mean “Amount”"),
        ("Amount;Memo\n5;a;b", "Row 2 has more cells.*semicolon"),
        ('Amount,Memo\n5,"open\n6,b', "Row 2 has a quotation mark"),
        (b"%PDF-1.7 Amount", "not a spreadsheet"),
        (b"<html><table>", "not a spreadsheet"),
        (bytes(range(256)), "not a spreadsheet"),
        ("Amount,Memo\n5,Café crème".encode() + b"\xe9", "Line 2 .* text is damaged"),
    ],
)
def test_refusals_name_the_cause(data, message):
    with pytest.raises(SheetError, match=message):
        read(data)


def test_limits():
    full = "Title\nBalance ID,Amount\n" + "1,5\n" * MAX_ROWS
    assert len(cells(full + f",{5 * MAX_ROWS}")) == MAX_ROWS
    for data in (
        full + "1,5",
        full + "1,5\n" * 100_000,
        b"x" * (MAX_BYTES + 1),
        full + "," * 20_000,
    ):
        with pytest.raises(SheetError, match="10,000 rows and 10 MB"):
            read(data)
