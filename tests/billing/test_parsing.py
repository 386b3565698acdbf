"""Reading a report's file, without the database."""

import gzip
import io
from decimal import Decimal

import openpyxl
import pytest

from balances.billing.reports import parsing
from balances.billing.reports.columns import Unreadable
from balances.billing.reports.parsing import Parser
from tests.sheets.workbooks import Struck, Tab, xlsx

HEADER = (
    "AccountName,AccountId,AccountCurrencyCode,IsUnbillable,BalanceId,CampaignId,CampaignName,"
    "LineItemId,WorkingMediaSpend,CreditSpend,ValueAddSpend,SSP Fee"
)
ROWS = [
    "Café Été,90071992547409931,EUR,False,18446744073709551617,5,Total,51,1234.5678,0,2.5,12.25",
    "Total Care,7,EUR,True,,6,Soap,61,0.004,1,0,",
]
TEXT = "\r\n".join([HEADER, *ROWS, ""])
EXPECTED = [
    ("Café Été", "90071992547409931", "18446744073709551617", False, "1234.5678 0 2.5", "12.25"),
    ("Total Care", "7", "", True, "0.004 1 0", None),
]


def parse(content):
    parser = Parser(io.BytesIO(content.encode() if isinstance(content, str) else content))
    return parser, list(parser)


def gist(content):
    return [
        (
            line.labels.account_name,
            line.key.account_id,
            line.key.balance_id,
            line.key.unbillable,
            " ".join(f"{amount:f}" for amount in line.amounts),
            line.others.get("sspfee"),
        )
        for line in parse(content)[1]
    ]


def with_media(*cells, delimiter=","):
    rows = [["A", "7", "EUR", "No", "8", "5", "C", "51", cell, "0", "0", "0"] for cell in cells]
    return "".join(delimiter.join(row) + "\n" for row in [HEADER.split(","), *rows])


def workbook(text):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Report")
    for line in text.splitlines():
        sheet.append([float(cell) if "." in cell else cell or None for cell in line.split(",")])
    book.save(file)
    return file.getvalue()


SPELLINGS = {
    "plain": TEXT,
    **{
        name: TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")
    },
    "accents far down": (f"{HEADER}\n{' ' * 100_000}\n{' ' * 100_000}\n" + "\n".join(ROWS)).encode(
        "cp1252"
    ),
    "old Mac line ends": TEXT.replace("\r\n", "\r"),
    "no last line break": TEXT.strip(),
    "tabs": TEXT.replace(",", "\t"),
    "German": TEXT.replace(",", ";").replace(".", ",").replace("1234,", "1.234,"),
    "declared": "sep=|\n" + TEXT.replace(",", "|"),
    "a title": "Partner Billing Report\n\n" + TEXT,
    "shouted": TEXT.replace(
        HEADER, HEADER.replace("Id", "_id").replace("Spend", " spend ").upper()
    ),
    "reversed": "\n".join(",".join(line.split(",")[::-1]) for line in TEXT.splitlines()),
    "quoted": "\n".join('"' + line.replace(",", '","') + '"' for line in TEXT.splitlines()),
    "empty columns": TEXT.replace("\r\n", ",,\r\n") + ",,,,\r\n",
    "nulls": TEXT.replace("True,,", "Unbillable,null,").replace(",0,\r", ",NULL,N/A\r"),
    "formatted": TEXT.replace("1234.5678", '"€1,234.5678"').replace("0.004", "4E-3"),
    "guarded IDs": TEXT.replace(",184", ",'184").replace(",7,", ',="7",'),
    "joined": "\n".join([HEADER, ROWS[0], "\ufeff" + HEADER, ROWS[1]]),
    "totals": TEXT + "Total,,,,,,,,1234.57,1,2.5,12.25\r\n",
    "subtotals": TEXT.replace("Total Care", ",7 Total,,,,,,,1234.57,0,2.5,1\nTotal Care"),
    "workbook": workbook(TEXT),
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_each_spelling_gives_the_same_rows(name):
    assert gist(SPELLINGS[name]) == EXPECTED
    assert parse(SPELLINGS[name])[0].doubts == []


REFUSALS = {
    "The file is empty": "",
    "lacks the columns CreditSpend, ValueAddSpend": TEXT.replace("CreditS", "").replace("AddS", ""),
    "Two columns are headed “credit spend”": TEXT.replace("SSP Fee", "credit spend"),
    "not a Partner Billing Report": "Balance,Amount\n1,2\n",
    "This is a web page. The portal needs the report as CSV": "<!doctype html><p>Sign in</p>",
    "This is JSON.": '[{"AccountId": "7"}]'.encode("utf-16"),
    "This is a PDF.": b"%PDF-1.7\n\xff\xfe",
    "This is a compressed file": gzip.compress(TEXT.encode()),
    "Row 3 is cut off: it has 9 of 12 cells": TEXT[: TEXT.index("0.004") + 3],
    "Row 4 has a quotation mark": TEXT + '"Half a na',
    "Line 3 has a character that cannot be read": TEXT.encode("utf-16")[:-7],
    "Line 4 has more than": TEXT + "x," * 200_000,
    "cut off in the last cell of row 7": HEADER + f"\n{ROWS[0]}" * 5 + f"\n{ROWS[0][:-1]}",
    "Row 2 has more cells than the header": TEXT.replace("Café Été", "Café, Été"),
    "Row 2, BalanceId: Excel damaged the ID": TEXT.replace("18446744073709551617", "1.84467E+19"),
    "up to 100 retailers": f"RetailerName,{HEADER}"
    + "".join(f"\n{n},{ROWS[0]}" for n in range(101)),
    "Row 3 has no account ID": TEXT.replace(",7,", ",,"),
    "Row 3, AccountId: “7/8” is not an ID": TEXT.replace(",7,", ",7/8,"),
    "Row 2, AccountCurrencyCode": TEXT.replace("EUR", "Euro"),
    "Row 3, IsUnbillable: “Perhaps”": TEXT.replace("True", "Perhaps"),
    "Row 2, WorkingMediaSpend: “NaN” is not an amount": with_media("NaN"),
    "“n/a” is not an amount": with_media("n/a"),
    "“12 or so” is not an amount": with_media("12 or so"),
    "is not in EUR": with_media("£12"),
    "is too large": with_media("1e30"),
    "Row 3, WorkingMediaSpend: “1,5”": with_media("1.5", "1,5", delimiter=";"),
    "may have decimals or thousands": with_media("1.250", delimiter=";"),
}


@pytest.mark.parametrize("cause", REFUSALS)
def test_a_refusal_names_its_cause(cause):
    with pytest.raises(Unreadable) as refusal:
        parse(REFUSALS[cause])
    assert cause in str(refusal.value)


@pytest.mark.parametrize(
    ("cells", "delimiter", "first"),
    [
        (["1.250"], ",", "1.25"),
        (["1.250", "0.5"], ";", "1.25"),
        (["1.250", "0,5"], ";", "1250"),
        (["(3.50)"], ",", "-3.5"),
        (["0." + "1" * 60], ",", "0." + "1" * 60),
    ],
)
def test_the_file_says_what_its_numbers_mean(cells, delimiter, first):
    assert parse(with_media(*cells, delimiter=delimiter))[1][0].amounts[0] == Decimal(first)


def test_a_total_that_the_rows_do_not_reach_is_a_doubt():
    parser, lines = parse(TEXT + "Grand total,,,,,,,,2000,1,2.5,\n")
    assert len(lines) == 2
    assert parser.notes == ["Left out 1 row of totals."]
    assert "Row 4 gives a total of 2,000" in parser.doubts[0]


def test_further_columns_are_kept_and_only_those_of_numbers_may_be_fees():
    more = [",SSP Fee %,Region,RetailerId,FeesPaid", ",10%,North,77,1", ",10%,5,77,2"]
    parser, lines = parse("\n".join(map("".join, zip([HEADER, *ROWS], more, strict=True))))
    assert parser.figures == {"sspfee", "feespaid"}
    assert parser.columns.further["sspfeepercent"] == "SSP Fee %"
    assert (lines[0].others["region"], lines[0].others["retailerid"]) == ("North", "77")


def test_a_line_item_is_one_however_a_spreadsheet_wrote_it():
    rewritten = ROWS[1].replace(",6,Soap,61,", ",6.0,Soap\xa0,'61,")
    first, second = parse("\n".join([HEADER, ROWS[1], rewritten]))[1]
    assert first.item == second.item == ("6", "Soap", "61", "")


def test_too_many_rows_are_refused(monkeypatch):
    monkeypatch.setattr(parsing, "MOST_ROWS", 1)
    with pytest.raises(Unreadable, match="up to 1 rows"):
        parse(TEXT)


CELLS = [line.split(",") for line in (HEADER, *ROWS)]


@pytest.mark.parametrize(
    ("tabs", "doubts"),
    [
        ([Tab(CELLS[:2], "Old", hidden=True), Tab(CELLS)], []),
        (
            [Tab(CELLS, hidden_rows=(3,), hidden_columns=(9,))],
            [
                "Counted row 3, which the sheet hides or filters out.",
                "Read column I, which the sheet hides.",
            ],
        ),
        (
            [Tab([*CELLS[:2], [*map(Struck, CELLS[2])]])],
            ["Counted row 3, which the sheet strikes through."],
        ),
        (
            [Tab([["Notes"]]), Tab(CELLS, "Old", hidden=True)],
            ["Read the sheet “Old”, which is hidden."],
        ),
        ([Tab(CELLS), Tab(CELLS[:2], "May")], ["Did not read sheet “May”, with like headings."]),
    ],
)
def test_a_workbook_that_shows_something_else_is_read_whole_and_doubted(tabs, doubts):
    content = xlsx(*tabs)
    assert (gist(content), parse(content)[0].doubts) == (EXPECTED, doubts)
