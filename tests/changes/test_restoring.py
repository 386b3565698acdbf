from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from balances.kinds import transfer
from finance_portal.changes.restoring import doubt_waiting_changes
from finance_portal.connection.clients import Caller, connect
from finance_portal.core.db import writing
from tests.support.actions import funds, mirrored, our_writes, state_of, submit, work


@pytest.fixture
def restore(clock):
    """Does what the lost database did to `sent`, then restores and lets time pass."""

    def run(*sent):
        taken = timezone.now()
        clock(minutes=10)
        for change in sent:
            memo = f"x {change.reference}"
            connect(Caller.PERSON).add_funds(
                change.account_id, change.subject_id, amount=change.amount, memo=memo
            )
        clock(hours=1)
        with writing():
            doubt_waiting_changes(since=taken)
        for _ in range(2):
            work()
            clock(minutes=16)

    return run


def test_each_waiting_change_is_settled_by_reading(shop, world, operator, restore):
    changes = list(submit(operator, *[funds(shop.balance, 5)] * 3).changes.order_by("pk"))

    restore(changes[1], changes[2])

    assert [state_of(change) for change in changes] == ["not_applied", "applied", "applied"]
    assert len(our_writes(world)) == 2


def test_without_memos_a_person_decides(shop, sandbox, operator, restore):
    sandbox.options.history_memos = False
    first, second, third = submit(operator, *[funds(shop.balance, 5)] * 3).changes.order_by("pk")

    restore(first, second)

    assert [state_of(each) for each in (first, second, third)] == [
        "unconfirmed",
        "applied",
        "unconfirmed",
    ]
    assert first.needs_person


def test_a_change_whose_date_has_not_come_is_held(shop, operator, restore):
    day = timezone.localdate() + timedelta(days=9)
    change = submit(operator, funds(shop.balance, 5, effective_on=day)).changes.get()

    restore()

    assert (state_of(change), change.needs_person) == ("scheduled", True)


def test_a_half_done_transfer_is_left_to_an_approver(
    shop, world, operator, approver, signed_in, restore
):
    batch = submit(
        operator, *transfer.proposals(mirrored(shop.balance), mirrored(shop.second), Decimal(5), "")
    )

    restore(batch.changes.earliest("pk"))

    assert (len(our_writes(world)), transfer.stuck_steps(batch).count()) == (1, 1)
    assert "Correct it on Spring" in signed_in(approver).get(batch.get_absolute_url()).text
