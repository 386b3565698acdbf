"""A person's write during `sync --full`, against the same write when the portal is idle.

The write is the last step of the dialog that adds funds, over HTTP. The refresh is the heaviest
there is: the first import of the usual size. Criteo answers at once, so its time hides nothing.
"""

import time
from itertools import count
from statistics import median, quantiles

from benchmarks import harness
from finance_portal import sandbox

from . import support

# A write takes two calls, and people have 50 a minute. The odd figure avoids the refresh's beat.
SECONDS_BETWEEN_WRITES = 2.53


def main() -> None:
    parser = support.parser(__doc__)
    parser.add_argument("--writes", type=int, default=30, help="idle, and as many again busy")
    options = parser.parse_args()
    with (
        sandbox.SandboxServer(support.world_of(support.USUAL_ACCOUNTS)) as server,
        harness.portal(criteo_url=server.url, postgres=options.postgres) as folder,
    ):
        from finance_portal.changes.models import Change

        support.import_a_few(server.world)
        browser, balances, amounts = support.Browser(), support.fundable(), count(1)

        def write(times: int) -> list[float]:
            took = []
            for _ in range(times):
                amount = next(amounts)
                took.append(browser.add_funds(balances[amount % len(balances)].pk, amount))
                time.sleep(SECONDS_BETWEEN_WRITES)
            return took

        with support.running([browser.command], folder):
            browser.wait_for_server()
            write(3)
            # Half before and half after, so that a drift in the machine's speed cancels out.
            idle = write(options.writes // 2)
            server.requests.clear()
            with support.running([[*support.SYNC, "--full"]], folder):
                support.seconds_until(lambda: server.requests)
                busy = write(options.writes)
            refresh_calls = len(server.requests) - 2 * len(busy)
            idle += write(options.writes // 2)
        unapplied = Change.objects.exclude(state="applied").count()
    for name, times in (("Idle", idle), ("During the refresh", busy)):
        slow = quantiles(times, n=10)[-1]
        print(f"{name}: median {median(times) * 1000:.0f} ms, 90th percentile {slow * 1000:.0f} ms")
    print(f"The refresh made {refresh_calls} calls meanwhile. Writes not applied: {unapplied}")
    print(f"Ratio of medians: {median(busy) / median(idle):.2f} ×")
    support.conclude(time_of_a_write=median(busy) <= 1.5 * median(idle), all_applied=not unapplied)


if __name__ == "__main__":
    main()
