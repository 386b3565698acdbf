from datetime import timedelta
from decimal import Decimal

import pytest

from balances.alerts import thresholds, watching
from balances.alerts.models import Alert
from finance_portal.changes import outside
from finance_portal.changes.models import OutsideChange
from finance_portal.sandbox import Fault, Operation
from tests.alerts.rounds import look, mail_to, watch
from tests.forecasts.past import has_spent
from tests.support.actions import funds, in_parallel, make, mirrored, refresh, work
from tests.support.outages import time_out_quickly

LOW = [("low_funds", "Summer")]


def test_low_funds_fire_once_clear_on_a_top_up_and_can_fire_again(quiet, world, operator):
    assert watch() == []
    world.spend(quiet.second.id, 460)
    refresh()
    in_parallel(watching.watch, watching.watch)
    assert look() == LOW
    make(operator, funds(quiet.second, 500))
    assert watch() == []
    world.spend(quiet.second.id, 500)
    assert look() == LOW
    assert Alert.objects.count() == 2


def test_low_funds_go_by_days_too(quiet):
    has_spent(quiet.second, daily=100)
    has_spent(quiet.balance, daily=10)
    assert watch() == LOW


def test_spend_that_wavers_round_a_threshold_makes_one_alert(quiet, world):
    for amount in (451, -2, 2, -2):
        world.spend(quiet.second.id, amount)
        assert look() == LOW
    world.spend(quiet.second.id, -100)
    assert look() == []
    assert Alert.objects.count() == 1


def test_an_empty_balance_with_a_live_campaign_makes_one_alert_that_does_not_flap(quiet, world):
    for amount in ("749.75", "-1", "1"):
        world.spend(quiet.balance.id, Decimal(amount))
        assert look() == [("out_of_funds", "Spring")]
    quiet.campaign.status = "inactive"
    assert look() == []


def test_stale_figures_neither_raise_nor_clear(quiet, world, operator, clock):
    world.spend(quiet.second.id, 460)
    assert look() == LOW
    clock(hours=2)
    ours = mirrored(quiet.second)
    thresholds.set_levels(actor=operator, balance=ours, values={"low_percent": 1})
    thresholds.set_levels(actor=operator, account=ours.account, values={"low_percent": 90})
    assert watch() == LOW
    assert look() == [("low_funds", "Spring")]


@pytest.mark.parametrize(
    ("ends_in", "daily", "expected"),
    [(3, 10, ["ending"]), (3, 300, ["low_funds"]), (7, 10, [])],
)
def test_ending_soon_counts_only_money_that_will_be_left(quiet, world, ends_in, daily, expected):
    end_date = mirrored(quiet.second).account.today() + timedelta(days=ends_in)
    world.edit_balance(quiet.second.id, end_date=end_date)
    refresh()
    has_spent(quiet.second, daily=daily)
    assert [name for name, _ in watch() if name != "outside_change"] == expected


def test_a_live_campaign_without_a_balance(shop, world):
    assert watch() == [("unfunded", "Granola")]
    world.map_campaigns(shop.second.id, [shop.unmapped.id])
    assert ("unfunded", "Granola") not in look()


def test_an_outside_change_clears_once_acknowledged(quiet, world, operator):
    world.change_funds(quiet.second.id, 40)
    assert look() == [("outside_change", "Summer")]
    assert "$500.00 → $540.00" in Alert.objects.get().detail
    outside.acknowledge(actor=operator, ids=[OutsideChange.objects.get().pk])
    assert watch() == []


def test_approvers_and_admins_hear_at_once_of_a_late_arrival(
    quiet, sandbox, settings, clock, operator, approver, admin
):
    time_out_quickly(settings)
    sandbox.faults.add(Operation.ADD_FUNDS, Fault.APPLIED_LATE)
    change = make(operator, funds(quiet.second, 10))
    clock(minutes=16)
    work()
    sandbox.faults.release_late()
    assert look() == watch() == [("needs_person", "Add $10.00: Summer")]
    for user in (approver, admin):
        (mail,) = [m for m in mail_to(user) if m.subject.startswith("Change needs a person")]
        assert change.reference in mail.body


def test_one_account_that_keeps_failing_has_its_own_alert(quiet, sandbox):
    sandbox.faults.add(Operation.BALANCES, Fault.FORBIDDEN, times=None, target_id=quiet.account.id)
    for expected in ([], [], [("refresh_failing", "Alder Foods")]):
        refresh(complete=False)
        assert watch() == expected
    sandbox.faults.clear()
    assert look() == []


def test_an_outage_is_one_alert(quiet, sandbox, world):
    for number in range(6):
        world.add_account(name=f"Brand {number}")
    refresh()
    sandbox.faults.add(Operation.BALANCES, Fault.FORBIDDEN, times=None)
    for _ in range(3):
        refresh(complete=False)
    assert watch() == [("refresh_failing", "Criteo cannot be read")]
    sandbox.faults.clear()
    assert look() == []
