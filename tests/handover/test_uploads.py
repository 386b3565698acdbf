"""Uploads by account have no preview, so they use only what the sheet shows."""

import io

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from balances.billing.pdfs import contacts
from balances.handover.by_account import read_sheet
from balances.handover.models import Customer
from finance_portal.core.errors import PortalError
from finance_portal.sheets.text import read_text
from tests.sheets.workbooks import Corrected, Struck, Tab, ods, xls, xlsx

HEADER = ["Account ID", "Email"]
ROWS = [HEADER, ["1", "ap@example.com"]]
KEEPS = "An account with no other row keeps what it had: remove that on the account's page."


def read(content):
    return read_sheet(
        content, column=contacts.COLUMN, accounts=[*"1234"], read=lambda cell, *_: read_text(cell)
    )


@pytest.mark.parametrize("save", [xlsx, xls, ods])
def test_rows_out_of_view_are_left_out_and_named(save):
    rows = [*ROWS, ["2", "b"], ["3", Struck("c")], [Struck("unknown"), "d"], ["4", None]]
    assert read(save(Tab(rows, hidden_rows=(3, 6)))) == (
        {"1": "ap@example.com"},
        ["Left out row 3: hidden or filtered out.", "Left out rows 4, 5: struck through.", KEEPS],
    )


def test_a_merged_cell_is_struck_through_in_all_its_rows():
    rows = [*ROWS, ["2", Struck("b")], ["3", None]]
    assert read(xlsx(Tab(rows, merged=((3, 2, 4, 2),)))) == (
        {"1": "ap@example.com"},
        ["Left out rows 3, 4: struck through.", KEEPS],
    )


def test_what_is_hidden_and_not_needed_is_no_obstacle():
    shown = Tab([[*HEADER, "Region"], [*ROWS[1], "North"]], hidden_columns=(3,))
    values, notes = read(xlsx(Tab([HEADER, ["1", "old"]], "Old", hidden=True), shown))
    assert values == {"1": "ap@example.com"}
    assert notes[-1] == "Did not read hidden sheet “Old”."


@pytest.mark.parametrize(
    ("tabs", "why"),
    [
        ([Tab(ROWS, hidden_columns=(2,))], "column “Email” is hidden"),
        ([Tab(ROWS, hidden_columns=(1,))], "column “Account ID” is hidden"),
        ([Tab([[key, Struck(cell)] for key, cell in ROWS])], "column “Email” is struck through"),
        ([Tab([HEADER, ["1", Corrected("old@example.com ", "ap@example.com")]])], "Row 2.*struck"),
        ([Tab([["Notes"]]), Tab(ROWS, "Old", hidden=True)], "hidden sheet: “Old”. Upload a file"),
        ([Tab(ROWS), Tab(ROWS, "Old")], "“Funds”, “Old”. Upload a file"),
    ],
)
def test_any_other_doubt_refuses_the_file(tabs, why):
    with pytest.raises(PortalError, match=why):
        read(xlsx(*tabs))


def test_a_conditional_strike_refuses_the_file():
    book = openpyxl.load_workbook(io.BytesIO(xlsx(Tab(ROWS))))
    book.active.conditional_formatting.add("A2:B2", FormulaRule(["$C2"], font=Font(strike=True)))
    book.save(file := io.BytesIO())
    with pytest.raises(PortalError, match="conditional format"):
        read(file.getvalue())


def test_both_pages_save_only_what_is_shown(shop, approver, signed_in):
    client, key = signed_in(approver), shop.balance.account_id
    for page, heading in (("billing:upload_contacts", "Email"), ("handover:numbers", "Customer")):
        cells = ["ap@example.com", Struck("left@example.com"), "hidden@example.com"]
        tab = Tab([["Account ID", heading], *([key, cell] for cell in cells)], hidden_rows=(4,))
        file = SimpleUploadedFile("list.xlsx", xlsx(tab))
        text = client.post(reverse(page), {"file": file}, follow=True).text
        assert "Left out row 4: hidden or filtered out. Left out row 3: struck through." in text
    assert contacts.of(key) == [Customer.objects.get().number] == ["ap@example.com"]
