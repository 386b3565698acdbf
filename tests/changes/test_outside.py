from datetime import UTC, date, datetime
from decimal import Decimal

import pytest

from finance_portal import sandbox as simulator
from finance_portal.audit.models import Entry
from finance_portal.changes import outside
from finance_portal.changes.models import OutsideChange
from finance_portal.core.errors import NotAllowed
from finance_portal.sandbox import Fault
from finance_portal.sync.models import Job
from finance_portal.sync.runner import Runner
from tests.support import proposals
from tests.support.actions import funds, make, refresh
from tests.support.fixtures import build_shop


def found():
    return sorted(OutsideChange.objects.values_list("what", "before", "after", "made_by"))


def test_the_first_import_raises_none(world):
    shop = build_shop(world)
    world.change_funds(shop.balance.id, Decimal(5))

    refresh(), refresh(full=True)

    assert found() == []


def test_each_kind_is_found_once_and_audited_with_criteos_user(shop, world):
    world.change_funds(shop.balance.id, Decimal(-5), user="k.lee")
    world.edit_balance(shop.second.id, end_date=date(2031, 1, 31), po_number="P", user="m.ito")
    world.map_campaigns(shop.second.id, [shop.unmapped.id])
    world.set_fees(shop.account.id, demand_managed_rate=Decimal("0.2"))

    refresh(), refresh(full=True)

    assert found() == [
        ("Campaigns mapped", "", "Granola", ""),
        ("Demand-managed rate", "10%", "20%", ""),
        ("End date", "", "31 Jan 2031", "m.ito"),
        ("Funds removed", "$1,000.00", "$995.00", "k.lee"),
        ("PO number", "", "P", "m.ito"),
    ]
    entry = Entry.objects.get(action="outside_change.found", actor="k.lee")
    assert (entry.account_id, entry.after) == (shop.account.id, {"Funds removed": "$995.00"})


def test_one_made_before_the_older_history_was_loaded_is_found(world, clock):
    shop = build_shop(world)
    refresh()
    world.change_funds(shop.balance.id, Decimal(5))

    refresh()

    assert [row[0] for row in found()] == ["Funds added"]


def test_a_new_balance_is_one(shop, world):
    world.add_balance(
        account_id=shop.account.id,
        name="Theirs",
        deposited=Decimal(9),
        created_at=datetime.now(UTC),
    )

    refresh()

    assert found() == [("Created", "", "$9.00", "j.doe")]


def test_one_made_with_our_credentials_but_not_the_portal_is_one(shop, world, operator):
    make(operator, funds(shop.balance, 5))
    world.change_funds(shop.balance.id, Decimal(5), user=simulator.APPLICATION_NAME)

    refresh()

    assert found() == [("Funds added", "$1,005.00", "$1,010.00", simulator.APPLICATION_NAME)]


def test_one_that_history_never_shows_is_found_by_the_deposit(shop, sandbox, world, clock):
    sandbox.options.history_lag = 10**6
    world.change_funds(shop.balance.id, Decimal(5))
    refresh()

    clock(minutes=16)
    Runner().work()

    assert found() == [("Deposit moved without an entry in Criteo's history", "", "+$5.00", "")]


@pytest.mark.parametrize("fault", [None, Fault.REPLY_LOST])
def test_our_own_changes_are_none_even_while_unconfirmed(shop, sandbox, operator, fault):
    if fault:
        writes = ["add_funds", "create_balance", "modify_balance", "append_campaigns", "fee_update"]
        sandbox.faults.randomize(1, seed=1, faults=[fault], operations=writes)
    make(operator, funds(shop.balance, 5, po_number="PO-2"))
    make(operator, proposals.create(shop.account, po_number="PO-3", end_date=date(2031, 1, 1)))
    make(operator, proposals.edit(shop.second, name="Hot", end_date="2031-01-01"))
    make(operator, proposals.map_to(shop.uncapped, shop.unmapped))
    make(operator, proposals.fees(shop.account, managed_service_rate="0.3"))

    refresh()

    assert found() == []


def test_it_is_listed_until_acknowledged(shop, world, viewer, operator, signed_in):
    world.change_funds(shop.balance.id, Decimal(5))
    refresh()
    ids, client = [OutsideChange.objects.get().pk], signed_in(viewer)
    assert "1 change made at Criteo" in client.get("/").text
    with pytest.raises(NotAllowed):
        outside.acknowledge(actor=viewer, ids=ids)

    assert [outside.acknowledge(actor=operator, ids=ids) for _ in range(2)] == [1, 0]

    assert "1 change made at Criteo" not in client.get("/").text
    assert Entry.objects.get(action="outside_change.acknowledged").actor == "otto"


def test_an_edit_that_saves_our_memo_along_is_still_one(shop, world, operator, clock):
    change = make(operator, proposals.create(shop.account, end_date=date(2031, 1, 1)))
    refresh()
    clock(days=3)
    memo = world.balances[change.subject_id].memo
    world.edit_balance(change.subject_id, end_date=date(2035, 1, 1), memo=memo, user="m.ito")

    refresh()

    assert found() == [("End date", "1 Jan 2031", "1 Jan 2035", "m.ito")]


def test_undoing_our_mapping_before_the_next_refresh_is_one(shop, world, operator):
    make(operator, proposals.map_to(shop.second, shop.unmapped))
    world.unmap_campaigns(shop.second.id, [shop.unmapped.id])

    refresh()

    assert found() == [("Campaigns unmapped", "", "Granola", "")]


def test_our_new_balance_is_none_however_late_its_history(shop, sandbox, operator, clock):
    sandbox.options.history_lag = 10**6
    make(operator, proposals.create(shop.account))
    refresh()

    clock(minutes=16)
    Runner().work()

    assert found() == []


def test_an_edit_whose_entry_is_hours_late_is_found(shop, sandbox, world, clock):
    sandbox.options.history_lag = 2 * 3600
    world.edit_balance(shop.second.id, po_number="P", user="m.ito")
    refresh()

    for _ in range(4):
        clock(hours=1)
        Runner().work()

    assert found() == [("PO number", "", "P", "m.ito")]


def test_the_search_for_an_entry_that_never_comes_ends(shop, world, clock):
    world.edit_balance(shop.second.id, memo="No entry records this")
    refresh()

    for _ in range(3):
        clock(hours=13)
        Runner().work()

    assert Job.objects.get(feed="history", key=shop.second.id).due_at is None
