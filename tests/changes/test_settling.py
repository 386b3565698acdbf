from decimal import Decimal

import pytest
from django.core.management import call_command

from finance_portal import sandbox as simulator
from finance_portal.audit.models import Entry
from finance_portal.changes import deciding, requesting
from finance_portal.changes.errors import TooLate
from finance_portal.changes.models import OutsideChange
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.sandbox import Fault
from tests.support.actions import funds, make, mirrored, refresh, state_of, submit, work
from tests.support.outages import lose_criteo, time_out_quickly


@pytest.fixture
def unanswered(shop, sandbox, operator):
    def send(fault, amount=25):
        sandbox.faults.add("add_funds", fault)
        change = make(operator, funds(shop.balance, amount))
        assert change.state == "unconfirmed"
        return change

    return send


@pytest.fixture
def later(clock):
    def wait(**duration):
        clock(**duration)
        work()

    return wait


def wipe_memo(world, shop):
    world.edit_balance(shop.balance.id, memo="Someone else's note")


def test_the_page_says_what_is_known_and_not_to_repeat(unanswered, shop, operator, signed_in):
    change, client = unanswered(Fault.REPLY_LOST), signed_in(operator)

    page = client.get(change.get_absolute_url()).text

    for words in (
        "Do not enter this again",
        "broke before it answered",
        "reading Criteo's records",
    ):
        assert words in page
    assert "do not enter it again" in client.get(f"/balances/{shop.balance.id}/").text


def test_the_balances_memo_settles_it_while_history_lags(unanswered, shop, sandbox, later):
    sandbox.options.history_lag = 3600
    change = unanswered(Fault.REPLY_LOST)

    later(seconds=2)

    assert (state_of(change), mirrored(shop.balance).deposited) == ("applied", 1025)


@pytest.mark.parametrize("memos", [True, False])
def test_history_settles_it_when_the_memo_is_gone(unanswered, shop, sandbox, world, later, memos):
    sandbox.options.history_memos = memos
    change = unanswered(Fault.REPLY_LOST)
    wipe_memo(world, shop)

    later(seconds=2)

    assert state_of(change) == "applied"
    assert "history has it" in change.note


def test_an_earlier_changes_lagging_entry_is_not_taken_for_it(
    unanswered, shop, sandbox, operator, later
):
    sandbox.options.history_memos, sandbox.options.history_lag = False, 60
    make(operator, funds(shop.balance, 25))
    change = unanswered(Fault.ERROR_500)

    later(minutes=2)
    assert state_of(change) == "unconfirmed"
    later(minutes=15)

    assert state_of(change) == "not_applied"


def test_someone_elses_entry_of_the_same_amount_is_not_taken_for_it(unanswered, sandbox, later):
    sandbox.options.history_memos = False
    change = unanswered(Fault.RIVAL_SAME_AMOUNT)

    later(minutes=16)

    assert (state_of(change), OutsideChange.objects.get().after) == ("not_applied", "$1,025.00")


def test_an_entry_from_before_the_send_is_not_taken_for_it(unanswered, shop, world, later):
    world.change_funds(shop.balance.id, Decimal(25), user=simulator.APPLICATION_NAME)
    change = unanswered(Fault.ERROR_500)

    later(minutes=16)

    assert state_of(change) == "not_applied"


def test_no_trace_counts_only_after_the_deadline(unanswered, later):
    change = unanswered(Fault.ERROR_500)

    later(minutes=14)
    assert state_of(change) == "unconfirmed"
    later(minutes=2)
    assert state_of(change) == "not_applied"


def test_later_changes_wait_behind_it_in_order(unanswered, shop, world, operator, later):
    unanswered(Fault.ERROR_500)
    waiting = [make(operator, funds(shop.balance, amount)) for amount in (1, 2, 3)]
    assert [change.state for change in waiting] == ["queued"] * 3
    assert make(operator, funds(shop.second, 9)).state == "applied"

    later(minutes=16)

    assert [entry.amount for entry in world.ledger] == [9, 1, 2, 3]


def test_being_unable_to_read_never_means_not_applied(unanswered, settings, later):
    change = unanswered(Fault.REPLY_LOST)
    bring_back = lose_criteo(settings)

    later(minutes=16)
    assert (state_of(change), change.needs_person) == ("unconfirmed", False)
    later(minutes=16)
    assert (state_of(change), change.needs_person) == ("unconfirmed", True)
    bring_back()
    later(hours=1)

    assert (state_of(change), change.needs_person) == ("applied", False)


@pytest.mark.parametrize("days", [0, 5])
def test_one_that_turns_up_late_is_corrected_and_flagged(
    unanswered, shop, sandbox, settings, operator, approver, later, days
):
    time_out_quickly(settings)
    change = unanswered(Fault.APPLIED_LATE)
    later(minutes=16)
    assert state_of(change) == "not_applied"
    again = make(operator, funds(shop.balance, 25))
    later(days=days)

    sandbox.faults.release_late()
    refresh()

    assert (state_of(change), change.needs_person, state_of(again)) == ("applied", True, "applied")
    assert not OutsideChange.objects.exists()
    deciding.acknowledge(actor=approver, change=change, reason="Removed the second 25")
    assert (state_of(change), change.needs_person) == ("applied", False)


@pytest.fixture
def mixed(unanswered, shop, sandbox, world, later):
    """The deposit has moved, and history will not say why."""
    sandbox.options.history_lag = 10**6
    change = unanswered(Fault.RIVAL_SAME_AMOUNT)
    later(minutes=16)
    assert (state_of(change), change.needs_person) == ("unconfirmed", True)
    return change


def test_mixed_evidence_is_shown_and_an_approver_settles_it(mixed, approver, signed_in):
    client = signed_in(approver)
    page = client.get(mixed.get_absolute_url()).text
    assert "The deposit was $1,000.00 just before the change was sent, and is $1,025.00 now" in page

    client.post(
        f"{mixed.get_absolute_url()}decide/", {"decision": "not_applied", "reason": "Kim did it"}
    )

    assert (state_of(mixed), mixed.needs_person) == ("not_applied", False)
    entry = Entry.objects.get(action="change.settled_as_not_applied")
    assert (entry.actor, entry.source, entry.note) == (
        "april",
        "127.0.0.1",
        "Settled by april: Kim did it",
    )


def test_settling_needs_an_approver_and_a_reason(mixed, make_user, operator, approver):
    with pytest.raises(NotAllowed, match="approver role"):
        deciding.settle(actor=make_user("olga"), change=mixed, applied=True, reason="x")
    with pytest.raises(PortalError, match="reason"):
        deciding.settle(actor=approver, change=mixed, applied=True, reason=" ")
    operator.role = "approver"
    operator.save()
    with pytest.raises(NotAllowed, match="their own"):
        deciding.settle(actor=operator, change=mixed, applied=True, reason="x")

    assert Entry.objects.filter(action="change.settling_refused").count() == 3


def test_nobody_can_settle_ahead_of_the_evidence(unanswered, approver):
    with pytest.raises(TooLate):
        deciding.settle(
            actor=approver, change=unanswered(Fault.REPLY_LOST), applied=False, reason="x"
        )


def test_sync_settles_and_sends_nothing(unanswered, shop, world, operator):
    change, waiting = unanswered(Fault.REPLY_LOST), make(operator, funds(shop.balance, 1))

    call_command("sync")

    assert (state_of(change), state_of(waiting), len(world.ledger)) == ("applied", "queued", 1)


def test_a_long_line_behind_it_does_not_hold_up_other_balances(unanswered, shop, operator):
    unanswered(Fault.ERROR_500)
    submit(operator, *[funds(shop.balance, 1)] * 250, funds(shop.second, 9))

    work()

    assert (shop.balance.deposited, shop.second.deposited) == (1000, 509)


def test_it_warns_against_repeating_what_someone_else_did(unanswered, shop, operator, later):
    change = unanswered(Fault.RIVAL_SAME_AMOUNT)
    later(minutes=16)

    (draft,) = requesting.preview(actor=operator, proposals=[funds(shop.balance, 25)]).drafts

    assert (state_of(change), "moved the same amount" in change.note) == ("not_applied", True)
    assert "moved the same amount at Criteo" in draft.cautions[0].text


def test_the_audit_log_tells_a_change_without_trace_from_a_refusal(shop, sandbox, operator, clock):
    sandbox.faults.add("add_funds", Fault.ERROR_500)
    make(operator, funds(shop.balance, 5))
    clock(minutes=16)
    work()
    make(operator, funds(shop.balance, 6))

    lost, applied = (Entry.objects.get(action=f"change.{a}") for a in ("not_applied", "applied"))
    assert (lost.outcome, lost.is_only_a_request) == ("not_applied", True)
    assert (applied.outcome, applied.is_only_a_request) == ("done", False)
