from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import pytest
import time_machine

from finance_portal.sandbox import SpendProfile

MONDAY = datetime(2030, 1, 7, tzinfo=UTC)


def day(number):
    return MONDAY + timedelta(days=number)


@pytest.fixture
def spender(scene):
    def spender(deposited, **fields):
        return scene.add_balance(
            account_id="acme",
            name="Spender",
            deposited=deposited,
            created_at=MONDAY,
            profile=SpendProfile(Decimal(100)),
            **fields,
        )

    return spender


def test_spend_averages_the_daily_figure_and_peaks_at_weekends(scene, spender):
    id = spender(None).id
    days = [scene.spent_at(id, day(n + 1)) - scene.spent_at(id, day(n)) for n in range(182)]
    assert 98 < sum(days) / len(days) < 102
    assert min(days[5::7]) > max(days[1::7])


def test_spend_stops_at_the_deposit_and_resumes_after_a_top_up(scene, spender):
    balance = spender(Decimal(300))
    with time_machine.travel(day(10), tick=False) as clock:
        assert (balance.spent, scene.status(balance)) == (300, "ended")
        scene.change_funds(balance.id, 1000)
        assert (balance.spent, scene.status(balance)) == (300, "active")
        clock.move_to(day(11))
        assert 380 < balance.spent < 420
    assert [scene.deposited_at(balance.id, day(n)) for n in (-1, 9, 10)] == [0, 300, 1300]
    assert [scene.spent_at(balance.id, day(n)) for n in (-1, 9)] == [0, 300]


def test_spend_keeps_within_the_dates_and_an_extension_leaves_the_past_alone(scene, spender):
    id = spender(None, start_date=date(2030, 1, 10), end_date=date(2030, 1, 11)).id
    assert scene.spent_at(id, day(3)) == 0
    total = scene.spent_at(id, day(6))
    assert scene.spent_at(id, day(30)) == total > 0
    with time_machine.travel(day(20), tick=False):
        scene.edit_balance(id, end_date=None)
    assert scene.spent_at(id, day(20)) == total < scene.spent_at(id, day(21))


def test_booked_spend_is_no_write(scene):
    balance = scene.balances["main"]
    scene.spend("main", Decimal("-0.10"))
    assert (balance.spent, balance.updated_at, scene.ledger) == (250, balance.created_at, [])


def test_a_misspelt_field_is_an_error(scene):
    with pytest.raises(TypeError, match="po_numbr"):
        scene.edit_balance("main", po_numbr="P")
