"""Whatever happened during a month, its journal can be posted."""

import re
from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.db import DatabaseError

from balances.models import Balance
from balances.statements import chasing, thinning
from balances.statements.models import (
    Closing,
    Coding,
    LedgerAccount,
    Note,
    Posting,
    Purpose,
    Terms,
    TermsRule,
    TieOut,
    ValueAddRule,
)
from balances.statements.services import CannotClose
from finance_portal.audit.models import Entry
from finance_portal.sandbox import Fault
from finance_portal.sync.models import Job
from finance_portal.sync.runner import Runner
from finance_portal.sync.services import refresh_now
from tests.statements.books import (
    APRIL,
    FEBRUARY,
    JANUARY,
    MARCH,
    close,
    credited,
    entries,
    exported,
    figures,
    line,
    reopen,
    set_codes,
)
from tests.support.actions import refresh
from tests.support.database import run_sql

FUNDS, REVENUE, RECEIVABLE = Purpose.FUNDS, Purpose.REVENUE, Purpose.RECEIVABLE


@pytest.fixture(autouse=True)
def _every_closing_ties(db):
    yield
    assert all(each.ties for each in TieOut.objects.all())


def test_old_balances_open_when_they_are_first_seen(books, world, approver):
    old = books.add("Old", 1000, spent=300, created_at=world.now() - timedelta(days=60))
    recent = books.add("Recent", 50, spent=5, created_at=world.now() - timedelta(days=3))
    books.read()
    world.change_funds(old.id, 200)
    world.spend(old.id, 80)
    world.spend(recent.id, 1)
    books.read("2027-02-01 05:02")
    close(approver, JANUARY)
    assert figures(JANUARY, old) == (700, 200, 0, 80, 820)
    assert entries(JANUARY) == [
        ("Opening", Purpose.OPENING, FUNDS, 700),
        ("Funds added", RECEIVABLE, FUNDS, 200),
        ("Spend", FUNDS, REVENUE, 80),
        ("Opening", Purpose.OPENING, FUNDS, 45),
        ("Spend", FUNDS, REVENUE, 1),
    ]
    assert TieOut.objects.get().spent_before_opening == 5
    assert exported("journal", date(2026, 12, 1)) == []


def test_a_balance_found_late_brings_no_years_of_revenue(spring, books, world, approver):
    close(approver, JANUARY)
    close(approver, FEBRUARY)
    books.add("Found", 900, spent=600, created_at=world.now() - timedelta(days=700))
    books.read()
    assert entries(MARCH) == [("Opening", Purpose.OPENING, FUNDS, 300)]


def test_an_outage_over_midnight_loses_no_revenue(spring, books, world, approver):
    world.spend(spring.id, 500)
    books.read_sharp("2027-04-01 00:59")
    world.spend(spring.id, 120)
    born = books.add("Born in the outage", 100, spent=60)
    books.read_sharp("2027-04-01 07:01")
    books.read("2027-05-01 04:01")
    for month in (JANUARY, FEBRUARY):
        close(approver, month)
    with pytest.raises(CannotClose, match="2 balances with an exception"):
        close(approver, MARCH)
    close(approver, MARCH, accept=2)
    close(approver, APRIL)
    assert (line(MARCH, spring).spent, line(MARCH, born).spent) == (560, 30)
    assert (credited(REVENUE, MARCH), credited(REVENUE, APRIL)) == (590, 90)


def test_a_closed_month_keeps_its_codes_and_names(spring, books, world, approver):
    revenue = LedgerAccount.objects.create(purpose=REVENUE, code="4100", name="Media")
    close(approver, JANUARY)
    funds = LedgerAccount.objects.create(purpose=FUNDS, code="2400", name="Deferred")
    for account in (revenue, funds):
        account.code = account.name = "Edited"
        account.save()
    books.account.name = "Birch Foods"
    world.edit_balance(spring.id, name="Renamed", po_number="PO-2")
    books.read()
    rows = exported("journal", JANUARY)
    assert [row["ledger_account"] for row in rows] == [None, "2400", "2400", "4100"]
    for name in ("journal", "statement", "statement-totals"):
        assert {row["account_name"] for row in exported(name, JANUARY)} == {"Alder Foods"}
    assert {(row["name"], row["po_number"]) for row in rows} == {("Spring", "PO-1")}
    assert exported("journal", FEBRUARY)[1]["ledger_account"] == "Edited"


def test_the_database_refuses_to_alter_the_journal(spring, approver):
    set_codes()
    close(approver, JANUARY)
    for statement in (
        "UPDATE statements_posting SET amount = 1",
        "DELETE FROM statements_posting",
        "UPDATE statements_coding SET code = '9'",
        "DELETE FROM statements_coding",
        "UPDATE statements_closing SET closed_at = NULL",
        "DELETE FROM statements_closing",
    ):
        with pytest.raises(DatabaseError, match="cannot be changed"):
            run_sql(statement)
    assert (Posting.objects.count(), Coding.objects.count()) == (2, 3)


def test_closing_again_adds_only_the_difference(spring, books, world, approver):
    def postings():
        return [row for row in exported("journal", JANUARY) if row["number"]]

    drafted = postings()
    close(approver, JANUARY)
    first = postings()
    with world.acting(at=spring.created_at.replace(day=20)):
        world.change_funds(spring.id, 40)
    books.read()
    close(approver, FEBRUARY, accept=1)
    for month in (FEBRUARY, JANUARY):
        reopen(approver, month)
    assert [row["status"] for row in postings()] == ["Closed"] * 4 + ["Open"] * 2
    for month in (JANUARY, FEBRUARY):
        close(approver, month, accept=1)
    rows = postings()
    assert rows[:4] == first
    assert entries(JANUARY)[2:] == [("Funds added", RECEIVABLE, FUNDS, 40)]
    assert entries(FEBRUARY)[-1] == ("Funds added", FUNDS, RECEIVABLE, 40)
    assert [row["number"] for row in rows[::2]] == [
        "J2701-1-000001",
        "J2701-1-000002",
        "J2701-2-000001",
    ]
    for key in ("number", "entry"):
        assert len({row[key] for row in rows + drafted}) == 5
    assert all(re.fullmatch("[A-Z0-9-]{1,16}", row["number"]) for row in drafted)


@pytest.mark.parametrize("read_at_midnight", [True, False])
def test_a_month_has_the_labels_of_its_end(spring, books, world, approver, read_at_midnight):
    books.go("2027-03-20 12:00")
    world.edit_balance(spring.id, name="Spring, extended")
    if read_at_midnight:
        books.read("2027-04-01 04:01")
    books.go("2027-04-02 12:00")
    spring.billing = "billByCriteo"
    world.edit_balance(spring.id, po_number="PO-2")
    world.spend(spring.id, 50 if read_at_midnight else 0)
    books.read()
    for month in (JANUARY, FEBRUARY, MARCH):
        close(approver, month)
    labels = [
        (it.name, it.po_number, it.billed_by)
        for it in (line(m, spring) for m in (FEBRUARY, MARCH, APRIL))
    ]
    assert labels == [
        ("Spring", "PO-1", "Retailer"),
        ("Spring, extended", "PO-1", "Retailer"),
        ("Spring, extended", "PO-2", "Criteo"),
    ]
    assert entries(APRIL) == [("Reclassification", FUNDS, RECEIVABLE, 1050)]
    assert credited(FUNDS, JANUARY, FEBRUARY, MARCH, APRIL, billed_by="Retailer") == 0


def test_funds_follow_their_biller_to_its_ledger_account(spring, books, world):
    TermsRule.objects.create(billed_by="Criteo", terms=Terms.PREPAID)
    LedgerAccount.objects.create(purpose=FUNDS, code="2400", name="Ours")
    LedgerAccount.objects.create(purpose=FUNDS, billed_by="Criteo", code="2410", name="Criteo's")
    spring.billing = "billByCriteo"
    books.read("2027-03-09 12:00")
    rows = [(r["ledger_account"], r["debit"], r["credit"]) for r in exported("journal", MARCH)]
    assert rows == [("2400", "1050.00", None), ("2410", None, "1050.00")]


def test_each_balance_is_booked_on_its_terms(books, world):
    invoiced = world.add_account(name="Invoiced")
    cap = books.add("Cap", 3000, account_id=invoiced.id, end_date=date(2027, 1, 20))
    theirs = books.add("Managed", 30_000, billing="billByCriteo", account_id=invoiced.id)
    budget = books.add("Co-op", 500, retailer_id="77")
    books.read()
    TermsRule.objects.create(account_id=invoiced.id, terms=Terms.ARREARS)
    for balance in (cap, theirs, budget):
        world.spend(balance.id, 640 if balance is cap else 10)
    books.read("2027-02-01 05:02")
    assert entries(JANUARY) == [("Spend", Purpose.UNBILLED, REVENUE, 640)]
    assert line(JANUARY, cap).leftover is None


@pytest.mark.parametrize(
    ("terms", "restates", "receivable", "unbilled", "revenue"),
    [
        (Terms.ARREARS, False, 100, 300, 400),
        (Terms.ARREARS, True, 0, 400, 400),
        (Terms.NOT_OURS, False, 100, 0, 100),
        (Terms.NOT_OURS, True, 0, 0, 0),
    ],
)
def test_a_change_of_terms_is_reclassified(
    spring, approver, admin, signed_in, terms, restates, receivable, unbilled, revenue
):
    close(approver, JANUARY)
    form = {"billed_by": "Retailer", "terms": terms, "since": "2027-02", "restates": restates}
    client, path = signed_in(admin), "/admin/statements/termsrule/add/"
    assert 'value="2027-02"' in client.get(path).text
    assert "YYYY-MM" in client.post(path, form | {"since": "February"}).text
    assert client.post(path, form).status_code == 302
    assert "have terms from that month already" in client.post(path, form).text
    assert Entry.objects.get(action="terms.added").after["From"] == "February 2027"
    close(approver, FEBRUARY)
    sums = [credited(p, JANUARY, FEBRUARY) for p in (FUNDS, RECEIVABLE, Purpose.UNBILLED, REVENUE)]
    assert sums == [0, -receivable, -unbilled, revenue]
    TermsRule.objects.create(terms=Terms.PREPAID, since=MARCH)
    assert entries(MARCH) == [("Reclassification", RECEIVABLE, FUNDS, 1050)]


@pytest.mark.parametrize("in_spent", [True, False])
def test_value_add_that_is_spent_is_no_revenue(spring, books, world, sandbox, approver, in_spent):
    sandbox.options.value_add_in_spent = in_spent
    world.add_value(spring.id, 200)
    world.spend(spring.id, 1050)
    world.spend_value_add(spring.id, 150)
    books.read("2027-03-10 12:00")
    assert figures(MARCH, spring) == (1050, 0, 0, 1050, 0)
    books.go("2027-03-10 13:00")
    world.change_funds(spring.id, 500)
    books.read()
    books.read("2027-04-01 04:01")
    books.go("2027-04-20 12:00")
    thinning.thin()
    for month in (JANUARY, FEBRUARY, MARCH):
        close(approver, month)
    assert figures(MARCH, spring) == (1050, 500, 0, 1050, 500)
    assert (credited(REVENUE, MARCH), credited(FUNDS, JANUARY, FEBRUARY, MARCH)) == (1050, 500)
    assert credited(Purpose.VALUE_ADD_GRANTED, MARCH) == (50 if in_spent else 200)


def test_an_admin_can_say_that_spend_includes_value_add(spring, books, world, sandbox):
    sandbox.options.value_add_in_spent = True
    ValueAddRule.objects.create(in_spend=True)
    books.go("2027-03-05 12:00")
    world.add_value(spring.id, 200)
    for paid, given, so_far in ((150, 150, 150), (300, 50, 450)):
        world.spend(spring.id, paid)
        world.spend_value_add(spring.id, given)
        books.read(world.now() + timedelta(days=1))
        assert credited(REVENUE, MARCH) == so_far
        assert line(MARCH, spring).closing == 1050 - so_far


def test_funds_removed_from_under_spend_are_no_value_add(spring, books, world):
    world.add_value(spring.id, 200)
    world.change_funds(spring.id, -1100)
    books.read("2027-03-10 12:00")
    assert figures(MARCH, spring) == (1050, 0, 1100, 0, -50)


@pytest.mark.parametrize("how", ["forbidden", "last balance gone"])
def test_spend_that_was_seen_is_posted_when_reads_stop(
    spring, books, world, sandbox, approver, how
):
    world.spend(spring.id, 70)
    books.read("2027-03-20 12:00")
    if how == "forbidden":
        sandbox.options.forbidden_accounts = {books.account.id}
    else:
        del world.balances[spring.id]
    for moment in ("2027-03-21 12:00", "2027-04-02 12:00", "2027-05-02 12:00"):
        books.go(moment)
        refresh_now()
    for month in (JANUARY, FEBRUARY):
        close(approver, month)
    close(approver, MARCH, accept=1)
    assert entries(MARCH) == [("Spend", FUNDS, REVENUE, 70)]
    assert line(MARCH, spring).doubt == 980
    close(approver, APRIL)
    assert Note.ACCEPTED in line(APRIL, spring).notes


def test_lost_history_still_ties_and_gives_way_to_the_real_one(books, world, sandbox, approver):
    stuck = books.add("Stuck", 100)
    sandbox.faults.add("history", Fault.FORBIDDEN, times=6)
    refresh()
    books.go("2027-01-20 12:00")
    world.change_funds(stuck.id, 30)
    world.spend(stuck.id, 20)
    books.go("2027-02-01 04:59")
    refresh_now(full=True)
    books.go("2027-02-01 05:02")
    for _ in range(5):
        refresh_now(full=True)
    close(approver, JANUARY, accept=1)
    assert (credited(FUNDS, JANUARY), credited(REVENUE, JANUARY)) == (110, 20)
    books.read()
    assert figures(FEBRUARY, stuck) == (110, 0, 0, 0, 110)
    assert entries(FEBRUARY) == []


def test_a_late_entry_is_fetched_by_routine_refreshes(spring, books, world, approver):
    world.change_funds(spring.id, 33)
    late = spring.history.pop()
    for moment in ("2027-03-30 12:00", "2027-03-30 13:00", "2027-04-01 04:01", "2027-05-01 04:01"):
        books.go(moment)
        refresh_now()
    for month, accept in ((JANUARY, 0), (FEBRUARY, 0), (MARCH, 1), (APRIL, 0)):
        close(approver, month, accept)
    assert line(APRIL, spring).notes == [Note.DIFFERENCE, Note.ACCEPTED]
    assert exported("journal", APRIL) == []
    spring.history.append(late)
    books.go("2027-05-02 12:00")
    Runner().work()
    assert entries(date(2027, 5, 1)) == [("Funds added", RECEIVABLE, FUNDS, 33)]
    assert Balance.objects.get().history_gap == 0
    assert Job.objects.get(feed="history").due_at is None


def test_waiting_for_history_has_an_end(books, world, approver):
    balance = books.add("Spring", 10)
    books.read()
    world.change_funds(balance.id, 5)
    late = balance.history.pop()
    books.read("2027-02-01 05:02")
    # As release 1.0 left it when consent lapsed.
    Job.objects.filter(feed="history").update(due_at=None)
    with pytest.raises(CannotClose, match="After a day at most"):
        close(approver, JANUARY, accept=1)
    books.go("2027-02-02 06:00")
    close(approver, JANUARY, accept=1)
    balance.history.append(late)
    chasing.chase_forgotten()
    Runner().work()
    assert line(FEBRUARY, balance).added == 5


def test_a_refused_closing_leaves_nothing(books, approver):
    books.add("Spring", 10, spent=Decimal(1))
    books.read()
    books.go("2027-02-02 12:00")
    with pytest.raises(CannotClose):
        close(approver, JANUARY)
    assert (Closing.objects.count(), Posting.objects.count()) == (0, 0)
