"""What the statement and the journal take from a report."""

from decimal import Decimal

import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext

from balances.billing.amounts import reconciling
from balances.billing.amounts.lines import Billing
from balances.billing.amounts.services import CannotAccept, accept_difference
from balances.billing.models import Tie
from balances.billing.reports import selectors, versions
from balances.statements import corrections
from balances.statements.models import Basis, Purpose, Terms, TermsRule, TieOut
from finance_portal.audit.models import Entry
from finance_portal.core.errors import NotAllowed
from tests.billing.formulas import confirm, fee
from tests.billing.support import row, store_report
from tests.statements.books import FEBRUARY, JANUARY, close, credited, entries, exported, line
from tests.statements.conftest import books, spring
from tests.support.actions import mirrored

__all__ = ["books", "spring"]

INSIDE = fee("SSP", in_spend=True)


def report(month, balance, media, ssp="0", on_top="0", **cells):
    store_report(month, row(balance, media, further={"SSP": ssp, "Service": on_top}, **cells))


def charges(month):
    return [each for each in entries(month) if each[0].startswith(("Fees", "Spend not"))]


def tie(month):
    return Tie.objects.get(month=month)


@pytest.fixture
def outage(books, world):
    """100 were spent before it, and 120 during it: half, by the estimate, before midnight."""
    balance = books.add("Spring", 1000, po_number="PO-1")
    books.read()
    world.spend(balance.id, 100)
    books.read_sharp("2027-01-31 23:00")
    world.spend(balance.id, 120)
    books.read_sharp("2027-02-01 11:00")
    return balance


def test_fees_and_credits_are_posted_apart_and_leave_the_funds_alone(spring, admin, approver):
    report(JANUARY, spring, "85", ssp="10", on_top="4", credit="5")
    assert charges(JANUARY) == []

    confirm(admin, INSIDE, "Service", credit_in_spend=True)
    close(approver, JANUARY)

    assert charges(JANUARY) == [
        ("Fees within spend", Purpose.REVENUE, Purpose.FEE_REVENUE, 10),
        ("Fees on top of spend", Purpose.RECEIVABLE, Purpose.FEE_REVENUE, 4),
        ("Spend not billed", Purpose.NOT_BILLED, Purpose.RECEIVABLE, 5),
    ]
    assert credited(Purpose.FUNDS, JANUARY) == line(JANUARY, spring).closing == 900
    found = TieOut.objects.get()
    assert (found.ties, found.revenue, found.fees, found.fees_on_top) == (True, 100, 10, 4)


def test_in_arrears_the_receivable_is_what_is_billed(spring, admin):
    TermsRule.objects.create(terms=Terms.ARREARS)
    store_report(
        JANUARY,
        row(spring, "80", credit="5", further={"SSP": "10", "Service": "4", "Ours": "3"}),
        row(spring, "7", unbillable=True),
    )
    ours = fee("Ours", billed=False, in_spend=True)
    inside = {"credit_in_spend": True, "unbillable_in_spend": True}
    confirm(admin, INSIDE, "Service", ours, less_credit=True, **inside)

    (amount,) = Billing(JANUARY).amounts()
    assert -credited(Purpose.UNBILLED, JANUARY) == amount.to_invoice == 89


def test_a_late_report_and_its_restatement_are_caught_up_on_their_months_terms(
    spring, admin, approver
):
    close(approver, JANUARY)
    january = exported("journal", JANUARY)
    TermsRule.objects.create(terms=Terms.NOT_OURS, since=FEBRUARY)
    confirm(admin, INSIDE, "Service")
    report(FEBRUARY, spring, "270", ssp="30")
    report(JANUARY, spring, "90", ssp="10")
    assert charges(FEBRUARY) == [("Fees within spend", Purpose.REVENUE, Purpose.FEE_REVENUE, 10)]

    report(JANUARY, spring, "92", ssp="8")
    assert credited(Purpose.FEE_REVENUE, JANUARY, FEBRUARY) == 8
    assert exported("journal", JANUARY) == january

    TermsRule.objects.update(terms=Terms.ARREARS, restates=True)
    close(approver, FEBRUARY)
    assert credited(Purpose.FEE_REVENUE, JANUARY, FEBRUARY, terms="In arrears") == 38
    assert credited(Purpose.REVENUE, JANUARY, FEBRUARY) == 362
    assert all(each.ties for each in TieOut.objects.all())


def test_a_report_that_differs_posts_nothing_until_an_approver_accepts_it(
    spring, admin, approver, operator
):
    confirm(admin, INSIDE, "Service")
    report(JANUARY, spring, "60", ssp="6")
    asked = {"month": JANUARY, "balance_id": spring.id, "reason": "Criteo's ticket 7"}
    assert charges(JANUARY) == []
    with pytest.raises(NotAllowed):
        accept_difference(actor=operator, difference=Decimal(-34), **asked)
    with pytest.raises(CannotAccept, match="no longer what was shown"):
        accept_difference(actor=approver, difference=Decimal(-3), **asked)

    accept_difference(actor=approver, difference=Decimal(-34), **asked)
    assert credited(Purpose.FEE_REVENUE, JANUARY) == 6
    assert Entry.objects.get(action="billing.difference_accepted").note == "Criteo's ticket 7"

    report(JANUARY, spring, "50", ssp="5")
    assert (tie(JANUARY).verdict, charges(JANUARY)) == ("differs", [])


def test_a_report_replaces_an_estimate_for_as_long_as_it_ties(outage, admin):
    def cutoff():
        found = line(JANUARY, outage)
        return found.spent, found.end_basis, found.has_exception

    report(JANUARY, outage, "170", ssp="17")
    assert cutoff() == (160, Basis.ESTIMATED, True)

    confirm(admin, INSIDE, "Service")
    assert cutoff() == (187, Basis.REPORTED, False)
    assert (line(FEBRUARY, outage).spent, tie(JANUARY).verdict) == (33, "ties")
    assert list(Entry.objects.get(action="statement.cutoff_from_report").after.values()) == [
        "$187.00"
    ]

    report(JANUARY, outage, "100", ssp="10")
    assert cutoff() == (110, Basis.REPORTED, False)

    report(JANUARY, outage, "210", ssp="21")
    assert (cutoff(), tie(JANUARY).verdict) == ((160, Basis.ESTIMATED, True), "differs")


def test_the_books_give_back_what_they_took_from_a_report_that_is_set_aside(outage, admin):
    confirm(admin, INSIDE)
    version = store_report(JANUARY, row(outage, "170", further={"SSP": "17"}))
    assert credited(Purpose.FEE_REVENUE, JANUARY) == 17

    versions.set_aside(actor=admin, report=version, seen=selectors.stamp(JANUARY), reason="Wrong")

    assert (line(JANUARY, outage).spent, charges(JANUARY), Tie.objects.count()) == (160, [], 0)


def test_an_approvers_figure_comes_before_the_reports(outage, approver):
    report(JANUARY, outage, "170")
    assert line(JANUARY, outage).spent == 170

    corrections.enter_cutoff(
        actor=approver, balance=mirrored(outage), month=JANUARY, spent=Decimal(130), reason="Max"
    )
    reconciling.reconcile_stale()

    assert (line(JANUARY, outage).spent, tie(JANUARY).difference) == (130, 40)


def test_a_closed_estimate_stays_and_the_next_cut_off_allows_for_it(outage, books, world, approver):
    close(approver, JANUARY, accept=1)
    books.read_sharp("2027-02-28 23:00")
    world.spend(outage.id, 60)
    books.read_sharp("2027-03-01 11:00")

    report(FEBRUARY, outage, "45")
    assert line(FEBRUARY, outage).end_basis == Basis.ESTIMATED
    report(JANUARY, outage, "190")

    assert [line(month, outage).end_spend for month in (JANUARY, FEBRUARY)] == [160, 235]
    assert "absorbs the error of last month" in tie(FEBRUARY).cause


def test_closing_makes_no_query_for_each_balance_with_fees(books, world, admin, approver):
    made = [books.add(f"Balance {number}", 500) for number in range(6)]
    books.read()
    for balance in made:
        world.spend(balance.id, 100)
    books.read("2027-02-01 05:02")
    confirm(admin, INSIDE)

    def queries(balances):
        store_report(JANUARY, *(row(each, "90", further={"SSP": "10"}) for each in balances))
        with transaction.atomic(), CaptureQueriesContext(connection) as found:
            posted = close(approver, JANUARY).postings.filter(movement="fees").count()
            transaction.set_rollback(True)
        return len(found), posted

    (few, one), (many, six) = queries(made[:1]), queries(made)
    assert (one, six, many) == (1, 6, few)


@pytest.mark.parametrize("in_spend", [True, False])
def test_the_report_says_how_much_value_add_was_spent(books, world, sandbox, admin, in_spend):
    sandbox.options.value_add_in_spent = in_spend
    balance = books.add("Spring", 1000)
    world.add_value(balance.id, 200)
    books.read()
    world.spend(balance.id, 100)
    world.spend_value_add(balance.id, 30)
    books.read("2027-02-01 05:02")

    report(JANUARY, balance, "100", value_add="30")
    confirm(admin, value_add_in_spend=in_spend)

    assert credited(Purpose.REVENUE, JANUARY) == 100
    assert credited(Purpose.FUNDS, JANUARY) == line(JANUARY, balance).closing == 900
    assert credited(Purpose.VALUE_ADD_GRANTED, JANUARY) == 170
