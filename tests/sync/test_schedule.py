from collections import Counter
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
import time_machine
from django.utils import timezone

from balances.feeds.schedule import next_read
from balances.models import Balance
from finance_portal.accounts.models import Account
from finance_portal.connection.clients import main_line
from finance_portal.sync import pacing, queue
from finance_portal.sync.models import Job, Priority
from tests.support.actions import refresh

MID_MONTH = datetime(2027, 2, 15, tzinfo=UTC)
TURN = datetime(2027, 3, 1, tzinfo=UTC)


@pytest.fixture
def large(sandbox):
    """2,000 accounts on Criteo's usual limit. Returns the balance job of one of them."""
    main_line().budget.follow(250)
    Account.objects.bulk_create(Account(id=str(n), time_zone="UTC") for n in range(2000))
    return Job.objects.create(feed="balances", key="0", account_id="0")


def plan(job, now, **balance):
    long_ago = now - timedelta(days=9)
    values = {"standing": "active", "spent": 100, "deposited": 1000, "remaining": 900}
    values |= {"start_date": long_ago.date(), "first_seen_at": long_ago}
    Balance(id="b", account=job.account, **values | balance).save()
    with time_machine.travel(now, tick=False):
        return next_read(job, now)


@pytest.mark.parametrize(
    ("hours_ago", "remaining", "standing", "priority"),
    [
        (2, 900, "active", Priority.SPENDING),
        (4, 900, "active", Priority.ROUTINE),
        (40, 10, "active", Priority.SPENDING),
        (50, 10, "active", Priority.ROUTINE),
        (1, 0, "out_of_funds", Priority.ROUTINE),
    ],
)
def test_spending_and_nearly_empty_go_first(large, hours_ago, remaining, standing, priority):
    moved = MID_MONTH - timedelta(hours=hours_ago)

    planned = plan(large, MID_MONTH, spent_moved_at=moved, remaining=remaining, standing=standing)

    assert planned[1] == priority


@pytest.mark.parametrize(("others", "seconds"), [(0, 150), (419, 180), (839, 360)])
def test_spending_accounts_leave_room_for_the_rest(large, others, seconds):
    Job.objects.bulk_create(
        Job(feed="balances", key=str(n + 1), priority=Priority.SPENDING, due_at=MID_MONTH)
        for n in range(others)
    )

    assert plan(large, MID_MONTH, spent_moved_at=MID_MONTH)[0] == timedelta(seconds=seconds)


@pytest.mark.parametrize("news", ["first_seen_at", "updated_at"])
def test_a_new_or_edited_balance_gets_a_second_look_once_spend_can_show(large, news):
    assert plan(large, MID_MONTH, **{news: MID_MONTH})[0] == timedelta(minutes=16)


def test_quiet_accounts_read_together_come_back_spread_over_their_interval(large):
    every = pacing.interval(share=0.15, longest=timedelta(minutes=50))

    waits = [pacing.until_slot(Job(pk=n), every, soonest=timedelta()) for n in range(2000)]

    per_minute = Counter(wait // timedelta(minutes=1) for wait in waits)
    assert set(per_minute) == set(range(50))
    assert max(per_minute.values()) <= 44


@pytest.mark.parametrize(
    ("balance", "at_the_turn"),
    [
        ({"spent_moved_at": TURN - timedelta(hours=1)}, True),
        ({"standing": "scheduled", "start_date": TURN.date()}, True),
        ({}, False),
    ],
)
def test_among_many_only_what_may_move_is_read_at_the_turn(large, balance, at_the_turn):
    wait, _ = plan(large, TURN - timedelta(seconds=30), **balance)

    assert timedelta(seconds=30) <= wait <= timedelta(minutes=50)
    assert (wait < timedelta(seconds=35)) == at_the_turn


def test_among_few_every_account_is(large):
    Account.objects.exclude(pk="0").update(gone_at=MID_MONTH)

    assert plan(large, TURN - timedelta(seconds=30))[0] < timedelta(seconds=31)


def test_an_account_seen_to_spend_overtakes_older_work(shop, world, clock):
    world.spend(shop.other_balance.id, Decimal(9))
    refresh()
    Job.objects.filter(feed="campaigns").update(due_at=timezone.now())

    clock(minutes=3)

    assert str(queue.first()) == f"balances {shop.other_account.id}"


def test_a_dead_workers_job_does_not_fall_behind_the_backfill(shop, clock):
    Job.objects.update(due_at=None)
    Job.objects.filter(feed="balances", key=shop.account.id).update(due_at=timezone.now())
    turn = queue.take()
    Job.objects.filter(feed="history").update(due_at=timezone.now())

    clock(minutes=5)
    queue.release_abandoned()

    assert queue.first() == turn.job
