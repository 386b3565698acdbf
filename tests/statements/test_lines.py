from datetime import date
from decimal import Decimal

from balances.statements.models import Note
from tests.statements.books import FEBRUARY, JANUARY, MARCH, exported, figures, line, lines
from tests.support.actions import refresh


def test_months_chain_up_to_today(spring, books, world):
    books.go("2027-03-09 12:00")
    world.spend(spring.id, Decimal("0.25"))
    books.read()
    assert figures(JANUARY, spring) == (0, 1000, 0, 100, 900)
    assert figures(FEBRUARY, spring) == (900, 500, 50, 300, 1050)
    assert figures(MARCH, spring) == (1050, 0, 0, Decimal("0.25"), Decimal("1049.75"))
    assert lines(date(2026, 12, 1)) == {}


def test_an_entry_falls_in_the_month_of_the_accounts_zone(books, world):
    tokyo = world.add_account(name="Zelkova", currency="JPY", time_zone="Asia/Tokyo")
    west, east = books.add("West", 10), books.add("East", 10, account_id=tokyo.id)
    books.go("2027-01-31 20:00")
    for balance in (west, east):
        world.change_funds(balance.id, 5)
    books.read()
    assert (line(JANUARY, west).added, line(JANUARY, east).added) == (15, 10)
    assert lines(FEBRUARY).keys() == {east.id}


def test_uncapped_shows_spend_only(books, world):
    balance = books.add("Always on", None, spent=70)
    books.read()
    assert figures(JANUARY, balance) == (None, None, None, 70, None)
    assert not line(JANUARY, balance).has_exception
    assert exported("statement", JANUARY)[0]["reason"] == "Uncapped: it holds no funds."


def test_a_cap_brings_in_what_earlier_spend_leaves_of_it(books, world):
    balance = books.add("Always on", None, spent=70)
    books.read("2027-02-01 05:02")
    world.cap(balance.id, 500)
    world.spend(balance.id, 30)
    books.read()
    assert figures(FEBRUARY, balance) == (None, 0, 0, 30, 400)
    assert line(FEBRUARY, balance).capping == 430
    assert line(JANUARY, balance).uncapped_spent == 70


def test_uncapping_takes_the_funds_out(spring, books, world):
    world.change_funds(spring.id, 10)
    world.uncap(spring.id)
    world.spend(spring.id, 5000)
    books.read()
    found = line(MARCH, spring)
    assert figures(MARCH, spring) == (1050, 10, 0, 5000, None)
    assert (found.capping, found.uncapped_spent, found.notes) == (-1060, 5000, [Note.UNCAPPED])


def test_value_add_is_no_deposit(spring, books, world):
    world.add_value(spring.id, 75)
    books.read()
    assert figures(MARCH, spring) == (1050, 0, 0, 0, 1050)
    assert line(MARCH, spring).value_add == 75


def test_funds_are_left_only_once_the_end_date_has_passed(books):
    balance = books.add("Winter", 100, spent=40, end_date=date(2027, 1, 31))
    books.read("2027-01-31 20:00")
    assert line(JANUARY, balance).left_on_ended is None
    books.read("2027-02-01 05:02")
    assert line(JANUARY, balance).left_on_ended == line(FEBRUARY, balance).left_on_ended == 60


def test_an_ended_empty_balance_leaves_later_statements(books):
    balance = books.add("Winter", 100, spent=100, end_date=date(2027, 1, 20))
    books.read("2027-02-01 05:02")
    assert balance.id in lines(JANUARY)
    assert lines(FEBRUARY) == {}


def test_spend_can_fall_and_can_pass_the_deposit(spring, books, world):
    world.spend(spring.id, -20)
    over = books.add("Over", 10, spent=12)
    books.read()
    assert figures(MARCH, spring) == (1050, 0, 0, -20, 1070)
    assert line(MARCH, spring).notes == [Note.SPEND_FELL]
    assert (line(MARCH, over).closing, line(MARCH, over).notes) == (-2, [Note.OVERSPENT])


def test_a_gone_balance_keeps_its_funds_as_an_exception(spring, books, world):
    books.add("Other", 1)
    del world.balances[spring.id]
    books.go("2027-03-05 12:00")
    refresh()
    assert figures(MARCH, spring) == (1050, 0, 0, 0, 1050)
    assert line(MARCH, spring).notes == [Note.GONE]
    assert line(FEBRUARY, spring).notes == []


def test_history_that_is_not_loaded_gives_no_zeros(books):
    books.add("Spring", 1000, spent=5)
    refresh()
    (row,) = exported("statement", JANUARY)
    assert [row[key] for key in ("opening", "added", "removed", "closing")] == [None] * 4
    assert (row["spent"], row["reason"]) == ("5.00", Note.NO_HISTORY.label)


def test_a_deposit_without_history_is_a_difference_from_its_month_on(spring, books, world):
    books.go("2027-03-09 12:00")
    world.change_funds(spring.id, 33)
    spring.history.pop()
    books.read()
    assert line(MARCH, spring).notes == [Note.HISTORY_BEHIND]
    books.read("2027-03-09 13:00")
    found = line(MARCH, spring)
    assert (found.added, found.difference, found.notes) == (0, 33, [Note.DIFFERENCE])
    assert line(FEBRUARY, spring).difference == 0
