from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from balances.kinds import transfer
from finance_portal.changes import deciding, restoring, sending
from finance_portal.changes.models import ApprovalRule
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from tests.support.actions import approve, mirrored, our_writes, submit, work


@pytest.fixture
def steps(shop, clock):
    source = mirrored(shop.balance)
    day = source.account.today() + timedelta(days=3)
    return transfer.proposals(source, mirrored(shop.second), Decimal(100), "Shift", day)


@pytest.fixture
def until_due(clock):
    def wait(batch, **later):
        due_in = batch.changes.earliest("pk").ready_at - timezone.now()
        clock(seconds=due_in.total_seconds() + 1, **later)
        work()
        return list(batch.changes.order_by("pk").values_list("state", flat=True))

    return wait


@pytest.mark.parametrize("needs_approval", [False, True])
def test_both_steps_wait_for_the_day(
    shop, world, operator, approver, steps, until_due, needs_approval
):
    if needs_approval:
        ApprovalRule.objects.create()
    batch = submit(operator, *steps)
    if needs_approval:
        approve(approver, batch)
    sending.dispatch(batch)
    work()
    assert world.ledger == []

    assert until_due(batch) == ["applied", "applied"]
    assert (shop.balance.deposited, shop.second.deposited) == (900, 600)


def test_money_spent_meanwhile_is_not_moved(shop, world, operator, steps, until_due):
    batch = submit(operator, *steps)
    world.spend(shop.balance.id, Decimal(700))

    assert (until_due(batch), our_writes(world)) == (["refused", "cancelled"], [])


def test_cancelling_takes_both_steps(world, operator, steps, until_due):
    batch = submit(operator, *steps)

    deciding.cancel(actor=operator, subject=batch.changes.earliest("pk"))

    assert (until_due(batch), world.ledger) == (["cancelled", "cancelled"], [])


@pytest.mark.parametrize("held_by", ["outage", "restore"])
def test_one_decision_releases_a_held_transfer_whole(
    shop, world, operator, approver, steps, until_due, held_by
):
    batch = submit(operator, *steps)
    if held_by == "restore":
        with writing():
            restoring.doubt_waiting_changes(since=timezone.now())
    until_due(batch, days=2 * (held_by == "outage"))
    assert world.ledger == []

    deciding.release(actor=approver, change=batch.changes.get(needs_person=True), reason="Wanted")
    work()

    assert (shop.balance.deposited, shop.second.deposited) == (900, 600)


def test_the_steps_cannot_have_different_days(shop, operator, steps):
    now = transfer.proposals(mirrored(shop.balance), mirrored(shop.second), Decimal(100), "Shift")

    with pytest.raises(PortalError, match="by itself"):
        submit(operator, now[0], steps[1])
