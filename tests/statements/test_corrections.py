from datetime import date
from decimal import Decimal

import pytest

from balances.statements import corrections
from balances.statements.corrections import CannotCorrect
from balances.statements.models import Note, Purpose
from finance_portal.audit.models import Entry
from finance_portal.core.errors import NotAllowed, PortalError
from tests.statements.books import (
    APRIL,
    FEBRUARY,
    JANUARY,
    MARCH,
    close,
    credited,
    entries,
    figures,
    line,
    lines,
)
from tests.support.actions import limit, mirrored

FUNDS, RECEIVABLE = Purpose.FUNDS, Purpose.RECEIVABLE


@pytest.fixture
def winter(books, world):
    """It ended in January with 60 left. It is now early on 1 February."""
    balance = books.add("Winter", 100, spent=40, end_date=date(2027, 1, 20))
    books.add("Other", None)
    books.read()
    books.read("2027-02-01 05:02")
    return balance


def settle(user, balance, month=JANUARY, kind="refunded", amount=60, reason="Credit note 17"):
    corrections.record_leftover(
        actor=user,
        balance=mirrored(balance),
        month=month,
        kind=kind,
        amount=Decimal(amount),
        reason=reason,
    )


def test_an_approver_enters_the_true_spend(books, world, approver, operator):
    balance = books.add("Spring", 1000, spent=100)
    books.read()
    world.spend(balance.id, 120)
    books.read("2027-02-03 12:00")

    def enter(spent, user=approver, month=JANUARY, reason="Criteo's report"):
        corrections.enter_cutoff(
            actor=user, balance=mirrored(balance), month=month, spent=Decimal(spent), reason=reason
        )

    for arguments, why in [
        ({"spent": 99}, "had spent [$]100.00"),
        ({"spent": 2200}, "not reported more than [$]220.00"),
        ({"spent": "150.001"}, "decimal places"),
        ({"spent": 150, "reason": " "}, "Give a reason"),
        ({"spent": 150, "month": FEBRUARY}, "has not ended"),
        ({"spent": 150, "user": operator}, "approver role"),
    ]:
        with pytest.raises(PortalError, match=why):
            enter(**arguments)
    enter(150)
    assert (line(JANUARY, balance).spent, line(FEBRUARY, balance).spent) == (150, 70)
    assert line(JANUARY, balance).notes == [Note.ENTERED]
    entry = Entry.objects.get(action="statement.cutoff_entered")
    assert (entry.note, *entry.after.values()) == ("Criteo's report", "$150.00")
    close(approver, JANUARY)
    with pytest.raises(CannotCorrect, match="not an open month"):
        enter(160)


def test_leftovers_are_settled_in_the_books_only(winter, books, world, approver):
    settle(approver, winter, amount=45)
    settle(approver, winter, kind="written_off", amount=15)
    close(approver, JANUARY)
    assert figures(JANUARY, winter) == (0, 100, 60, 40, 0)
    assert entries(JANUARY)[2:] == [
        ("Refund", FUNDS, RECEIVABLE, 45),
        ("Write-off", FUNDS, Purpose.WRITTEN_OFF, 15),
    ]
    assert (winter.deposited, winter.id in lines(FEBRUARY)) == (100, False)
    assert Entry.objects.filter(action="statement.leftover_recorded").count() == 2

    # Tidying up at Criteo afterwards takes nothing out twice, and new funds are new.
    books.go("2027-02-10 12:00")
    world.change_funds(winter.id, -60)
    books.read()
    assert entries(FEBRUARY) == []
    world.change_funds(winter.id, 500)
    books.read()
    assert entries(FEBRUARY) == [("Funds added", RECEIVABLE, FUNDS, 500)]


def test_late_spend_or_a_withdrawal_reverses_a_write_off(winter, books, world, approver):
    settle(approver, winter, kind="written_off")
    close(approver, JANUARY)
    world.spend(winter.id, 10)
    books.read("2027-03-01 05:02")
    close(approver, FEBRUARY)
    assert line(FEBRUARY, winter).closing == credited(FUNDS, JANUARY, FEBRUARY) == 0
    assert credited(Purpose.WRITTEN_OFF, JANUARY, FEBRUARY) == 50
    arguments = {"actor": approver, "balance": mirrored(winter), "month": MARCH, "reason": "Wrong"}
    corrections.withdraw_leftovers(**arguments)
    assert entries(MARCH) == [("Write-off", Purpose.WRITTEN_OFF, FUNDS, 50)]
    with pytest.raises(CannotCorrect, match="No refund or write-off stands"):
        corrections.withdraw_leftovers(**arguments)


def test_what_cannot_be_settled(winter, books, world, approver, make_user):
    running = books.add("Running", 100)
    elsewhere = world.add_account(name="Elm")
    books.read()
    limit(outsider := make_user("lena", "approver"), elsewhere)
    with pytest.raises(NotAllowed):
        settle(outsider, winter)
    with pytest.raises(CannotCorrect, match="ended or vanished"):
        settle(approver, running, FEBRUARY)
    for amount in (0, -1, 61, "NaN"):
        with pytest.raises(CannotCorrect, match=r"at most [$]60\.00"):
            settle(approver, winter, amount=amount)
    settle(approver, winter, FEBRUARY, amount=50)
    with pytest.raises(CannotCorrect, match=r"at most [$]10\.00"):
        settle(approver, winter, JANUARY)


@pytest.mark.parametrize("vanished", [False, True])
def test_an_entered_figure_stands_until_something_is_read(winter, books, world, approver, vanished):
    close(approver, JANUARY)
    balance = books.add("Spring", 1000, spent=100)
    books.read()
    if vanished:
        del world.balances[balance.id]
        books.read()
    books.go("2027-04-05 12:00")
    corrections.enter_cutoff(
        actor=approver, balance=mirrored(balance), month=FEBRUARY, spent=Decimal(130), reason="x"
    )
    assert [line(month, balance).spent for month in (FEBRUARY, MARCH, APRIL)] == [130, 0, 0]


def test_fractions_of_a_cent_are_settled_with_the_rest(winter, books, world, approver):
    world.spend(winter.id, Decimal("0.004"))
    books.read()
    settle(approver, winter, FEBRUARY, amount=60)
    assert line(FEBRUARY, winter).closing == 0


def test_money_on_a_vanished_balance_is_left_over(winter, books, world, approver, signed_in):
    close(approver, JANUARY)
    balance = books.add("Spring", 1000, spent=100)
    books.read()
    assert line(FEBRUARY, balance).leftover is None
    del world.balances[balance.id]
    books.read("2027-02-10 12:00")
    books.read("2027-03-01 05:02")
    assert (line(FEBRUARY, balance).leftover, balance.end_date) == (900, None)
    page = signed_in(approver).get("/statements/2027-02/month-end/").text
    assert "Record what became of any money on it" in page

    with pytest.raises(CannotCorrect, match=r"at most [$]900\.00"):
        settle(approver, balance, FEBRUARY, amount=901)
    settle(approver, balance, FEBRUARY, amount=850)
    close(approver, FEBRUARY, accept=1)
    assert entries(FEBRUARY)[-1] == ("Refund", FUNDS, RECEIVABLE, 850)
    assert line(MARCH, balance).leftover == 50
    settle(approver, balance, MARCH, kind="written_off", amount=50)
    assert entries(MARCH) == [("Write-off", FUNDS, Purpose.WRITTEN_OFF, 50)]
    assert credited(FUNDS, FEBRUARY, MARCH, balance_id=balance.id) == 0
