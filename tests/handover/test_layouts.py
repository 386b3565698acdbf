import csv
import hashlib
import io
from decimal import Decimal
from zipfile import ZipFile

import pytest
from django.core.management import CommandError, call_command

from balances.handover.models import Customer, Handover, Layout
from balances.statements.models import LedgerAccount, Purpose
from finance_portal.audit.models import Entry
from tests.statements.books import FEBRUARY, JANUARY, close, reopen, set_codes, total

PLAIN = "Code = {ledger_account}\nAmount = {amount}\nCurrency = {currency}"


@pytest.fixture
def closed(spring, approver):
    set_codes()
    close(approver, JANUARY)
    close(approver, FEBRUARY)


@pytest.fixture
def hand_over(tmp_path):
    def run(layout, month="2027-01", name="journal.csv", **options):
        call_command(
            "export", "journal", month=month, layout=layout, output=tmp_path / name, **options
        )
        return (tmp_path / name).read_bytes()

    return run


def rows(content):
    return list(csv.DictReader(io.StringIO(content.decode())))


@pytest.mark.parametrize(
    ("layout", "expected"),
    [
        (
            "netsuite",
            [
                "External ID,Subsidiary,Date,Currency,Account,Debit,Credit,Memo,Name",
                "J2701-1-000001,,01/31/2027,USD,1000,1000.00,,DESCRIPTION,C-7",
                "J2701-1-000001,,01/31/2027,USD,2000,,1000.00,DESCRIPTION,",
            ],
        ),
        (
            "Xero",
            [
                "*Narration,*Date,Description,*AccountCode,*TaxRate,*Amount,"
                "TrackingName1,TrackingOption1,TrackingName2,TrackingOption2",
                "Retail media J2701-1-000001,31/01/2027,DESCRIPTION,1000,Tax Exempt,1000.00,,,,",
                "Retail media J2701-1-000001,31/01/2027,DESCRIPTION,2000,Tax Exempt,-1000.00,,,,",
            ],
        ),
        (
            "QuickBooks",
            [
                "Journal No.,Journal Date,Account Name,Description,Debits,Credits,Name",
                "J2701-1-000001,01/31/2027,Receivable from advertisers,DESCRIPTION,1000.00,,C-7",
                "J2701-1-000001,01/31/2027,Advertisers' unspent funds,DESCRIPTION,,1000.00,",
            ],
        ),
    ],
)
def test_the_presets(closed, books, hand_over, layout, expected):
    Customer.objects.create(account_id=books.account.id, number="C-7")
    content = hand_over(layout)
    text = content.decode().replace('"Funds added: Alder Foods, Spring, PO-1"', "DESCRIPTION")
    assert text.splitlines()[:3] == expected
    digest = hashlib.sha256(content).hexdigest()
    assert Handover.objects.get().sha256 == digest
    assert Entry.objects.get(action="journal.handed_over").after["SHA-256"] == digest


def test_a_second_hand_over_needs_a_word_and_has_only_what_is_new(
    closed, spring, books, world, approver, hand_over
):
    first = hand_over("Xero", "2027-02")
    with pytest.raises(CommandError, match=r"handed over as Xero by the command line.*--again"):
        hand_over("NetSuite", "2027-02")
    assert hand_over("Xero", "2027-02", again=True) == first
    with world.acting(at=spring.created_at.replace(month=2)):
        world.change_funds(spring.id, 40)
    books.read()
    reopen(approver, FEBRUARY)
    close(approver, FEBRUARY, accept=1)
    assert [row["*Amount"] for row in rows(hand_over("Xero", "2027-02"))] == ["40.00", "-40.00"]


def test_what_is_refused(spring, books, approver, hand_over, tmp_path):
    def refused(why, layout="Xero", **options):
        with pytest.raises(CommandError, match=why):
            hand_over(layout, **options)

    refused("January 2027 is not closed")
    books.account.name = "Łódź Foods"
    books.read()
    close(approver, JANUARY)
    refused(r"No ledger account is set for: Advertisers' unspent funds \(Retailer, USD\), Media")
    set_codes()
    refused("The layouts are NetSuite, QuickBooks, Xero", "Sage")
    refused("file is CSV", name="journal.xlsx")
    Layout.objects.create(name="Old", columns=f"{PLAIN}\nWho = {{account_name}}", encoding="cp1252")
    refused("has no “Ł”, as in “Łódź Foods”", "Old")
    Layout.objects.create(name="Strict", columns=f"{PLAIN}\nWho = {{customer_number}}")
    refused("Łódź Foods has no customer number", "Strict")
    Layout.objects.create(name="Short", columns=PLAIN, most_rows=3)
    refused("this journal is 2 files", "Short")
    Layout.objects.create(name="Tight", columns=PLAIN, most_rows=3, summary=True)
    refused("An entry has 3 rows", "Tight")
    assert (Handover.objects.count(), list(tmp_path.iterdir())) == (0, [])


def test_files_are_split_by_currency_and_between_entries(books, world, approver, hand_over):
    tokyo = world.add_account(name="Zelkova", currency="JPY", time_zone="Asia/Tokyo")
    for number in range(3):
        books.add(f"West {number}", 10 + number)
    books.add("East", 500, account_id=tokyo.id)
    books.read()
    books.read("2027-02-01 05:02")
    set_codes()
    close(approver, JANUARY)
    Layout.objects.create(name="Small", columns=PLAIN, per_currency=True, most_rows=6)
    with ZipFile(io.BytesIO(hand_over("Small", name="all.zip"))) as archive:
        found = {
            name: [r["Amount"] for r in rows(archive.read(name))] for name in archive.namelist()
        }
    assert found == {
        "journal-2027-01-small-JPY.csv": ["500", "-500"],
        "journal-2027-01-small-USD-part001.csv": ["10.00", "-10.00", "11.00", "-11.00"],
        "journal-2027-01-small-USD-part002.csv": ["12.00", "-12.00"],
    }


def test_a_summary_in_a_german_form(closed, hand_over):
    LedgerAccount.objects.filter(purpose=Purpose.REVENUE).update(code="Too late")
    Layout.objects.create(
        name="Summe",
        columns="Beleg = {number}\nTag = {date}\nKonto = {ledger_account}\nBetrag = {amount}\n"
        "Kunde = {receivable_customer:5}\nFirma = -1",
        date_format="D.M.YY",
        delimiter="semicolon",
        decimal_comma=True,
        encoding="utf-16",
        has_header=False,
        per_currency=True,
        summary=True,
    )
    assert hand_over("summe", "2027-02").decode("utf-16").splitlines() == [
        "S2702-1-USD;28.2.27;1000;450,00;Alder;-1",
        "S2702-1-USD;28.2.27;2000;-150,00;;-1",
        "S2702-1-USD;28.2.27;3000;-300,00;;-1",
    ]


def test_text_stays_text_and_fractions_of_a_cent_are_carried(books, world, approver, hand_over):
    balance = books.add("=HYPERLINK(1)\nrow", None)
    books.read()
    set_codes()
    Layout.objects.create(name="Plain", columns=f"{PLAIN}\nName = {{name}}")
    found = []
    for month, read_at in ((JANUARY, "2027-02-01 05:02"), (FEBRUARY, "2027-03-01 05:02")):
        world.spend(balance.id, Decimal("1.004"))
        books.read(read_at)
        close(approver, month)
        found += rows(hand_over("Plain", f"{month:%Y-%m}"))
    assert [row["Amount"] for row in found[::2]] == ["1.00", "1.01"]
    assert (total(found, "Amount"), found[0]["Name"]) == (0, "'=HYPERLINK(1) row")


def test_an_admin_edits_a_preset(closed, admin, signed_in, hand_over):
    client, path = signed_in(admin), "/admin/handover/layout/add/"
    form = client.get(path, {"preset": "NetSuite"}).context["adminform"].form.initial
    form = {name: value for name, value in form.items() if value is not None}
    for wrong, why in [
        ({"columns": "Code"}, "Line 1: Write it as a header"),
        ({"columns": f"{PLAIN}\nWho = {{account.__class__}}"}, "Line 4: A field is written like"),
        ({"columns": f"{PLAIN}\nWho = {{who}}"}, "There is no field {who}"),
        ({"columns": "Code = {ledger_account}\nDebit = {debit}"}, "both {debit} and {credit}"),
        ({"columns": "Code = {ledger_account}\nSum = {amount}"}, "or one file per currency"),
        ({"date_format": "%d.%m.%Y"}, "like DD.MM.YYYY"),
    ]:
        assert why in client.post(path, form | wrong).text
    form["columns"] = form["columns"].replace("Subsidiary =", "Subsidiary = Harbour Stores")
    assert client.post(path, form).status_code == 302
    assert "Another layout has this name" in client.post(path, form | {"name": "netsuite"}).text
    assert "Harbour Stores" in Entry.objects.get(action="layout.added").after["Columns"]
    assert rows(hand_over("NetSuite"))[0]["Subsidiary"] == "Harbour Stores"


def test_customer_numbers_are_typed_or_uploaded(books, world, approver, signed_in):
    other = world.add_account(name="Birch")
    books.read()
    client = signed_in(approver)
    client.post(f"/accounts/{other.id}/customer-number/", {"number": " 0042 "})
    assert "0042" in client.get(f"/accounts/{other.id}/").text
    listed = b"".join(client.get("/exports/customer-numbers/?format=csv")).decode("utf-8-sig")
    filled = listed.replace("Alder Foods,", "Alder Foods,C-7")

    page = client.post(
        "/customer-numbers/", {"cells": f"{filled}1,Elm,9\n{other.id},Birch,43"}
    ).text
    assert "Nothing was saved. Row 4: There is no such account" in page
    assert "Row 5: An earlier row gives Birch another number" in page
    assert Customer.objects.count() == 1
    page = client.post("/customer-numbers/", {"cells": filled}, follow=True).text
    assert "You changed 1 customer number." in page
    assert sorted(map(str, Customer.objects.all())) == ["0042", "C-7"]
    assert Entry.objects.filter(action="customer_number.set").count() == 2
