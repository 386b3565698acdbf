"""Seeded lives of balances, checked against the sandbox's own figures."""

import random
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from itertools import pairwise

import pytest

from balances.models import Observation
from balances.statements import months, thinning
from finance_portal.core.dates import midnight
from finance_portal.sandbox.spend import SpendProfile
from tests.statements.books import close, exported, lines, reopen, total

# Clocks change on 14 March, 28 March, 4 April, 3 and 31 October and 7 November 2027.
ZONES = ["America/New_York", "Europe/Paris", "Australia/Lord_Howe"]


def act(world, rng, balance):
    amount = Decimal(rng.randrange(1, 50_000)) / 100
    if balance.deposited is None:
        if rng.random() < 0.4:
            world.cap(balance.id, balance.spent + amount)
        return
    rng.choice(
        [
            lambda: world.change_funds(balance.id, amount),
            lambda: world.change_funds(balance.id, amount * 10),
            lambda: world.change_funds(balance.id, -min(amount, balance.deposited)),
            lambda: world.spend(balance.id, -min(amount, balance.spent)),
            lambda: world.add_value(balance.id, amount),
            lambda: world.uncap(balance.id),
        ]
    )()


def live(books, rng, span, approver):
    world = books.world
    accounts = [world.add_account(name=zone, time_zone=zone) for zone in ZONES]
    start = datetime(span[0].year, span[0].month, 3, tzinfo=UTC)
    turns = [midnight(month, each.zone) for month in span[1:] for each in accounts]
    near_turns = [turn + timedelta(minutes=rng.choice([-59, -1, 1, 59])) for turn in turns * 3]
    anywhen = [start + timedelta(minutes=rng.randrange(60 * 24 * 60)) for _ in range(40)]
    steps = [(turn, "read") for turn in turns] + [(at, "act") for at in near_turns + anywhen]

    def add(account):
        profile = SpendProfile(Decimal(rng.randrange(5, 60)))
        name = f"Balance {len(world.balances)}"
        books.add(name, rng.choice([None, 900, 5000]), account_id=account.id, profile=profile)

    books.go(start)
    for account in accounts * 2:
        add(account)
    books.read()
    for at, step in sorted(steps):
        books.go(at)
        if step == "read":
            books.read()
            if at == max(turns[: len(accounts)]):
                close(approver, span[0])
        elif rng.random() < 0.05:
            add(rng.choice(accounts))
        else:
            act(world, rng, rng.choice(list(world.balances.values())))
    books.read(max(at for at, _ in steps) + timedelta(days=9))


def check_against_sandbox(world, month):
    found = lines(month)
    for balance in world.balances.values():
        zone = world.accounts[balance.account_id].zone
        start, end = (midnight(months.shift(month, n), zone) for n in (0, 1))
        assert (balance.id in found) == (balance.created_at < end)
        if not (line := found.get(balance.id)):
            continue
        ledger = [e for e in world.ledger if e.target_id == balance.id and start <= e.at < end]
        moved = [entry.amount for entry in ledger if entry.operation == "add_funds"]
        if balance.created_at >= start:
            moved.append(balance.timeline[0].deposited or 0)
        end = min(end, world.now())
        spend, deposit = world.spent_at(balance.id, end), world.deposited_at(balance.id, end)
        assert line.spent == spend - world.spent_at(balance.id, start)
        assert line.closing == (None if deposit is None else deposit - spend)
        assert (line.added or 0) == sum(amount for amount in moved if amount > 0)
        assert (line.removed or 0) == -sum(amount for amount in moved if amount < 0)
        assert line.value_add == sum(e.amount for e in ledger if e.operation == "add_value")
        assert not line.capping or {"cap", "uncap"} & {entry.operation for entry in ledger}
        assert not line.has_exception


def check_identities(span):
    for month in span:
        for row in exported("statement", month):
            drawn = total([row], "spent") - total([row], "uncapped_spent")
            assert funds_before_spend([row]) - drawn == total([row], "closing")
        sums = exported("statement-totals", month)
        assert funds_before_spend(sums) - total(sums, "funded_spent") == total(sums, "closing")
        journal = exported("journal", month)
        assert total(journal, "debit") == total(journal, "credit")
        held = [row for row in journal if row["purpose"] == "Advertisers' unspent funds"]
        moved = total(sums, "closing") - total(sums, "opening")
        assert total(held, "credit") - total(held, "debit") == moved
    for earlier, later in pairwise(map(lines, span)):
        assert all(later[key].opening == line.closing for key, line in earlier.items())


def funds_before_spend(rows):
    return sum(total(rows, key) for key in ("opening", "added", "capping")) - total(rows, "removed")


@pytest.mark.parametrize(("seed", "first"), [(1, 2), (2, 3), (3, 10)])
def test_statements_agree_with_the_sandbox(books, world, approver, seed, first):
    span = [months.shift(date(2027, first, 1), n) for n in range(3)]
    rng = random.Random(seed)
    live(books, rng, span, approver)
    for month in span:
        check_against_sandbox(world, month)
    check_identities(span)

    close(approver, span[1])
    before = [exported("statement", month) for month in span]
    observations = Observation.objects.count()
    assert thinning.thin() == observations - Observation.objects.count() > 0
    assert [exported("statement", month) for month in span] == before

    with world.acting(at=datetime(2027, first, 20, tzinfo=UTC)):
        for balance in world.balances.values():
            if balance.created_at < world.now() and balance.deposited is not None:
                world.change_funds(balance.id, rng.randrange(1, 99))
    books.read()
    assert [exported("statement", month) for month in span[:2]] == before[:2]
    assert exported("statement", span[2]) != before[2]
    check_identities(span)
    for month in (span[1], span[0]):
        reopen(approver, month)
        check_identities(span)
