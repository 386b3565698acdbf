import pytest

from finance_portal.sheets.reading import Expected, Skip, Type, read_table
from tests.sheets.workbooks import Tab, every_workbook

COLUMNS = [
    Expected("account", "Account"),
    Expected("id", "Balance ID", Type.ID, subject=True),
    Expected("name", "Balance", subject=True),
    Expected("amount", "Amount", Type.MONEY),
    Expected("memo", "Memo"),
    Expected("currency", "Currency"),
]
HEADER = "Account;Balance ID;Balance;Amount;Memo;Currency;Owner"
ROWS = "Alder;1;Spring;1.000,50;;EUR\nAlder;2;Summer;-0,50;;EUR"


def read(*lines):
    return read_table("\n".join([HEADER, *lines]), columns=COLUMNS)


@pytest.mark.parametrize("position", [0, 1, 2, 4, 6])
@pytest.mark.parametrize(
    "label",
    ["Subtotal", "Alder Total", "Sous-total", "Total général", "Zwischensumme", "Alder Ergebnis"],
)
def test_a_total_is_skipped_whichever_column_says_so(label, position):
    cells = ["", "", "", "1.000,00", "", "", ""]
    cells[position] = label
    table = read(ROWS, ";".join(cells), "Birch;3;Autumn;7", "Grand total;;;1.007,00")
    assert (table.skipped, table.warnings) == ({4: Skip.TOTALS, 6: Skip.TOTALS}, [])


@pytest.mark.parametrize(
    ("lines", "totals"),
    [
        (["Total;;;1000", ROWS], [2]),
        ([ROWS, "Alder;;Total;1000"], [4]),
        ([ROWS, "Birch;3;;9;;USD", "Total;;;1000;;EUR", "Total;;;9;;USD"], [5, 6]),
        ([";1;;5", ";1;;6", ";1;;11;Subtotal"], [4]),
        ([ROWS, ";;;1000;Total for March"], [4]),
        # Rows of a balance, a memo or an advertiser that happens to have the word.
        ([ROWS, "Alder;;Total;7"], []),
        ([ROWS, "Alder;2;Summer;7;Total"], []),
        ([ROWS, ";;;7;total refund"], []),
        (["Total;;Fuel;5", "Total;;Fuel;5"], []),
    ],
)
def test_what_is_a_total(lines, totals):
    table = read(*lines)
    assert ([*table.skipped], table.warnings) == (totals, [])


def test_a_total_that_disagrees_is_a_warning():
    (warning,) = read(ROWS, "Summe;;;1.100,00").warnings
    assert "row 4 is “1.100,00”, but the rows above it add up to 1,000.00" in warning


def test_a_row_that_may_be_real_is_not_skipped_in_silence():
    assert "could be a row to send" in read(";1;;5", ";1;;5;Total").warnings[0]


@every_workbook
@pytest.mark.parametrize(("total", "agrees"), [(0.3, True), (9.3, True), (9.2, False)])
def test_a_total_may_count_hidden_rows_or_not(save, total, agrees):
    rows = [["Balance ID", "Amount"], ["1", 0.1], ["2", 9], ["3", 0.2], ["Total", total]]
    table = read_table(save(Tab(rows, hidden_rows=(3,))), columns=COLUMNS)
    assert (not table.warnings) is agrees
