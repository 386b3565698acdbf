"""Changes whose target Criteo will not show again. Each comes to an end all the same."""

from decimal import Decimal

import pytest
from django.core.management import CommandError, call_command

from balances.kinds import transfer
from finance_portal.changes import deciding, sending
from finance_portal.sandbox import Fault
from tests.support import proposals
from tests.support.actions import funds, make, mirrored, our_writes, refresh, state_of, submit, work


def test_an_unconfirmed_change_to_a_balance_that_vanished(
    shop, sandbox, world, operator, approver, clock
):
    sandbox.faults.add("add_funds", Fault.ERROR_500)
    change = make(operator, funds(shop.second, 5))
    del world.balances[shop.second.id]
    clock(minutes=31)
    with pytest.raises(CommandError, match=change.reference):
        call_command("sync")
    assert (state_of(change), change.needs_person) == ("unconfirmed", True)

    deciding.settle(actor=approver, change=change, applied=False, reason="Criteo deleted it.")

    call_command("sync")


def test_fees_can_change_though_their_list_announces_one_more(shop, sandbox, operator, clock):
    sandbox.options.overcounted = {"fee_search"}
    sandbox.faults.add("fee_update", Fault.REPLY_LOST)
    change = make(operator, proposals.fees(shop.account, managed_service_rate="0.2"))

    clock(seconds=5)
    work()

    assert state_of(change) == "applied"


def test_a_transfer_whose_destination_stays_unreadable_is_returned(shop, sandbox, operator, clock):
    sandbox.faults.add("balance", Fault.BAD_RECORD, times=None, target_id=shop.second.id)
    steps = transfer.proposals(mirrored(shop.balance), mirrored(shop.second), Decimal(40), "Shift")
    sending.dispatch(submit(operator, *steps))
    for _ in range(4):
        clock(hours=5)
        work()
    assert (shop.balance.deposited, shop.second.deposited) == (960, 500)

    clock(hours=5)
    work()

    assert (shop.balance.deposited, shop.second.deposited) == (1000, 500)


def test_mappings_go_out_though_their_list_is_overcounted(shop, sandbox, world, operator, clock):
    sandbox.options.overcounted = {"balance_campaigns"}

    mapped = make(operator, proposals.map_to(shop.balance, shop.unmapped))
    assert mapped.state == "applied"

    # What the mirror knows and the list lacks is in doubt, until Criteo has kept to it.
    world.unmap_campaigns(shop.balance.id, [shop.campaign.id])
    waiting = make(operator, proposals.unmap_from(shop.balance, shop.unmapped))
    assert waiting.state == "queued"
    for complete in (False, False, True):
        refresh(complete=complete)
        clock(minutes=10)
    work()

    assert (state_of(waiting), len(our_writes(world))) == ("applied", 2)
