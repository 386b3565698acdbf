"""A list that is short or empty is no proof that a change left no trace."""

import pytest

from finance_portal.sandbox import Fault
from finance_portal.sandbox.paging import Page
from tests.support import proposals
from tests.support.actions import funds, make, refresh, state_of, work


def wait(clock):
    for _ in range(3):
        clock(minutes=16)
        work()


@pytest.fixture
def undone(shop, sandbox, world, operator):
    """Applied without a reply, and taken out again at Criteo, so the deposit shows nothing."""
    sandbox.faults.add("add_funds", Fault.REPLY_LOST)
    change = make(operator, funds(shop.balance, 5))
    world.change_funds(shop.balance.id, -5)
    world.edit_balance(shop.balance.id, memo="Overwritten")
    return change


def test_two_missing_entries_may_cancel_out(undone, shop, monkeypatch, clock):
    told = Page._metadata
    withheld = shop.balance.history[1:3]
    del shop.balance.history[1:3]
    with monkeypatch.context() as patch:
        patch.setattr(Page, "_metadata", lambda page, total: told(page, total + 2))
        wait(clock)
    assert (state_of(undone), undone.needs_person) == ("unconfirmed", True)

    shop.balance.history += withheld
    wait(clock)
    assert state_of(undone) == "applied"


def test_a_history_that_has_emptied(undone, shop, clock):
    shop.balance.history.clear()

    wait(clock)

    assert (state_of(undone), undone.needs_person) == ("unconfirmed", True)


def test_a_new_balance_while_the_account_lists_none(
    shop, sandbox, world, operator, monkeypatch, clock
):
    sandbox.faults.add("create_balance", Fault.REPLY_LOST)
    change = make(operator, proposals.create(shop.account))
    with monkeypatch.context() as patch:
        patch.setattr(world, "balances_of", lambda account_id: [])
        wait(clock)
    assert (state_of(change), change.needs_person) == ("unconfirmed", True)

    wait(clock)
    assert (state_of(change), change.needs_person) == ("applied", False)


def test_the_first_balance_of_an_account_can_be_not_applied(shop, sandbox, world, operator, clock):
    account = world.add_account(name="Newcomer")
    refresh()
    sandbox.faults.add("create_balance", Fault.ERROR_500)
    change = make(operator, proposals.create(account))

    wait(clock)

    assert state_of(change) == "not_applied"


@pytest.mark.parametrize(("others", "state"), [(0, "applied"), (1, "unconfirmed")])
def test_a_balance_that_lists_no_campaigns(shop, sandbox, world, operator, clock, others, state):
    world.map_campaigns(shop.balance.id, [shop.unmapped.id] * others)
    sandbox.faults.add("delete_campaigns", Fault.ERROR_500)
    change = make(operator, proposals.unmap_from(shop.balance, shop.campaign))
    shop.balance.campaign_ids.clear()

    wait(clock)

    assert state_of(change) == state
