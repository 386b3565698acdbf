import uuid
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import pytest
import time_machine
from django.urls import reverse

from finance_portal.changes import deciding
from finance_portal.changes.errors import NotConfirmed
from finance_portal.changes.kind import Proposal
from finance_portal.changes.models import ApprovalRule
from finance_portal.core.errors import PortalError
from finance_portal.mail.models import Mail
from finance_portal.sandbox import Fault
from tests.support.actions import approve, funds, make, our_writes, state_of, submit, work
from tests.support.proposals import create, edit, fees, map_to, unmap_from
from tests.topups.rules import set_rule

DAY = date(2031, 3, 10)
# The start of that day in New York, on the first morning after the clocks went forward.
DUE = datetime(2031, 3, 10, 4, tzinfo=UTC)


@pytest.fixture
def go_to(shop):
    with time_machine.travel(datetime(2031, 3, 8, 12, tzinfo=UTC)) as traveller:
        yield lambda moment: (traveller.move_to(moment), work())


def test_it_is_sent_once_at_the_start_of_the_day_in_the_accounts_zone(shop, operator, go_to):
    change = make(operator, funds(shop.balance, 5, effective_on=DAY))
    in_tokyo = make(operator, fees(shop.other_account, demand_managed_rate="0.2", effective_on=DAY))

    go_to(DUE.replace(hour=3, minute=58))
    assert (state_of(change), state_of(in_tokyo)) == ("scheduled", "applied")
    go_to(DUE), work()

    assert (state_of(change), shop.balance.deposited) == ("applied", 1005)


def test_it_does_not_hold_up_todays_changes(shop, operator, go_to):
    make(operator, funds(shop.balance, 5, effective_on=DAY))

    assert make(operator, funds(shop.balance, 1, effective_on=date(2031, 3, 8))).state == "applied"


def test_it_is_approved_beforehand(shop, operator, approver, go_to):
    ApprovalRule.objects.create()
    change = make(operator, funds(shop.balance, 5, effective_on=DAY))

    approve(approver, change.batch)
    assert state_of(change) == "scheduled"
    go_to(DUE)

    assert state_of(change) == "applied"


def test_it_is_checked_again_when_due(shop, world, operator, go_to):
    change = make(operator, funds(shop.second, -500, effective_on=DAY))
    world.change_funds(shop.second.id, Decimal(-1))

    go_to(DUE)

    assert (state_of(change), shop.second.deposited) == ("refused", 499)


def test_it_can_be_cancelled_until_then(shop, operator, go_to):
    deciding.cancel(
        actor=operator, subject=make(operator, funds(shop.balance, 5, effective_on=DAY))
    )

    go_to(DUE)

    assert shop.balance.deposited == 1000


def test_more_than_a_day_late_it_waits_for_a_person(shop, operator, approver, go_to):
    change = make(operator, funds(shop.balance, 5, effective_on=DAY))
    go_to(DUE.replace(day=11, minute=1)), work()
    assert (state_of(change), change.needs_person, shop.balance.deposited) == (
        "scheduled",
        True,
        1000,
    )

    deciding.release(actor=approver, change=change, reason="Still wanted")
    work()

    assert shop.balance.deposited == 1005


@pytest.mark.parametrize(
    ("day", "message"), [(date(2031, 3, 7), "has passed"), (date.max, "two years")]
)
def test_refuses_an_impossible_date(shop, operator, go_to, day, message):
    with pytest.raises(PortalError, match=message):
        submit(operator, funds(shop.balance, 5, effective_on=day))


def test_a_top_up_rule_cannot_wait(shop, operator, go_to):
    rule = set_rule(operator, shop.balance)
    again = Proposal(rule.handler, rule.account, rule.handler.params(rule), rule.subject_id, DAY)

    with pytest.raises(PortalError, match="cannot wait"):
        submit(operator, again)


@pytest.mark.parametrize("needs_approval", [False, True])
def test_edits_mappings_and_new_balances_wait_too(
    shop, world, operator, approver, go_to, needs_approval
):
    if needs_approval:
        ApprovalRule.objects.create()
    proposals = (
        edit(shop.balance, name="Renamed"),
        map_to(shop.balance, shop.unmapped),
        unmap_from(shop.balance, shop.campaign),
        create(shop.account),
    )
    batch = submit(operator, *(replace(each, effective_on=DAY) for each in proposals))
    if needs_approval:
        approve(approver, batch)
    go_to(DUE - timedelta(seconds=1))
    assert our_writes(world) == []

    go_to(DUE)

    assert list(batch.changes.values_list("state", flat=True)) == ["applied"] * 4
    assert (shop.balance.name, len(our_writes(world))) == ("Renamed", 4)
    assert [b.deposited for b in world.balances.values() if b.name == "Autumn"] == [400]


def test_an_end_date_before_the_day_of_the_edit_is_warned_of_now(shop, operator, go_to):
    stopping = replace(edit(shop.balance, end_date="2031-03-09"), effective_on=DAY)
    with pytest.raises(NotConfirmed, match="on that day"):
        submit(operator, stopping)

    change = make(operator, stopping, accepted=["stop"])
    go_to(DUE)

    assert (state_of(change), shop.balance.end_date) == ("applied", date(2031, 3, 9))


def test_a_refusal_when_due_is_mailed_to_its_requester_once(shop, sandbox, operator, go_to):
    submit(operator, *(funds(b, 5, effective_on=DAY) for b in (shop.balance, shop.second)))
    sandbox.faults.add("add_funds", Fault.FORBIDDEN, times=None)

    go_to(DUE)

    assert "Criteo denied access" in Mail.objects.get(to=operator.email).body


def test_stepped_rates_do_not_conflict_with_each_other(shop, operator, go_to):
    make(operator, fees(shop.account, demand_managed_rate="0.15", effective_on=date(2031, 3, 9)))
    make(operator, fees(shop.account, demand_managed_rate="0.2", effective_on=DAY))

    go_to(DUE.replace(day=9, hour=6)), go_to(DUE)

    assert shop.account.demand_managed_rate == Decimal("0.2")


def test_any_change_that_cannot_be_sent_for_a_day_waits_for_a_person(
    shop, sandbox, operator, go_to
):
    sandbox.faults.add("balance", Fault.ERRORS_IN_200, times=None)
    change = make(operator, funds(shop.balance, 5))

    go_to(DUE)
    assert (state_of(change), change.needs_person) == ("scheduled", True)
    sandbox.faults.clear()
    go_to(DUE.replace(day=12))

    assert shop.balance.deposited == 1000


@pytest.mark.parametrize(("outside", "state"), [(0, "applied"), (7, "awaiting_approval")])
def test_only_funds_moved_outside_the_portal_undo_its_approval(
    shop, world, operator, approver, go_to, outside, state
):
    ApprovalRule.objects.create(currency="USD", threshold=100)
    first = make(operator, funds(shop.balance, 200, effective_on=date(2031, 3, 9)))
    second = make(operator, funds(shop.balance, 300, effective_on=DAY))
    approve(approver, first.batch), approve(approver, second.batch)
    go_to(DUE.replace(day=9, hour=6))
    make(approver, funds(shop.balance, 1))
    if outside:
        world.change_funds(shop.balance.id, Decimal(outside))

    go_to(DUE)

    assert (state_of(first), state_of(second)) == ("applied", state)


def test_rows_are_checked_in_the_order_of_their_dates(shop, operator, approver, go_to):
    later, now = funds(shop.second, 1000, effective_on=DAY), funds(shop.second, -900)
    with pytest.raises(PortalError, match=r"more than the \$500.00 deposited"):
        submit(operator, later, now)

    ApprovalRule.objects.create()
    approve(approver, submit(operator, later, funds(shop.second, -400)))
    work(), go_to(DUE)

    assert shop.second.deposited == 1100


def test_a_po_number_that_someone_else_set_meanwhile_is_kept(shop, operator, approver, go_to):
    change = make(operator, funds(shop.balance, 5, po_number="PO-2", effective_on=DAY))
    make(approver, edit(shop.balance, po_number="PO-3"))

    go_to(DUE)

    assert (state_of(change), shop.balance.po_number) == ("refused", "PO-3")
    assert "was “PO-1” and is now “PO-3”" in change.note


def test_a_later_refusal_is_mailed_though_an_earlier_one_was_not(shop, sandbox, operator, go_to):
    sandbox.faults.add("add_funds", Fault.FORBIDDEN, times=None)
    submit(operator, funds(shop.balance, 5), funds(shop.second, 5, effective_on=DAY))
    work()
    assert not Mail.objects.exists()

    go_to(DUE)

    assert "Summer" in Mail.objects.get(to=operator.email).body


def test_the_form_can_schedule_a_return_to_todays_rate(shop, operator, signed_in, go_to):
    make(operator, fees(shop.account, demand_managed_rate="0.01", effective_on=date(2031, 3, 9)))
    client, path = signed_in(operator), reverse("fees:edit", args=[shop.account.id])
    seen = client.get(path).context["form"].initial["seen"]
    form = {"key": uuid.uuid4(), "seen": seen, "demand_managed_rate": "10", "effective_on": DAY}
    client.post(path, form | {"step": "confirm"})

    go_to(DUE.replace(day=9, hour=6))
    assert shop.account.demand_managed_rate == Decimal("0.01")
    go_to(DUE)
    assert shop.account.demand_managed_rate == Decimal("0.1")
