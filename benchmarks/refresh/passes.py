"""Calls, queries, writes and peak memory of `sync`, at the usual size and at ten times that.

Each pass runs in a process of its own, without a rate limit. Peak memory is Linux's VmHWM.
"""

import argparse
import math
import re
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from datetime import UTC, datetime
from multiprocessing import get_context
from pathlib import Path

import django
import time_machine

from benchmarks import harness
from finance_portal import sandbox

from . import support

PAGE_SIZE = 500
ONE_CHANGED_IN = 100
_WRITE = re.compile(r'(INSERT|UPDATE|DELETE)\b[A-Z ]*"(\w+)"')


@dataclass
class Cost:
    seconds: float = 0
    queries: int = 0
    # Statements that changed a table other than the queue's own.
    writes: int = 0
    megabytes: float = 0
    calls: int = 0
    allowed_calls: float = 0


def apart(function: Callable, *args: object):
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(function, *args).result()


def one_pass() -> Cost:
    django.setup()
    from django.db.backends.signals import connection_created

    from finance_portal.sync.services import refresh_now

    cost = Cost()

    def count(execute, sql, params, many, context):
        result = execute(sql, params, many, context)
        cost.queries += 1
        if (write := _WRITE.match(sql)) and not write[2].startswith("sync_"):
            cost.writes += write[1] == "INSERT" or context["cursor"].rowcount > 0
        return result

    def watch(connection, **kwargs):
        if count not in connection.execute_wrappers:
            connection.execute_wrappers.append(count)

    connection_created.connect(watch)
    began = time.process_time()
    if problem := refresh_now().problems.first():
        raise RuntimeError(str(problem))
    cost.seconds = time.process_time() - began
    status = Path("/proc/self/status").read_text()
    cost.megabytes = int(re.search(r"VmHWM:\s*(\d+)", status)[1]) / 1024
    return cost


def floor(accounts: int) -> int:
    """The pages of accounts and of fees, and a balance list and a campaign list for each."""
    return 2 * math.ceil(accounts / PAGE_SIZE) + 2 * accounts


def change_some(world: sandbox.World) -> int:
    capped = [b for b in world.balances.values() if b.deposited is not None and not b.retailer_id]
    changed = capped[::ONE_CHANGED_IN]
    for balance in changed:
        world.change_funds(balance.id, 100)
    return len(changed)


def measure(accounts: int, names: list[str], options: argparse.Namespace) -> dict[str, Cost]:
    costs = {}
    with (
        sandbox.SandboxServer(support.world_of(accounts, campaigns=options.campaigns)) as server,
        harness.portal(
            criteo_url=server.url, postgres=options.postgres, CRITEO_CALLS_PER_MINUTE=10**6
        ),
        # The sandbox's clock stands still, so that no spend accrues between passes.
        time_machine.travel(datetime.now(UTC), tick=False),
    ):
        world, server.options.calls_per_minute = server.world, None
        print(
            f"{accounts:,} accounts, {len(world.balances):,} balances, "
            f"{len(world.campaigns):,} campaigns; floor {floor(accounts):,} calls"
        )
        for name in names:
            changed = change_some(world) if name == "changed" else 0
            server.requests.clear()
            cost = costs[name] = apart(one_pass)
            cost.calls, cost.allowed_calls = len(server.requests), 1.05 * floor(accounts) + changed
            print(
                f"  {name} pass: {cost.calls:,} calls, {changed} histories changed, "
                f"{(cost.calls - changed) / floor(accounts):.3f} × floor without them; "
                f"{cost.queries / accounts:.1f} queries an account, {cost.writes:,} writes; "
                f"{cost.megabytes:.0f} MB, {cost.seconds:.1f} s of CPU\n"
                f"    {dict(Counter(call.operation for call in server.requests))}",
                flush=True,
            )
    return costs


def main() -> None:
    parser = support.parser(__doc__)
    parser.add_argument("--accounts", type=int, default=support.USUAL_ACCOUNTS)
    parser.add_argument("--campaigns", type=int, default=100, help="in each account")
    options = parser.parse_args()
    usual = apart(measure, options.accounts, ["first", "unchanged", "changed"], options)
    large = apart(measure, 10 * options.accounts, ["first", "unchanged"], options)
    growth = {name: large[name].megabytes / usual[name].megabytes for name in large}
    for name, ratio in growth.items():
        print(f"Peak memory of the {name} pass, large against usual: {ratio:.2f} ×")
    support.conclude(
        calls=all(cost.calls <= cost.allowed_calls for cost in (*usual.values(), *large.values())),
        rows_written=not (usual["unchanged"].writes or large["unchanged"].writes),
        peak_memory=max(growth.values()) <= 1.5,
    )


if __name__ == "__main__":
    main()
