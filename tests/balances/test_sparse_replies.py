"""What a reply to a write leaves out is unknown, not empty."""

from datetime import date

import pytest

from finance_portal.sandbox import rendering
from tests.support.actions import funds, make, mirrored, refresh
from tests.support.proposals import edit

END = date(2031, 1, 31)
LEFT_OUT = ("endDate", "status", "privateMarketBillingType", "spendType", "memo")


@pytest.fixture
def balance(shop, world, monkeypatch):
    world.edit_balance(shop.second.id, end_date=END)
    refresh()
    whole = rendering.written_balance

    def sparse(*args, **kwargs):
        reply = whole(*args, **kwargs)
        for name in LEFT_OUT:
            del reply["data"]["attributes"][name]
        return reply

    monkeypatch.setattr(rendering, "written_balance", sparse)
    return shop.second


def test_the_mirror_keeps_what_it_knew(balance, operator):
    make(operator, funds(balance, 5))

    stored = mirrored(balance)
    assert (stored.deposited, stored.end_date) == (505, END)
    assert (stored.standing, stored.editable) == ("active", True)


def test_an_end_date_that_we_cleared_is_gone(balance, operator):
    change = make(operator, edit(balance, end_date=""))

    assert (change.state, change.note, mirrored(balance).end_date) == ("applied", "", None)
