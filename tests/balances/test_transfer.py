from decimal import Decimal

import pytest

from balances import services
from balances.kinds import transfer
from finance_portal.changes import deciding, sending
from finance_portal.changes.errors import TooLate
from finance_portal.changes.models import ApprovalRule
from finance_portal.core.errors import PortalError
from finance_portal.sandbox import Fault
from tests.support.actions import approve, mirrored, our_writes, refresh, submit, work
from tests.support.outages import ride_out, time_out_quickly


@pytest.fixture
def move(shop, operator):
    def send(amount=100, to=None):
        steps = transfer.proposals(
            mirrored(shop.balance), mirrored(to or shop.second), Decimal(amount), "Shift"
        )
        batch = submit(operator, *steps)
        sending.dispatch(batch)
        return batch

    return send


def deposits(shop):
    return shop.balance.deposited, shop.second.deposited


def states(batch):
    return list(batch.changes.order_by("pk").values_list("state", flat=True))


def test_takes_out_and_then_puts_in(shop, world, move):
    assert states(move("749.75")) == ["applied", "applied"]
    assert [entry.amount for entry in world.ledger] == [Decimal("-749.75"), Decimal("749.75")]


@pytest.mark.parametrize(
    ("amount", "to", "message"),
    [
        ("749.76", "second", r"Only \$749.75 remains"),
        (-1, "second", "above zero"),
        (1, "balance", "another balance"),
        (1, "other_balance", "same account"),
        (1, "uncapped", "Uncapped"),
        (1, "criteo_billed", "Billed by Criteo"),
    ],
)
def test_refuses(shop, move, amount, to, message):
    with pytest.raises(PortalError, match=message):
        move(amount, getattr(shop, to))


def test_the_second_step_only_follows_its_own_first(shop, operator):
    pair = mirrored(shop.balance), mirrored(shop.second)
    small, _ = transfer.proposals(*pair, Decimal(1), "")
    _, large = transfer.proposals(*pair, Decimal(5), "")

    for steps in ([large], [small, large]):
        with pytest.raises(PortalError, match="by itself"):
            submit(operator, *steps)


def test_one_approval_covers_both_steps_and_counts_the_amount_once(shop, move, approver):
    ApprovalRule.objects.create(currency="USD", threshold=Decimal(100))
    assert states(move(100)) == ["applied", "applied"]
    batch = move(50)
    assert states(batch) == ["awaiting_approval"] * 2

    approve(approver, batch)
    work()

    assert deposits(shop) == (850, 650)


def test_nothing_is_put_in_if_the_first_step_is_refused(shop, sandbox, move):
    sandbox.faults.add("add_funds", Fault.FORBIDDEN)

    assert (states(move()), deposits(shop)) == (["refused", "cancelled"], (1000, 500))


def test_the_money_goes_back_if_the_second_step_is_refused(shop, sandbox, move):
    sandbox.faults.add("add_funds", Fault.FORBIDDEN, target_id=shop.second.id)

    assert (states(move()), deposits(shop)) == (["applied", "refused", "applied"], (1000, 500))


def test_it_waits_visibly_while_the_second_step_is_unconfirmed(
    shop, sandbox, move, viewer, signed_in, clock
):
    sandbox.faults.add("add_funds", Fault.ERROR_500, target_id=shop.second.id)
    batch, client = move(), signed_in(viewer)
    clock(minutes=5)
    work()
    assert (states(batch), deposits(shop)) == (["applied", "unconfirmed"], (900, 500))
    assert "A transfer of $100.00 for Alder Foods is half done" in client.get("/").text
    assert "This transfer is half done" in client.get(batch.get_absolute_url()).text

    clock(minutes=11)
    work()

    assert (states(batch), deposits(shop)) == (["applied", "not_applied", "applied"], (1000, 500))
    assert "half done" not in client.get("/").text


@pytest.mark.parametrize(
    ("late_step", "in_the_end"), [("balance", (1000, 500)), ("second", (900, 600))]
)
def test_a_step_that_lands_late_creates_and_loses_nothing(
    shop, sandbox, settings, move, clock, late_step, in_the_end
):
    time_out_quickly(settings)
    sandbox.faults.add("add_funds", Fault.APPLIED_LATE, target_id=getattr(shop, late_step).id)
    move()
    clock(minutes=16)
    work()
    assert deposits(shop) == (1000, 500)

    sandbox.faults.release_late()
    refresh()
    work()

    assert deposits(shop) == in_the_end


def test_a_refused_return_waits_for_an_approver(shop, sandbox, move, operator, approver):
    sandbox.faults.add("add_funds", Fault.FORBIDDEN, after=1, times=2)
    batch = move()
    assert (states(batch), transfer.stuck_steps(batch).count()) == (
        ["applied", "refused", "refused"],
        1,
    )
    with pytest.raises(PortalError, match="approver role"):
        services.return_transfer(actor=operator, batch=batch)

    services.return_transfer(actor=approver, batch=batch)
    work()

    assert (deposits(shop), transfer.stuck_steps(batch).count()) == ((1000, 500), 0)
    with pytest.raises(TooLate):
        services.return_transfer(actor=approver, batch=batch)


def test_a_begun_transfer_is_finished_whatever_its_requester_does(
    shop, sandbox, move, operator, clock
):
    sandbox.faults.add("add_funds", Fault.RATE_LIMITED, target_id=shop.second.id)
    batch = move()
    with pytest.raises(TooLate):
        deciding.cancel(actor=operator, subject=batch)
    operator.is_active = False
    operator.save()

    clock(seconds=10)
    work()

    assert deposits(shop) == (900, 600)


@pytest.mark.parametrize("fault", Fault)
@pytest.mark.parametrize("step", ["out", "in", "back"])
def test_no_fault_at_any_step_creates_or_loses_money(
    shop, sandbox, world, settings, move, clock, step, fault
):
    if fault in (Fault.TIMEOUT, Fault.APPLIED_LATE):
        time_out_quickly(settings)
    if step == "back":
        sandbox.faults.add("add_funds", Fault.FORBIDDEN, target_id=shop.second.id)
    sandbox.faults.add("add_funds", fault, after=["out", "in", "back"].index(step))

    batch = move()
    ride_out(sandbox, clock)

    written = [entry.amount for entry in our_writes(world)]
    applied = batch.changes.filter(state="applied")
    assert sorted(written) == sorted(change.amount for change in applied)
    # Only a failed return may leave money out, and then the transfer waits for an approver.
    if step == "back" and written == [-100]:
        assert transfer.stuck_steps(batch).exists()
    else:
        assert (sum(written), transfer.stuck_steps(batch).exists()) == (0, False)
