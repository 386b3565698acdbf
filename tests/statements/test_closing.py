from datetime import date

import pytest
from django.db import IntegrityError

from balances.statements import services
from balances.statements.models import Closing, Line, Note
from balances.statements.services import CannotClose, CannotReopen
from finance_portal.audit.models import Entry
from finance_portal.core.errors import NotAllowed
from finance_portal.sandbox import Fault
from tests.statements.books import FEBRUARY, JANUARY, MARCH, close, exported, figures, line, reopen
from tests.support.actions import in_parallel, limit, refresh


def test_a_closed_month_does_not_move(spring, books, world, approver):
    before = exported("statement", JANUARY)
    close(approver, JANUARY)
    world.edit_balance(spring.id, name="Renamed", po_number="PO-2")
    books.read()
    assert exported("statement", JANUARY) == [row | {"status": "Closed"} for row in before]
    assert Entry.objects.get(action="statement.closed").after["Closing, USD"] == "$900.00"


def test_a_late_entry_falls_in_the_next_open_month_until_reopening(spring, books, world, approver):
    close(approver, JANUARY)
    close(approver, FEBRUARY)
    with world.acting(at=spring.created_at.replace(day=20)):
        world.change_funds(spring.id, 40)
    books.read()
    assert figures(JANUARY, spring) == (0, 1000, 0, 100, 900)
    assert figures(MARCH, spring) == (1050, 40, 0, 0, 1090)
    assert line(MARCH, spring).notes == [Note.LATE]

    reopen(approver, FEBRUARY)
    assert figures(FEBRUARY, spring) == (900, 540, 50, 300, 1090)
    assert figures(MARCH, spring) == (1090, 0, 0, 0, 1090)
    reopen(approver, JANUARY)
    assert figures(JANUARY, spring) == (0, 1040, 0, 100, 940)
    assert figures(FEBRUARY, spring) == (940, 500, 50, 300, 1090)


def test_a_balance_found_after_closing_comes_in_whole(spring, books, approver):
    close(approver, JANUARY)
    close(approver, FEBRUARY)
    found = books.add("Found late", 200, spent=20, created_at=spring.created_at)
    books.read()
    assert len(exported("statement", FEBRUARY)) == 1
    assert figures(MARCH, found) == (0, 200, 0, 20, 180)
    assert line(MARCH, found).notes == [Note.FIRST]


def test_months_before_the_first_lead_up_to_its_frozen_opening(books, world, approver):
    old = books.add("Old", 100)
    books.read("2027-02-01 05:02")
    books.read("2027-03-01 05:02")
    close(approver, FEBRUARY)
    with world.acting(at=old.created_at.replace(day=20)):
        world.change_funds(old.id, 40)
    books.read()
    assert line(JANUARY, old).closing == line(FEBRUARY, old).opening == 100
    assert line(MARCH, old).added == 40


@pytest.mark.parametrize(
    ("month", "why"),
    [
        (FEBRUARY, "Close January 2027 first"),
        (MARCH, "has not ended"),
        (date(2026, 12, 1), "before the portal's first month"),
    ],
)
def test_months_close_in_order(spring, approver, month, why):
    with pytest.raises(CannotClose, match=why):
        close(approver, month)
    assert Entry.objects.get(action="statement.close_refused").outcome == "refused"


def test_a_month_must_have_ended_and_been_read_in_every_zone(books, world, approver):
    world.add_account(name="Pacific", time_zone="America/Los_Angeles")
    books.read()
    books.read("2027-02-01 07:59")
    with pytest.raises(CannotClose, match="has not ended"):
        close(approver, JANUARY)
    books.go("2027-02-01 08:01")
    with pytest.raises(CannotClose, match="yet to be read for 1 account"):
        close(approver, JANUARY)
    books.read()
    assert close(approver, JANUARY).closed_at


def test_history_must_be_loaded(books, approver):
    books.add("Spring", 10)
    refresh()
    books.go("2027-02-01 05:02")
    refresh()
    with pytest.raises(CannotClose, match="not been loaded yet for 1 balance"):
        close(approver, JANUARY, accept=1)


def test_history_must_have_caught_up(books, world, sandbox, approver):
    balance = books.add("Spring", 10)
    books.read()
    sandbox.options.history_lag = 600
    books.go("2027-02-01 04:57")
    world.change_funds(balance.id, 5)
    books.read("2027-02-01 05:02")
    with pytest.raises(CannotClose, match="not caught up"):
        close(approver, JANUARY, accept=1)
    assert not Closing.objects.exists()
    books.read("2027-02-01 05:10")
    close(approver, JANUARY)
    assert line(JANUARY, balance).added == 15


def test_exceptions_must_be_accepted_and_stay_as_they_were(books, world, approver):
    balance = books.add("Spring", 10, spent=1)
    books.read()
    books.go("2027-02-02 12:00")
    with pytest.raises(CannotClose, match="1 balance with an exception"):
        close(approver, JANUARY)
    close(approver, JANUARY, accept=1)
    world.spend(balance.id, 2)
    books.read()
    assert line(JANUARY, balance).closing == line(FEBRUARY, balance).opening == 9
    assert line(FEBRUARY, balance).spent == 2


def test_only_an_approver_of_every_account_closes_or_reopens(spring, books, make_user, approver):
    limited = make_user("lena", "approver")
    limit(limited, books.account)
    close(approver, JANUARY)
    for user in (limited, make_user("otto", "operator")):
        with pytest.raises(NotAllowed):
            close(user, FEBRUARY)
        with pytest.raises(NotAllowed):
            reopen(user, JANUARY)


def test_reopening_needs_a_reason_and_goes_backwards(spring, approver):
    close(approver, JANUARY)
    close(approver, FEBRUARY)
    with pytest.raises(CannotReopen, match="Reopen February 2027 first"):
        reopen(approver, JANUARY)
    with pytest.raises(CannotReopen, match="Say why"):
        reopen(approver, FEBRUARY, " ")
    reopen(approver, FEBRUARY, "Credit note 17")
    entry = Entry.objects.get(action="statement.reopened")
    assert (entry.note, entry.before["Closing, USD"]) == ("Credit note 17", "$1,050.00")
    with pytest.raises(CannotReopen, match="is not closed"):
        reopen(approver, FEBRUARY)


def test_two_approvers_close_a_month_once(spring, approver, admin):
    results = in_parallel(lambda: close(approver, JANUARY), lambda: close(admin, JANUARY))
    assert sorted(type(result).__name__ for result in results) == ["CannotClose", "Closing"]
    assert Closing.objects.count() == Line.objects.count() == 1


def test_a_closing_that_died_counts_for_nothing(spring, books, approver):
    Closing.objects.create(month=JANUARY, closed_by=approver, last_entry_id=0)
    kept = close(approver, JANUARY)
    books.go("2027-03-03 12:00")
    services.forget_abandoned()
    assert list(Closing.objects.all()) == [kept]


def test_the_database_refuses_a_line_that_does_not_add_up(spring, approver):
    close(approver, JANUARY)
    with pytest.raises(IntegrityError):
        Line.objects.update(added=1)


def test_a_history_that_stays_unreadable_becomes_an_exception(books, sandbox, approver):
    stuck = books.add("Stuck", 100)
    sandbox.faults.add("history", Fault.FORBIDDEN, times=None)
    refresh()
    books.go("2027-02-01 05:02")
    refresh(full=True, complete=False)
    with pytest.raises(CannotClose, match="for 1 balance, such as Stuck of Alder Foods"):
        close(approver, JANUARY, accept=1)

    for _ in range(5):
        refresh(full=True, complete=False)

    with pytest.raises(CannotClose, match="1 balance with an exception"):
        close(approver, JANUARY)
    close(approver, JANUARY, accept=1)
    assert line(JANUARY, stuck).notes == [Note.HISTORY_LOST]
