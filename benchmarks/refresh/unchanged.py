"""Processor time of a `sync` pass in which nothing changed, against only reading its replies.

The baseline has the portal's client fetch and parse the same lists, and touches no database.
"""

import argparse
import time
from collections import Counter
from collections.abc import Callable
from datetime import UTC, datetime
from statistics import median

import time_machine

from benchmarks import harness
from finance_portal import sandbox

from . import support
from .passes import apart

TARGET = 2


def _timed(work: Callable[[], object]) -> float:
    began = time.process_time()
    work()
    return time.process_time() - began


def _read_only() -> None:
    from finance_portal.connection import clients
    from finance_portal.criteo.client import Criteo

    transport = clients.transport_for(clients.Caller.BACKGROUND, watch=lambda reply: None)
    criteo = Criteo(transport, line=clients.main_line())
    for account in criteo.accounts().whole():
        if account.type == "supply":
            criteo.child_accounts(account.id)
        criteo.balances(account.id)
        criteo.campaigns(account.id)
    criteo.fees()


def _sync() -> None:
    from finance_portal.sync.services import refresh_now

    if problem := refresh_now().problems.first():
        raise RuntimeError(str(problem))


def in_a_process(work: Callable[[], None]) -> float:
    """The sandbox runs in the parent, so its time does not count."""
    import django

    django.setup()
    return _timed(work)


def measure(options: argparse.Namespace) -> float:
    with (
        sandbox.SandboxServer(support.world_of(options.accounts)) as server,
        harness.portal(
            criteo_url=server.url, postgres=options.postgres, CRITEO_CALLS_PER_MINUTE=10**6
        ),
        time_machine.travel(datetime.now(UTC), tick=False),
    ):
        server.options.calls_per_minute = None
        apart(in_a_process, _sync)
        seconds: dict[Callable[[], None], list[float]] = {_read_only: [], _sync: []}
        for _ in range(options.rounds):
            calls = []
            for work, times in seconds.items():
                server.requests.clear()
                times.append(apart(in_a_process, work))
                calls.append(Counter(call.operation for call in server.requests))
            if calls[0] != calls[1]:
                raise RuntimeError(f"The two did not read the same replies: {calls}")
        reading, syncing = map(median, seconds.values())
        print(
            f"{options.accounts:,} accounts, {calls[0].total():,} calls: sync {syncing:.2f} s, "
            f"fetching and parsing {reading:.2f} s, {syncing / reading:.2f} ×"
        )
        return syncing / reading


def main() -> None:
    parser = support.parser(__doc__)
    parser.add_argument("--accounts", type=int, default=support.USUAL_ACCOUNTS)
    parser.add_argument("--rounds", type=int, default=3)
    support.conclude(processor_time=measure(parser.parse_args()) <= TARGET)


if __name__ == "__main__":
    main()
