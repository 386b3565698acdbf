"""How old the scheduled refresh lets balances get, on a clock that skips every wait.

The scheduler, budget, feeds and database are the real ones, and ages come from the sandbox's log
of calls. The portal starts empty. The month turns, for every account at once, in the middle of the
measured time.
"""

import random
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from itertools import pairwise
from statistics import quantiles
from unittest import mock

import time_machine

from benchmarks import harness
from finance_portal import sandbox

from . import support

TURN_OF_MONTH = datetime(2027, 3, 1, tzinfo=UTC)
BEAT_SECONDS = 5
LATENCY_SECONDS = 0.3


@contextmanager
def skipping_waits(start: datetime) -> Iterator[Callable[[float], None]]:
    with time_machine.travel(start, tick=False) as clock:

        def sleep(seconds: float) -> None:
            clock.shift(max(seconds, 0.001))

        with mock.patch("time.sleep", sleep), mock.patch("time.monotonic", time.time):
            yield sleep


def build_world(accounts: int, balances: int) -> tuple[sandbox.World, set[str]]:
    """Every account has active balances that have spent, so no first read tells them apart."""
    world, dice = sandbox.World(), random.Random(1)
    ids = [world.add_account(name=f"Advertiser {n}", time_zone="UTC").id for n in range(accounts)]
    spending = set(dice.sample(ids, accounts // 5))
    for account_id in ids:
        for number in range(balances):
            spends = number == 0 and account_id in spending
            world.add_balance(
                account_id=account_id,
                name=f"Balance {number}",
                deposited=Decimal(10**6),
                spent=100,
                profile=sandbox.SpendProfile(Decimal(500)) if spends else None,
            )
    return world, spending


def run_schedule(server: sandbox.SandboxServer, end: datetime) -> list[sandbox.LoggedRequest]:
    from django.conf import settings

    from finance_portal.sync.services import SCHEDULED_RUN_SECONDS, refresh_due

    # Several threads cannot share a clock that each of them moves.
    settings.PORTAL_REFRESH_LANES = 1
    calls = []
    while (began := time.time()) < end.timestamp():
        refresh_due()
        calls += server.requests
        server.requests.clear()
        print(f"{(end.timestamp() - time.time()) / 60:4.0f} min to go", end="\r", file=sys.stderr)
        if time.time() - began < SCHEDULED_RUN_SECONDS:
            time.sleep(BEAT_SECONDS - time.time() % BEAT_SECONDS)
    return calls


def ages(reads: list[float], start: float, end: float) -> Iterator[float]:
    """The age of one account's balances at each second from `start` to `end`."""
    for read, following in pairwise([*reads, end]):
        for second in range(int(max(read, start)) + 1, int(min(following, end)) + 1):
            yield second - read + LATENCY_SECONDS


def main() -> None:
    parser = support.parser(__doc__)
    parser.add_argument("--accounts", type=int, default=10 * support.USUAL_ACCOUNTS)
    parser.add_argument("--balances", type=int, default=25, help="in each account")
    parser.add_argument("--calls-per-minute", type=int, default=250)
    parser.add_argument("--warm-up", type=int, default=50, help="minutes from the empty portal")
    parser.add_argument("--minutes", type=int, default=60, help="measured after that")
    options = parser.parse_args()
    half = timedelta(minutes=options.minutes / 2)
    start, end = TURN_OF_MONTH - half, TURN_OF_MONTH + half
    empty_at = start - timedelta(minutes=options.warm_up)
    with (
        sandbox.SandboxServer(sandbox.World()) as server,
        harness.portal(
            criteo_url=server.url,
            postgres=options.postgres,
            CRITEO_CALLS_PER_MINUTE=options.calls_per_minute,
        ),
        skipping_waits(empty_at),
    ):
        world, spending = build_world(options.accounts, options.balances)
        server.reset(world)
        server.options.calls_per_minute = options.calls_per_minute
        calls = run_schedule(server, end)

    reads = defaultdict(list)
    for call in calls:
        if call.operation == "balances" and call.status == 200 and call.at < end:
            reads[call.path.split("/")[-2]].append(call.at.timestamp())
    since, until = start.timestamp(), end.timestamp()
    sampled = [age for key in spending for age in ages(reads[key], since, until)]
    percentiles = quantiles(sampled, n=100)
    oldest = max(
        later - earlier
        for key in world.accounts
        for earlier, later in pairwise([empty_at.timestamp(), *reads[key], until])
    )
    after_turn = max(
        next((at for at in reads[key] if at >= TURN_OF_MONTH.timestamp()), until)
        for key in spending
    )
    measured = Counter(call.operation for call in calls if start <= call.at < end)
    print(f"{options.accounts} accounts, {len(spending)} spending")
    print(
        f"Age of spending accounts: median {percentiles[49]:.0f} s, "
        f"95th percentile {percentiles[94]:.0f} s, oldest {max(sampled):.0f} s"
    )
    print(f"Oldest of any account, warm-up included: {oldest / 60:.1f} min")
    print(
        f"Spending accounts read after the turn in {after_turn - TURN_OF_MONTH.timestamp():.0f} s"
    )
    for operation, number in measured.most_common():
        print(f"  {operation}: {number / options.minutes:.1f} calls a minute")
    print(f"429 replies: {sum(call.status == 429 for call in calls)}")
    support.conclude(age_while_spending=percentiles[94] <= 180, age_of_any_account=oldest <= 3600)


if __name__ == "__main__":
    main()
