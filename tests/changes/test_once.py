"""Repeats and races."""

import threading
import time
import uuid
from decimal import Decimal

import pytest
from django.db import IntegrityError, connection

from finance_portal.changes import sending, sweeping
from finance_portal.changes.claims import Claim
from finance_portal.changes.errors import KeyReused
from finance_portal.changes.models import Change
from finance_portal.connection.clients import Caller, connect
from finance_portal.core.db import writing
from finance_portal.core.redis import redis
from tests.support.actions import funds, in_parallel, make, state_of, submit, work
from tests.support.outages import lose_criteo, lose_redis


def test_the_same_key_returns_the_same_change_even_if_no_longer_valid(shop, operator):
    first = make(operator, funds(shop.second, -500), key="k")

    assert make(operator, funds(shop.second, -500), key="k") == first
    assert shop.second.deposited == 0


def test_the_same_key_with_other_values_or_from_another_user_is_refused(shop, operator, approver):
    make(operator, funds(shop.balance, 5), key="k")

    for user, amount in ((operator, 6), (approver, 5)):
        with pytest.raises(KeyReused):
            submit(user, funds(shop.balance, amount), key="k")


@pytest.mark.parametrize(
    ("same_key", "deposit"), [(True, 1005), (False, 1020)], ids=["guard", "control"]
)
def test_one_form_posted_four_times_at_once(shop, operator, signed_in, same_key, deposit):
    key, clients = uuid.uuid4(), [signed_in(operator) for _ in range(4)]

    def post(client):
        form = {
            "key": key if same_key else uuid.uuid4(),
            "amount": "5",
            "memo": "x",
            "step": "confirm",
        }
        return lambda: client.post(f"/balances/{shop.balance.id}/add-funds/", form).status_code

    assert in_parallel(*map(post, clients)) == [302] * 4
    work()
    assert shop.balance.deposited == deposit


def test_a_task_delivered_four_times_sends_once(shop, sandbox, operator):
    sandbox.options.latency = 0.05
    submit(operator, funds(shop.balance, 5))

    assert in_parallel(*[sending.send_due] * 4) == [None] * 4
    assert shop.balance.deposited == 1005


def test_control_without_the_claim_criteo_takes_every_call(shop):
    def send():
        connect(Caller.PERSON).add_funds(
            shop.account.id, shop.balance.id, amount=Decimal(5), memo="Same"
        )

    in_parallel(*[send] * 4)

    assert shop.balance.deposited == 1020


def test_the_database_allows_one_sender_per_target(shop, operator):
    submit(operator, funds(shop.balance, 1), funds(shop.balance, 2))

    with pytest.raises(IntegrityError):
        Change.objects.update(state="sending")


def test_the_database_never_lets_a_sent_change_wait_again(shop, operator):
    make(operator, funds(shop.balance, 1))

    with pytest.raises(IntegrityError):
        Change.objects.update(state="queued")


def test_a_sender_that_wakes_after_its_lease_sends_nothing(shop, operator, clock):
    change = submit(operator, funds(shop.balance, 5)).changes.get()
    sleeper = Claim.take()
    clock(minutes=5)
    work()

    sending.send(sleeper, Caller.BACKGROUND)

    assert (state_of(change), shop.balance.deposited) == ("applied", 1005)


def test_a_slow_senders_answer_still_counts(shop, sandbox, operator, clock):
    def give_up_on_it():
        clock(minutes=5)
        in_parallel(sweeping.sweep)

    sandbox.faults.hook("add_funds", give_up_on_it, when="after")

    assert make(operator, funds(shop.balance, 5)).state == "applied"


def test_nothing_is_sent_inside_a_transaction(shop, world, operator):
    with pytest.raises(AssertionError, match="rollback"), writing():
        make(operator, funds(shop.balance, 5))

    assert world.ledger == []


def test_emptying_redis_loses_nothing(shop, sandbox, operator):
    submit(operator, *(funds(shop.balance, amount) for amount in (1, 2, 3)))
    sandbox.faults.hook("add_funds", redis().flushdb, times=None)
    redis().flushdb()

    work()

    assert shop.balance.deposited == 1006


def test_a_write_goes_through_without_redis(shop, settings, operator):
    lose_redis(settings)

    assert make(operator, funds(shop.balance, 5)).state == "applied"


def test_a_write_waits_visibly_while_criteo_is_down(shop, settings, operator, signed_in, clock):
    bring_back = lose_criteo(settings)
    change = make(operator, funds(shop.balance, 5))
    assert "the portal will try again" in signed_in(operator).get(change.get_absolute_url()).text

    bring_back()
    clock(seconds=5)
    work()

    assert (state_of(change), shop.balance.deposited) == ("applied", 1005)


def test_the_database_locked_for_ten_seconds_as_the_answer_arrives(shop, sandbox, operator):
    locked = threading.Event()

    def hold():
        with writing():
            locked.set()
            time.sleep(10)
        connection.close()

    holder = threading.Thread(target=hold)
    sandbox.faults.hook("add_funds", lambda: (holder.start(), locked.wait()), when="after")

    change = make(operator, funds(shop.balance, 5))

    holder.join()
    assert (change.state, shop.balance.deposited) == ("applied", 1005)


def test_the_overview_tells_of_a_write_that_has_waited_for_minutes(
    shop, settings, operator, signed_in, clock
):
    lose_criteo(settings)
    make(operator, funds(shop.balance, 5))
    client = signed_in(operator)
    assert "could not be sent yet" not in client.get("/").text

    clock(minutes=6)

    assert "1 change that could not be sent yet" in client.get("/").text
