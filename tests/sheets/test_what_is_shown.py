"""Formats, headings, merged cells and what is out of view, in each kind of workbook."""

import io
from datetime import date
from decimal import Decimal

import openpyxl
import pytest
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from finance_portal.sheets.amounts import hides_digits, is_dash, read_amount, read_rate
from finance_portal.sheets.dates import read_date
from finance_portal.sheets.errors import CellError, SheetError
from finance_portal.sheets.reading import Expected, Type, read_grid, read_table
from finance_portal.sheets.text import read_code, read_text
from tests.sheets.workbooks import Corrected, Shown, Struck, Tab, every_workbook, xls, xlsx

COLUMNS = [
    Expected("id", "Balance ID", Type.ID, subject=True),
    Expected("amount", "Amount", Type.MONEY, required=True),
    Expected("memo", "Memo"),
    Expected("rate", "Rate", Type.RATE),
]
HEADER = ["Balance ID", "Amount", "Memo"]
ACCOUNTING = '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)'
DAY = date(2027, 3, 4)


def read(data):
    return read_table(data, columns=COLUMNS)


def cells(save, *values):
    rows = read(save(Tab([HEADER, *(["1", value] for value in values)]))).rows
    return [row["amount"] for row in rows]


def outcome(reader, cell, **options):
    try:
        return str(reader(cell, **options))
    except CellError as error:
        return str(error)


def check(save, reader, cases, **options):
    found = [outcome(reader, cell, **options) for cell in cells(save, *cases)]
    pairs = zip(found, cases.values(), strict=True)
    # A number must be exact, and a message need only name the cause.
    assert [want if " " in want and want in got else got for got, want in pairs] == [
        *cases.values()
    ]


@every_workbook
def test_an_amount_is_what_its_format_shows_or_is_refused(save):
    cases = {
        Shown(1250.5, '"$"#,##0.00', "$1,250.50"): "1250.50",
        Shown(1250.5, "#,##0.00\\ [$USD]", "1.250,50 USD"): "1250.50",
        Shown(-14, ACCOUNTING, "$ (14.00)"): "-14.00",
        Shown(-15, "0.00;0.00-", "15.00-"): "-15.00",
        Shown(1234567, "#\\ ##0.00", "1234 567.00"): "1234567.00",
        Shown(16, '#,##0".–"', "16.–"): "16.00",
        Shown(8000, '#,##0,"k"', "8k"): "8000.00",
        Shown(2500000, '[>=1000000]0.0,,"M";0', "2.5M"): "2500000.00",
        Shown(108, "#,##0.00 [$€-407]", "108,00 €"): "not in USD",
        Shown(108, "[$£-809]0", "£108"): "not in USD",
        Shown(108, '0 "CHF"', "108 CHF"): "not in USD",
        Shown(108, '"CA$"0', "CA$108"): "not in USD",
        Shown(4, "-0.00", "-4.00"): "holds 4, but its format shows “-4.00”",
        Shown(4, "\\(0\\)", "(4)"): "shows “(4)”",
        Shown(-5, "0.00;0.00", "5.00"): "holds -5, but its format shows “5.00”",
        Shown(7000, "#,##0,", "7"): "holds 7000, but its format shows “7”",
        Shown(7, '0"k"', "7k"): "shows “7k”",
        Shown(7, '#,##0",000"', "7,000"): "shows “7,000”",
        Shown(9, '0.00 "DR"', "9.00 DR"): "shows “9.00 DR”",
        Shown(12, ";;;", ""): "shows nothing",
    }
    check(save, read_amount, cases, currency="USD")


@pytest.mark.parametrize("save", [xlsx, xls])
def test_red_alone_marks_a_negative_number(save):
    check(save, read_amount, {Shown(-6, "0.00;[Red]0.00"): "-6.00"}, currency="USD")


@every_workbook
def test_a_format_that_rounds_is_noticed_and_a_dash_is_zero(save):
    rounded, exact, zero = cells(
        save,
        Shown(9.5, "0", "10"),
        Shown(1000, "#,##0.00", "1,000.00"),
        Shown(0, ACCOUNTING, "$ -"),
    )
    assert (hides_digits(rounded), hides_digits(exact), is_dash(zero)) == (True, False, True)


@every_workbook
def test_text_is_what_its_format_shows(save):
    cases = {
        Shown(4500, "000000", "004500"): "004500",
        Shown(42, '"PO-"0000', "PO-0042"): "PO-0042",
        Shown(123456, "000\\-0000", "012-3456"): "012-3456",
        Shown(4500012, "#,##0.00", "4,500,012.00"): "4500012",
        Shown(450001000000, "0.00E+00", "4.50E+11"): "Excel damaged",
        "4,50001E+11": "Excel damaged",
        "########": "Excel damaged",
        "12E45": "12E45",
        DAY: "turned this into the date",
        Corrected("PO-1", " PO-2"): "Part of this cell is struck through",
    }
    check(save, read_code, cases)


@every_workbook
def test_a_percent_sign_in_a_format_makes_a_rate_percents(save):
    cases = {
        Shown(1, '0"%"', "1%"): "0.01",
        Shown(0.5, "0.0\\%", "0.5%"): "not a whole percentage",
        Shown(0.15, "0.00", "0.15"): "0.15",
        Shown(0.15, "0.0", "0.2"): "holds 0.15, but shows",
    }
    check(save, read_rate, cases)


@pytest.mark.parametrize("save", [xlsx, xls])
def test_a_date_in_any_date_format(save):
    codes = ["d\\-mmm", "mmm\\-yy", "ddmmyy", "dddd", 'd"日"', "[$-F800]d\\ mmmm", "m/d h:mm:ss.0"]
    assert {read_date(it) for it in cells(save, *(Shown(DAY, code) for code in codes))} == {DAY}


@pytest.mark.parametrize(
    ("heading", "expected"),
    [
        *((it, "5.00") for it in ("Amount (USD)", "Amount $", "AMOUNT IN US$", "USD amount")),
        *((it, "5000.00") for it in ("Amount ($000)", "Amount in thousands", "Amount (kUSD)")),
        ("Amount (cents)", "0.05"),
        *((it, "heading says") for it in ("Amount (€)", "Amount in euros", "Amount TEUR")),
        ("Amount %", "heading says"),
    ],
)
def test_a_heading_gives_the_unit_of_its_amounts(heading, expected):
    table = read(f"Balance ID;{heading}\n1;5")
    got = outcome(read_amount, table.rows[0]["amount"], currency="USD", unit=table.units["amount"])
    assert expected in got if " " in expected else got == expected


@pytest.mark.parametrize("heading", ["Rate (%)", "Rate in percent", "Rate en %", "Rate (Prozent)"])
def test_under_a_percent_heading_a_number_is_percents(heading):
    unit = read(f"Amount;{heading}\n1;1").units["rate"]
    assert read_rate("1", unit=unit) == Decimal("0.01")
    with pytest.raises(CellError, match="not a whole percentage"):
        read_rate("0,5", unit=unit)


@every_workbook
def test_rows_and_columns_out_of_view_are_marked(save):
    rows = [
        [*HEADER, "Owner"],
        ["1", 1],
        ["2", 2],
        ["3", Struck(3)],
        ["4", 4, None, Struck("Ada")],
    ]
    data = save(Tab(rows, hidden_rows=(3,), hidden_columns=(3,)))
    marks = [(row.hidden, row.struck) for row in read(data).rows]
    assert marks == [(False, False), (True, False), (False, True), (False, False)]
    assert [it.heading for it in read_grid(data, columns=COLUMNS).columns if it.hidden] == ["Memo"]


def test_what_is_dragged_shut_or_struck_by_a_rule_is_noticed():
    book = openpyxl.load_workbook(io.BytesIO(xlsx(Tab([HEADER, ["1", 1], ["2", 2]]))))
    book.active.row_dimensions[3].height = 0.75
    book.active.column_dimensions["B"].width = 0.1
    book.active.conditional_formatting.add("A2:B3", FormulaRule(["$B2>1"], font=Font(strike=True)))
    book.save(file := io.BytesIO())

    grid = read_grid(file.getvalue(), columns=COLUMNS)

    assert [line.hidden for line in grid.lines] == [False, True]
    assert (grid.columns[1].hidden, grid.sheet.layout.may_strike) == (True, True)


@every_workbook
def test_a_hidden_sheet_is_read_only_when_it_is_named(save):
    old = Tab([HEADER, ["1", 9000]], "Old", hidden=True)
    table = read(save(old, Tab([HEADER, ["2", 5]])))
    assert (table.rows[0]["amount"], table.notes) == (5, ["Did not read hidden sheet “Old”."])

    data = save(old, Tab([["Balance ID", "Kwota"], ["2", 5]]))
    with pytest.raises(SheetError, match="on a hidden sheet: “Old”"):
        read(data)
    assert read_table(data, columns=COLUMNS, sheet="Old").rows[0]["amount"] == 9000


def test_the_sheet_left_open_is_not_passed_over_for_one_with_known_headings():
    known = Tab([HEADER, ["1", 9000]], "Last month")
    with pytest.raises(SheetError, match="“Funds”, “Last month”"):
        read(xlsx(Tab([["Balance ID", "Kwota"], ["2", 5]]), known))
    assert read(xlsx(Tab([["Balance ID", "Owner"], ["2", "Ada"]]), known)).sheet == "Last month"


@every_workbook
def test_a_merged_cell_counts_for_each_row_that_it_covers(save):
    rows = [HEADER, ["1", 5, "Q1"], [None, 6, "left over"], ["2", 7]]
    table = read(save(Tab(rows, merged=((2, 1, 3, 1), (2, 3, 3, 3)))))
    assert [(row["id"], row["memo"]) for row in table.rows] == [("1", "Q1")] * 2 + [("2", None)]


@every_workbook
def test_a_merged_amount_is_never_sent_twice(save):
    shared = Tab([HEADER, ["1", 5], ["2", None]], merged=((2, 2, 3, 2),))
    for row in read(save(shared)).rows:
        with pytest.raises(CellError, match="merged over several rows"):
            read_amount(row["amount"], currency="USD")

    rows = [[*HEADER, "Owner"], ["1", 5, None, "Ada"], [None, None, None, "Bo"]]
    tall = Tab(rows, merged=((2, 1, 3, 1), (2, 2, 3, 2)))
    assert [row["amount"] for row in read(save(tall)).rows] == [5]


@every_workbook
@pytest.mark.parametrize(("group", "kept"), [("Amount", ""), ("Amount (€)", "Amount (€) ")])
def test_a_header_over_two_rows(save, group, kept):
    rows = [["Balance ID", group, None], [None, "Debit", "Credit"], ["1", 5, None]]
    grid = read_grid(save(Tab(rows, merged=((1, 1, 2, 1), (1, 2, 1, 3)))), columns=COLUMNS)
    assert [column.heading for column in grid.columns] == [
        "Balance ID",
        f"{kept}Debit",
        f"{kept}Credit",
    ]
    assert [line.number for line in grid.lines] == [3]


@pytest.mark.parametrize("delimiter", "\t;,")
@pytest.mark.parametrize("mark", ['"', "〃", "''", "ditto", "Idem"])
@pytest.mark.parametrize("count", [1, 2, 3])
@pytest.mark.parametrize("row", ["{n}|5|{m}", "{m}|{n}|x", "{n}|{m}|{m}"])
def test_ditto_marks_repeat_the_cell_above(delimiter, mark, count, row):
    def text(mark):
        lines = [row.format(n=n, m=mark if n else "9") for n in range(count + 1)]
        return "\n".join(["|".join(HEADER), *lines, ""]).replace("|", delimiter)

    assert read(text(mark)).rows == read(text("9")).rows


@pytest.mark.parametrize(
    "rows", ['1,5,"Spring\n2,6,screens 12"', '1,5,"a\n2,6,b\n3,7,c"', '1,5,"\n2,6,12"']
)
def test_stray_quotes_never_swallow_a_row(rows):
    with pytest.raises(SheetError, match="row 2 opens a cell that runs on"):
        read(f"Balance ID,Amount,Memo\n{rows}")


def test_a_memo_of_several_lines_stays_whole():
    for memo in ("Spring\nbudget, 500 more", "\nlate, again\n", ", and so on"):
        (row,) = read(f'Balance ID,Amount,Memo\n1,5,"{memo}"').rows
        assert read_text(row["memo"]) == memo.strip()
