from datetime import UTC, datetime

import pytest
import time_machine

from balances.topups import services
from balances.topups.models import Rule
from balances.topups.running import run_rules, why_waiting
from finance_portal.changes import approving
from finance_portal.changes.models import ApprovalRule, Change
from finance_portal.mail.models import Mail
from finance_portal.sandbox import Fault, Operation
from tests.forecasts.past import has_spent
from tests.statements.restoring import Backup
from tests.support.actions import (
    approve,
    funds,
    in_parallel,
    limit,
    mirrored,
    our_writes,
    refresh,
    submit,
    work,
)
from tests.topups.rules import set_rule


@pytest.fixture(autouse=True)
def clock():
    """Starts at noon on 29 June in New York, the account's time zone."""
    with time_machine.travel(datetime(2027, 6, 29, 16, tzinfo=UTC)) as traveller:
        yield lambda hours: traveller.shift(hours * 3600)


@pytest.fixture
def rule(shop, operator):
    """Adds 40, up to 100 a month, to a balance that stays under its threshold."""
    set_rule(operator, shop.second, below_amount=5000)
    return Rule.objects.get()


def states():
    return list(Change.objects.exclude(top_up=None).order_by("pk").values_list("state", flat=True))


def full_round():
    refresh()
    run_rules()
    work()
    return states()


def test_three_runs_make_one_request_also_in_parallel(rule, shop, world, operator):
    assert in_parallel(run_rules, run_rules, run_rules) == [None] * 3
    assert states() == ["queued"]
    assert full_round() == full_round() == ["applied"]
    assert Change.objects.get(kind="funds").requested_by == operator
    assert (len(our_writes(world)), shop.second.deposited) == (1, 540)


def test_it_acts_under_the_threshold_and_not_at_it(shop, world, operator):
    set_rule(operator, shop.second, below_amount=500)
    assert full_round() == []
    world.spend(shop.second.id, 1)
    assert full_round() == ["applied"]


def test_it_acts_on_days_left(shop, operator):
    set_rule(operator, shop.second, below_amount=None, below_days=6)
    assert full_round() == []
    has_spent(shop.second, daily=100)
    assert full_round() == ["applied"]


def test_the_ceiling_holds_until_the_month_turns_in_the_accounts_time_zone(rule, clock):
    made = []
    for hours in (0, 2, 2, 31, 2):
        clock(hours=hours)
        made.append(len(full_round()))
    assert made == [1, 2, 2, 2, 3]


def test_a_top_up_that_left_no_trace_still_counts_toward_the_ceiling(
    shop, operator, sandbox, clock
):
    set_rule(operator, shop.second, ceiling=40)
    sandbox.faults.add(Operation.ADD_FUNDS, Fault.ERROR_500)
    for hours in (0, 1, 25):
        clock(hours=hours)
        full_round()
    assert states() == ["not_applied"]


def test_it_waits_for_fresh_figures(rule, sandbox, clock):
    clock(hours=0.5)
    run_rules()
    refresh()
    sandbox.faults.add(Operation.BALANCES, Fault.FORBIDDEN, times=None)
    refresh(complete=False)
    run_rules()
    assert states() == []
    sandbox.faults.clear()
    assert full_round() == ["applied"]


def test_it_waits_for_a_pending_change_and_for_a_read_after_it(rule, shop, approver, signed_in):
    change = submit(approver, funds(shop.second, 5)).changes.get()
    run_rules()
    page = signed_in(approver).get(f"/balances/{shop.second.id}/").text
    assert f"{change.reference} is still open" in page
    work()
    run_rules()
    assert states() == []


def test_approval_rules_apply_and_a_declined_top_up_waits_a_day(rule, approver, clock):
    ApprovalRule.objects.create(currency="USD", threshold=10, approvers=1)
    assert full_round() == full_round() == ["awaiting_approval"]
    approving.decline(actor=approver, batch=Change.objects.latest("pk").batch, reason="Unpaid")
    clock(hours=23)
    assert full_round() == ["declined"]
    clock(hours=2)
    assert full_round() == ["declined", "awaiting_approval"]
    approve(approver, Change.objects.latest("pk").batch)
    assert full_round() == ["declined", "applied"]


@pytest.mark.parametrize("loss", ["role", "deactivated", "limit"])
def test_a_rule_stops_with_its_owners_rights(rule, shop, operator, approver, signed_in, loss):
    if loss == "limit":
        limit(operator, shop.other_account)
    operator.role = "viewer" if loss == "role" else "operator"
    operator.is_active = loss != "deactivated"
    operator.save()
    assert full_round() == full_round() == []
    assert "may no longer add funds" in Mail.objects.get(to=approver.email).body
    assert "1 top-up rule stopped" in signed_in(approver).get("/").text
    set_rule(approver, shop.second)
    assert full_round() == ["applied"]


def test_a_rule_that_is_off_does_nothing(rule, shop, operator):
    services.switch_off(actor=operator, balance=mirrored(shop.second))
    assert full_round() == []


def test_an_ended_balance_is_not_topped_up(rule, shop, world, clock):
    world.edit_balance(shop.second.id, end_date=mirrored(shop.second).account.today())
    clock(hours=24)
    assert full_round() == []


@pytest.mark.parametrize("memos", [True, False])
def test_top_ups_that_a_restore_lost_still_count_toward_the_ceiling(
    rule, shop, sandbox, clock, memos
):
    sandbox.options.history_memos = memos

    def an_hour_passes():
        clock(1.1)
        refresh()
        run_rules()
        work()

    deposited, backup = mirrored(shop.second).deposited, Backup()
    an_hour_passes()
    backup.restore()
    for _ in range(3):
        an_hour_passes()

    assert (states(), mirrored(shop.second).deposited) == (["applied"], deposited + 80)
    assert why_waiting(Rule.objects.get()) == "Another top-up would pass this month's ceiling."
