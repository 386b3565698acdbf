import threading
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
import time_machine
from django.db import connections

from balances.billing.models import Draft, DraftLine, Release, ReleasedLine, Report, Total
from balances.billing.runs import drafts, services
from balances.billing.runs.services import CannotRelease, ReleasedAlready
from balances.statements.models import Terms, TermsRule
from finance_portal.accounts.models import Account
from finance_portal.audit.models import Entry
from finance_portal.core.errors import NotAllowed
from tests.billing.formulas import confirm
from tests.billing.releasing import JULY, JUNE, MAY, billing, lines, release, report, spend
from tests.billing.support import store_report
from tests.support.actions import limit

__all__ = ["billing"]
pytestmark = pytest.mark.usefixtures("billing")
APRIL = date(2026, 4, 1)


def test_lines_are_numbered_and_grouped_into_documents(approver):
    store_report(
        MAY,
        spend("3", "30.004", po_number="PO-2"),
        spend("2", "20", further={"Fee": "2.5"}),
        spend("1", "10"),
        spend("4", "5", account_id="7", account_name="Ärrow", currency="JPY"),
        spend("5", "99", budget_model="Criteo"),
        spend("6", "99", unbillable=True),
    )
    made = release(approver, MAY, note="Checked")

    found = made.lines.order_by("pk").values_list("number", "document", "amount", "fees")
    assert list(found) == [
        ("B2605-1-000001", "R2605-1-000001", 5, 0),
        ("B2605-1-000002", "R2605-1-000002", 10, 0),
        ("B2605-1-000003", "R2605-1-000002", Decimal("22.5"), Decimal("2.5")),
        ("B2605-1-000004", "R2605-1-000003", 30, 0),
    ]
    entry = Entry.objects.get(action="billing.released")
    assert (entry.after["Net, USD"], entry.after["Net, JPY"]) == ("$62.50", "¥5")
    assert entry.note == "Checked"


def test_a_restatement_is_corrected_in_the_next_release(approver):
    store_report(MAY, spend("1", "100"), spend("2", "50"), spend("3", "7"))
    release(approver, MAY)
    store_report(MAY, spend("1", "90"), spend("3", "7"), spend("4", "1"))
    report(JUNE, "200")

    made = release(approver, JUNE)

    assert lines(made) == [(MAY, "4", 1), (JUNE, "1", 200), (MAY, "1", -10), (MAY, "2", -50)]
    credit = made.lines.get(amount=-10)
    assert credit.description == "Correction for May 2026, Balance 1, PO-1"
    assert (credit.type, credit.document) == ("Credit", "C2606-1-000002")
    with pytest.raises(CannotRelease, match="nothing to correct"):
        release(approver, JUNE)


def test_a_last_correction_needs_no_next_month(approver):
    report(MAY, "100")
    release(approver, MAY)
    report(MAY, "101")
    made = release(approver, MAY)
    assert (made.number, lines(made)) == ("B2605-2", [(MAY, "1", 1)])


def test_another_po_number_or_other_terms_move_what_was_billed(approver):
    report(MAY, "100")
    release(approver, MAY)
    report(MAY, "100", po_number="PO-9")
    moved = release(approver, MAY).lines.order_by("pk")
    assert list(moved.values_list("po_number", "amount")) == [("PO-1", -100), ("PO-9", 100)]

    TermsRule.objects.update(terms=Terms.PREPAID)
    credit = release(approver, MAY).lines.get()
    assert (credit.po_number, credit.amount, credit.terms) == ("PO-9", -100, Terms.ARREARS)


def test_a_new_formula_leaves_billed_months_alone(approver, admin):
    for month in (MAY, JUNE):
        report(month, "100", credit="10")
    release(approver, MAY)
    confirm(admin, "Fee", less_credit=True)
    assert lines(release(approver, JUNE)) == [(JUNE, "1", 90)]


def test_a_month_that_was_passed_over_is_caught_up_but_none_before_the_first(approver):
    report(MAY, "5")
    release(approver, MAY)
    report(JULY, "7")
    release(approver, JULY)
    report(APRIL, "4")
    report(JUNE, "6")
    report(date(2026, 2, 1), "2")

    assert services.preview(JULY).caught_up == [JUNE]
    assert lines(release(approver, JULY)) == [(JUNE, "1", 6)]
    assert lines(release(approver, date(2026, 2, 1))) == [(date(2026, 2, 1), "1", 2)]
    assert "nothing to correct" in services.preview(JULY).why_not


def test_a_month_billed_by_hand_gives_only_its_later_difference(approver):
    report(MAY, "100")
    record = release(approver, MAY, by_hand=True)
    report(MAY, "103")
    report(JUNE, "6")
    made = release(approver, JUNE)
    assert (record.number, lines(made)) == ("H2605-1", [(MAY, "1", 3), (JUNE, "1", 6)])

    services.withdraw(actor=approver, record=record, reason="It never was")
    assert lines(release(approver, JUNE)) == [(MAY, "1", 100)]
    for standing, why in ((record, "withdrawn already"), (made, "stands for good")):
        with pytest.raises(CannotRelease, match=why):
            services.withdraw(actor=approver, record=standing, reason="x")


def test_a_withdrawn_record_frees_its_month_for_a_new_formula(approver, admin):
    report(MAY, "100", credit="10")
    services.withdraw(actor=approver, record=release(approver, MAY, by_hand=True), reason="No")
    confirm(admin, "Fee", less_credit=True)
    assert lines(release(approver, MAY)) == [(MAY, "1", 90)]


def test_a_month_that_cannot_be_worked_out_is_not_credited(approver):
    report(MAY, "100")
    release(approver, MAY)
    report(MAY, "80", further={"Fee": "0", "Surcharge": "3"})
    report(JUNE, "6")
    assert list(services.preview(JUNE).left_out) == [MAY]
    assert lines(release(approver, JUNE)) == [(JUNE, "1", 6)]


def test_a_report_that_is_out_of_use_is_not_credited(approver):
    for name in ("1", "2"):
        Account.objects.create(pk=name, name=f"Store {name}", type="supply", currency="USD")
        store_report(MAY, spend(name, "100", retailer=f"Store {name}"), supply=name)
    release(approver, MAY)
    report(JULY, "7")
    for name, why in (("2", "no longer has a report of Store 2"), ("1", "has no report in use")):
        Report.objects.filter(month=MAY, supply=name).update(state=Report.State.SET_ASIDE)
        Total.objects.filter(month=MAY, report__supply=name).update(stands=False)
        plan = services.preview(JULY)
        assert (why in plan.left_out[MAY], list(plan.left_out)) == (True, [JUNE, MAY])
        assert [line.due for line in plan.lines()] == [7]


def test_only_what_was_seen_is_released_and_only_once(approver):
    report(MAY, "100")
    seen = services.preview(MAY).seal
    report(MAY, "120")
    with pytest.raises(CannotRelease, match="changed since you opened"):
        services.release(actor=approver, month=MAY, seal=seen)
    assert Entry.objects.filter(action="billing.release_refused").exists()

    report(MAY, "100")
    services.release(actor=approver, month=MAY, seal=seen)
    report(MAY, "200")
    with pytest.raises(ReleasedAlready, match="in B2605-1 already"):
        services.release(actor=approver, month=MAY, seal=seen)
    assert ReleasedLine.objects.get().amount == 100


def test_two_approvers_at_once_bill_a_correction_once(approver, admin, monkeypatch):
    """Both have read their lines before either writes."""
    report(MAY, "100")
    release(approver, MAY)
    report(MAY, "110")
    report(JUNE, "6")
    seals = {month: services.preview(month).seal for month in (MAY, JUNE)}
    both_have_read, numbered, refused = threading.Barrier(2), services._numbered, []

    def read_together(plan):
        yield from numbered(plan)
        both_have_read.wait(30)

    def press(actor, month):
        try:
            services.release(actor=actor, month=month, seal=seals[month])
        except CannotRelease as error:
            refused.append(error)
        finally:
            connections.close_all()

    monkeypatch.setattr(services, "_numbered", read_together)
    threads = [threading.Thread(target=press, args=a) for a in ((approver, MAY), (admin, JUNE))]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()

    assert (len(refused), Release.objects.count()) == (1, 2)
    assert [line.amount for line in ReleasedLine.objects.filter(corrects=True)] == [10]


def test_what_is_refused(approver, operator, admin):
    with pytest.raises(CannotRelease, match="no billing report for May 2026"):
        release(approver, MAY)
    report(MAY, "1")
    with time_machine.travel(datetime(2026, 5, 31, 23, tzinfo=UTC)):
        assert "has not ended" in services.preview(MAY).why_not
    limit(admin)
    for user in (operator, admin):
        with pytest.raises(NotAllowed):
            release(user, MAY)
    assert not Release.objects.exists()


def test_a_large_month_waits_for_the_worker(approver, monkeypatch):
    monkeypatch.setattr(drafts, "MOST_WHILE_WAITING", 2)
    monkeypatch.setattr(drafts, "AT_ONCE", 2)
    for amount in ("1", "2"):
        store_report(MAY, *(spend(str(number), amount) for number in range(3)))
        with pytest.raises(CannotRelease, match="being worked out"):
            release(approver, MAY)
        drafts.refresh()
    assert (Draft.objects.count(), DraftLine.objects.count()) == (1, 3)
    assert [line[2] for line in lines(release(approver, MAY))] == [2, 2, 2]
