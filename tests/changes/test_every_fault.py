"""For each kind of change and each fault: at most one write, and a state that tells the truth."""

import pytest

from finance_portal.sandbox import Fault
from tests.support import proposals
from tests.support.actions import funds, make, our_writes, state_of, work
from tests.support.outages import ride_out, time_out_quickly

KINDS = {
    "add_funds": lambda shop: funds(shop.balance, 25),
    "create_balance": lambda shop: proposals.create(shop.account),
    "modify_balance": lambda shop: proposals.edit(
        shop.balance, po_number="PO-2", end_date="2031-01-31"
    ),
    "append_campaigns": lambda shop: proposals.map_to(shop.balance, shop.unmapped),
    "delete_campaigns": lambda shop: proposals.unmap_from(shop.balance, shop.campaign),
    "fee_update": lambda shop: proposals.fees(shop.account, managed_service_rate="0.2"),
}
# Someone else sets the very same values first. Only funds add up, so only there does it matter who.
SAME_CHANGE = (Fault.RIVAL_SAME_AMOUNT, Fault.RIVAL_SAME_AMOUNT_APPLIED)


@pytest.mark.parametrize("fault", Fault)
@pytest.mark.parametrize("operation", KINDS)
def test_the_final_state_is_true(shop, sandbox, world, settings, operator, clock, operation, fault):
    if fault in (Fault.TIMEOUT, Fault.APPLIED_LATE):
        time_out_quickly(settings)
    sandbox.faults.add(operation, fault)

    change = make(operator, KINDS[operation](shop))
    assert not (our_writes(world) and change.state in ("refused", "not_applied", "queued"))
    ride_out(sandbox, clock)

    written = len(our_writes(world))
    assert written <= 1
    if fault in SAME_CHANGE and operation != "add_funds":
        assert state_of(change) == "applied"
    else:
        assert state_of(change) in (["applied"] if written else ["refused", "not_applied"])
    assert change.needs_person == (fault is Fault.APPLIED_LATE)


@pytest.mark.parametrize("fault", [Fault.ERROR_500, Fault.HTML, Fault.REPLY_LOST])
@pytest.mark.parametrize("operation", KINDS)
def test_a_failed_look_only_delays(shop, sandbox, world, operator, clock, operation, fault):
    sandbox.faults.randomize(1, seed=1, faults=[fault])
    change = make(operator, KINDS[operation](shop))
    assert (change.state, our_writes(world)) == ("queued", [])
    assert "Nothing was sent" in change.note

    sandbox.faults.clear()
    clock(seconds=5)
    work()

    assert (state_of(change), len(our_writes(world))) == ("applied", 1)
