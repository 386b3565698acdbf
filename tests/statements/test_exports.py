import csv
import json
from datetime import timedelta

import openpyxl
import pytest
from django.core.management import CommandError, call_command

from balances.statements.models import LedgerAccount, Purpose
from finance_portal.audit.models import Entry
from finance_portal.core.errors import PortalError
from tests.statements.books import FEBRUARY, JANUARY, MARCH, close, exported, total
from tests.support.actions import limit


def test_the_command_writes_every_format(spring, tmp_path):
    for what, name in [("statement", "a.json"), ("statement", "a.xlsx"), ("journal", "a.csv")]:
        call_command("export", what, month="2027-02", output=tmp_path / name)
    (row,) = json.loads((tmp_path / "a.json").read_text())
    keys = ("balance_id", "currency", "opening", "added", "removed", "spent", "closing")
    expected = [spring.id, "USD", "900.00", "500.00", "50.00", "300.00", "1050.00"]
    assert [row[key] for key in keys] == expected
    assert row["end_read_at"].startswith("2027-03-01T00:02")
    cells = dict(zip(*openpyxl.load_workbook(tmp_path / "a.xlsx").active.values, strict=True))
    assert (cells["Balance ID"], cells["Closing"]) == (spring.id, 1050)
    journal = list(csv.DictReader((tmp_path / "a.csv").read_text("utf-8-sig").splitlines()))
    assert total(journal, "Debit") == total(journal, "Credit") == 850


@pytest.mark.parametrize(
    ("month", "why"),
    [(None, "YYYY-MM"), ("2027-13", "YYYY-MM"), ("0001-01", "YYYY-MM"), ("2999-12", "not begun")],
)
def test_a_bad_month_is_named(db, month, why):
    with pytest.raises(CommandError, match=why):
        call_command("export", "statement", month=month)


def test_the_journal_uses_the_closest_ledger_account(spring):
    for purpose, code, more in [
        (Purpose.FUNDS, "2400", {}),
        (Purpose.FUNDS, "2401", {"currency": "USD"}),
        (Purpose.FUNDS, "2402", {"billed_by": "Criteo"}),
        (Purpose.REVENUE, "4100", {"currency": "USD"}),
        (Purpose.REVENUE, "4101", {"billed_by": "Retailer"}),
    ]:
        LedgerAccount.objects.create(purpose=purpose, code=code, name="Any", **more)
    rows = exported("journal", FEBRUARY)
    assert [(r["movement"], r["ledger_account"], r["debit"], r["credit"]) for r in rows] == [
        ("Funds added", None, "500.00", None),
        ("Funds added", "2401", None, "500.00"),
        ("Funds removed", "2401", "50.00", None),
        ("Funds removed", None, None, "50.00"),
        ("Spend", "2401", "300.00", None),
        ("Spend", "4101", None, "300.00"),
    ]
    assert rows[0]["problem"] == "No ledger account is set for: Receivable from advertisers."
    assert {row["date"] for row in rows} == {"2027-02-28"}


def test_the_journal_lists_what_it_cannot_post(spring, books, world):
    books.go("2027-03-09 12:00")
    world.spend(spring.id, 7)
    world.change_funds(spring.id, 33)
    spring.history.pop()
    books.read("2027-04-05 12:00")
    books.read("2027-04-05 13:00")
    *spend, difference = exported("journal", MARCH)
    assert [(row["movement"], row["estimated"]) for row in spend] == [("Spend", True)] * 2
    assert (difference["debit"], difference["credit"], difference["number"]) == (None, None, None)
    assert "+$33.00" in difference["problem"]


def test_a_total_with_unknown_figures_still_adds_up(books):
    books.add("New", 50, spent=5)
    books.read()
    books.add("Old", 100, spent=30, created_at=books.world.now() - timedelta(days=5))
    books.read("2027-02-10 12:00")
    (row,) = exported("statement-totals", JANUARY)
    keys = ("opening", "added", "funded_spent", "unreconciled", "closing")
    assert [row[key] for key in keys] == ["0.00", "150.00", "5.00", "-100.00", "45.00"]
    assert (row["no_opening"], row["no_funded_spent"], row["no_closing"]) == (0, 1, 1)


@pytest.mark.parametrize("name", ["statement", "statement-totals", "journal"])
def test_a_limited_user_exports_only_their_accounts(books, world, viewer, approver, name):
    other = world.add_account(name="Other")
    books.add("Mine", 10)
    books.add("Theirs", 20, account_id=other.id)
    books.read()
    books.read("2027-02-01 05:02")
    limit(viewer, books.account)
    assert {row["account_name"] for row in exported(name, JANUARY, viewer)} == {"Alder Foods"}
    close(approver, JANUARY)
    assert {row["account_name"] for row in exported(name, JANUARY, viewer)} == {"Alder Foods"}
    with pytest.raises(PortalError, match="no such account"):
        exported(name, JANUARY, viewer, account=other.id)


def test_an_admin_sets_ledger_accounts_and_it_is_audited(admin, signed_in):
    client, form = signed_in(admin), {"purpose": "revenue", "code": "4100", "name": "Media"}
    assert client.post("/admin/statements/ledgeraccount/add/", form).status_code == 302
    assert "already exists" in client.post("/admin/statements/ledgeraccount/add/", form).text
    assert Entry.objects.get(action="ledger_account.added").after["Code"] == "4100"


def test_the_workbook_states_its_totals_and_the_age_of_an_open_month(spring, tmp_path):
    call_command("export", "statement", "--month=2027-02", f"--output={tmp_path}/s.xlsx")

    about = [
        cell
        for row in openpyxl.load_workbook(tmp_path / "s.xlsx").worksheets[1].values
        for cell in row
    ]
    assert "Read from Criteo" in about
    assert 1050 in about
