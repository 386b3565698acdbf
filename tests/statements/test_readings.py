from datetime import UTC, date, datetime, timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from balances.models import Balance
from balances.signals import balances_read
from balances.statements.models import Basis, Note
from finance_portal.accounts.models import Account
from tests.statements.books import APRIL, FEBRUARY, JANUARY, MARCH, figures, line


def test_the_first_read_after_the_turn_stands_for_it(spring, books, world):
    world.spend(spring.id, 7)
    books.read("2027-03-01 05:10")
    found = line(FEBRUARY, spring)
    assert found.spent == 300
    assert found.end_read_at - datetime(2027, 3, 1, 5, 2, tzinfo=UTC) < timedelta(minutes=1)


def test_later_reads_write_nothing(spring, books):
    books.go("2027-03-02 12:00")
    account = Account.objects.get()
    with CaptureQueriesContext(connection) as queries:
        balances_read.send(Balance, account=account, began_at=books.world.now())
    ours = [query["sql"] for query in queries if "statements_" in query["sql"]]
    assert [sql.split()[0] for sql in ours] == ["SELECT"]


def test_a_read_that_is_too_late_gives_an_estimate(spring, books, world):
    books.read_sharp("2027-04-01 00:00")
    world.spend(spring.id, 120)
    books.read_sharp("2027-04-01 10:00")
    assert figures(MARCH, spring) == (1050, 0, 0, 48, 1002)
    assert figures(APRIL, spring) == (1002, 0, 0, 72, 930)
    march, april = line(MARCH, spring), line(APRIL, spring)
    assert (march.notes, april.notes) == ([Note.ESTIMATED], [Note.ABSORBS])
    assert march.remarks.endswith("is an estimate. It can be off by up to $72.00.")
    assert (march.has_exception, april.has_exception) == (True, False)


def test_an_estimate_puts_no_spend_after_a_balance_has_ended(books, world):
    balance = books.add("Winter", 100, end_date=date(2027, 1, 25))
    books.read()
    world.spend(balance.id, 60)
    books.read("2027-02-20 12:00")
    assert (line(JANUARY, balance).spent, line(JANUARY, balance).doubt) == (60, 60)


@pytest.mark.parametrize(("read_at", "doubt"), [("04:29", None), ("04:31", 7)])
def test_a_reading_far_from_midnight_says_so(spring, books, world, read_at, doubt):
    world.spend(spring.id, 7)
    books.read(f"2027-04-01 {read_at}")
    found = line(MARCH, spring)
    assert (found.doubt, found.estimated, found.has_exception) == (doubt, bool(doubt), False)


def test_a_read_just_within_three_hours_serves(spring, books, world):
    world.spend(spring.id, 7)
    books.read("2027-04-01 06:59")
    assert figures(MARCH, spring) == (1050, 0, 0, 7, 1043)


def test_the_last_read_before_an_outage_serves_if_it_was_close(spring, books, world):
    world.spend(spring.id, 7)
    books.read("2027-04-01 03:50")
    books.go("2027-04-03 12:00")
    world.spend(spring.id, 9)
    books.read()
    assert (line(MARCH, spring).spent, line(APRIL, spring).spent) == (7, 9)
    assert line(MARCH, spring).end_read_at.hour == 3


def test_the_same_spend_on_both_sides_proves_every_turn_between(spring, books):
    books.read("2027-05-20 12:00")
    assert figures(MARCH, spring) == figures(APRIL, spring) == (1050, 0, 0, 0, 1050)
    assert line(APRIL, spring).end_basis == Basis.UNCHANGED


def test_before_the_portal_was_installed_only_no_spend_is_known(books):
    used, unused = books.add("Used", 100, spent=1), books.add("Unused", 100)
    books.read("2027-02-15 12:00")
    assert figures(JANUARY, used) == (0, 100, 0, None, None)
    assert figures(FEBRUARY, used) == (99, 0, 0, 0, 99)
    assert line(FEBRUARY, used).notes == [Note.OPENED]
    assert figures(FEBRUARY, unused) == (100, 0, 0, 0, 100)
