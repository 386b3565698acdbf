"""What is recorded, and when. Nothing is delivered here."""

import json
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from balances.kinds import transfer
from finance_portal.changes import sending, transitions
from finance_portal.changes.claims import Claim
from finance_portal.changes.models import ApprovalRule, Change, State
from finance_portal.core.db import writing
from finance_portal.criteo.errors import NotRun
from finance_portal.sandbox import Fault
from finance_portal.webhooks import outbox
from finance_portal.webhooks.models import Delivery
from tests.alerts.rounds import look
from tests.billing.releasing import JUNE, MAY, release, report
from tests.statements.books import JANUARY, close, reopen
from tests.support.actions import approve, funds, make, mirrored, refresh, submit, work
from tests.support.outages import ride_out
from tests.webhooks.receiver import KIND, happen, subscribe, told

CHANGED = "change.state_changed"


@pytest.fixture
def export(admin, signed_in):
    client = signed_in(admin)

    def rows(name, **query):
        return json.loads(b"".join(client.get(f"/exports/{name}/", query | {"format": "json"})))

    return rows


def states():
    return [each["state"] for each in told(CHANGED)]


def test_each_state_is_told_as_the_export_has_it(shop, endpoint, operator, approver, export):
    ApprovalRule.objects.create()
    approve(approver, submit(operator, funds(shop.balance, "12.5")))
    work()

    last = told(CHANGED)[-1]
    assert states() == ["awaiting_approval", "queued", "sending", "applied"]
    assert [last] == export("changes")
    assert (last["balance_id"], last["amount"]) == ("18446744073709551617", "12.50")
    assert last["approved_by"] == ["april"]


def test_a_lost_reply_is_told_and_then_its_settling(shop, endpoint, operator, sandbox, clock):
    sandbox.faults.add("add_funds", Fault.REPLY_LOST)
    make(operator, funds(shop.balance, 5))
    ride_out(sandbox, clock)

    assert states() == ["queued", "sending", "unconfirmed", "applied"]


def test_the_tries_of_an_outage_are_told_once(shop, endpoint, operator):
    change = submit(operator, funds(shop.balance, 5)).changes.get()
    for _ in range(3):
        Claim.take().put_back([Change.objects.get()], NotRun("Criteo could not be reached."))
        Change.objects.update(due_at=change.due_at)
    work()

    assert states() == ["queued", "sending", "queued", "applied"]


def test_the_step_that_gives_a_transfer_back_is_told_too(shop, endpoint, operator, export):
    steps = transfer.proposals(mirrored(shop.balance), mirrored(shop.second), Decimal(9), "Shift")
    batch = submit(operator, *steps)
    shop.second.billing = "billByCriteo"
    sending.dispatch(batch)
    work()

    newest = {each["reference"]: each["state"] for each in told(CHANGED)}
    assert newest == {each["reference"]: each["state"] for each in export("changes")}
    back = [(each["state"], each["amount"]) for each in told(CHANGED) if "back" in each["kind"]]
    assert back == [("queued", "9.00"), ("sending", "9.00"), ("applied", "9.00")]


def test_many_rows_take_no_more_reading_than_one(shop, operator, approver, admin, receiver):
    ApprovalRule.objects.create()

    def reads(rows):
        batch = submit(operator, *(funds(shop.balance, n + 1) for n in range(rows)))
        approve(approver, batch)
        changes = list(batch.changes.select_related("account"))
        with writing(), CaptureQueriesContext(connection) as made:
            transitions.move(changes, State.CANCELLED)
        return sum(query["sql"].startswith("SELECT") for query in made)

    unheard = reads(30)
    subscribe(admin, receiver)

    # The changes, and their approvals.
    assert reads(1) == reads(30) == unheard + 2
    assert states().count("cancelled") == 31


def test_an_event_that_nobody_chose_is_not_even_made(admin, receiver, django_assert_num_queries):
    subscribe(admin, receiver, CHANGED)
    events = iter([outbox.Event("May", {})])

    with writing(), django_assert_num_queries(1):
        outbox.record(KIND, events)

    assert len(list(events)) == 1


def test_a_rollback_leaves_no_event(shop, endpoint, operator):
    def request_and_fail():
        with writing():
            submit(operator, funds(shop.balance, 5))
            assert states() == ["queued"]
            raise RuntimeError

    with pytest.raises(RuntimeError):
        request_and_fail()

    assert states() == []
    with pytest.raises(AssertionError, match="in the transaction"):
        outbox.record(KIND, [])


def test_timestamps_rise_though_a_clock_is_behind(endpoint, clock):
    happen("1", "2")
    clock(hours=-1)
    happen("3")

    assert [each["name"] for each in told(KIND.type)] == ["1", "2", "3"]
    assert len({json.loads(each.body)["timestamp"] for each in Delivery.objects.all()}) == 3


def test_an_alert_is_told_when_raised_and_when_cleared(shop, world, operator, endpoint, export):
    world.spend(shop.second.id, 460)
    look()
    look()
    make(operator, funds(shop.second, 5000))
    look()

    (raised,), (cleared,) = (
        [each for each in told(type) if each["key"] == shop.second.id]
        for type in ("alert.raised", "alert.cleared")
    )
    assert (raised["condition"], raised["status"]) == ("low_funds", "Open")
    (row,) = export("alerts", status="cleared")
    assert cleared == row | {"condition": "low_funds", "key": shop.second.id}


def test_an_outside_change_is_told(shop, world, endpoint, export):
    world.change_funds(shop.balance.id, Decimal(7))
    refresh()

    assert told("outside_change.found") == export("outside-changes") != []


def test_closing_and_reopening_a_month_are_told(spring, endpoint, approver):
    close(approver, JANUARY)
    reopen(approver, JANUARY)

    (closed,), (reopened,) = told("month.closed"), told("month.reopened")
    assert (closed["month"], closed["status"], closed["closed_by"]) == (
        "2027-01",
        "Closed",
        "april",
    )
    total = {"currency": "USD", "closing": "900.00", "balances": 1, "exceptions": 0}
    assert closed["totals"] == [total]
    assert (reopened["status"], reopened["run"], reopened["reopened_by"]) == ("Open", 1, "april")


@pytest.mark.usefixtures("billing")
def test_a_release_is_told_and_a_month_billed_by_hand_is_not(endpoint, approver):
    report(MAY, "10")
    release(approver, MAY, by_hand=True)
    report(JUNE, "20.5")
    release(approver, JUNE)

    (data,) = told("billing.released")
    assert (data["release"], data["month"], data["released_by"]) == ("B2606-1", "2026-06", "april")
    assert data["totals"] == [{"currency": "USD", "lines": 1, "amount": "20.50"}]
