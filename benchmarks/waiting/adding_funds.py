"""Adding funds in the browser during work in bulk, against the same when the portal is idle.

People arrive at a steady rate whether or not the last one is done, so a long wait counts for all
whom it would catch. Criteo answers at once and has no rate limit, so its time hides nothing.
"""

import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from itertools import count
from statistics import median, quantiles

from benchmarks import harness, statements
from benchmarks.refresh import support as refresh
from finance_portal import sandbox

from . import work

LARGE_ACCOUNTS = 2000
FUNDED_BALANCES = 50
MOST_TIMES_IDLE = 3


class People:
    def __init__(self, browser: refresh.Browser, seconds_apart: float) -> None:
        self._browser, self._seconds_apart = browser, seconds_apart
        self._balances, self._amounts = refresh.fundable(), count(1)

    def add_funds(self, until: Callable[[int], bool]) -> list[float]:
        with ThreadPoolExecutor(100) as pool:
            writes = []
            while not until(len(writes)):
                amount = next(self._amounts)
                balance = self._balances[amount % len(self._balances)]
                writes.append(pool.submit(self._browser.add_funds, balance.pk, amount))
                time.sleep(self._seconds_apart)
        return [each.result() for each in writes]

    def add_funds_during(self, case: str) -> list[float]:
        command = [sys.executable, "-m", "benchmarks.waiting.work", case]
        with (
            subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process,
            ThreadPoolExecutor(1) as pool,
        ):

            def wait_for(line: str) -> None:
                if f"{line}\n" not in process.stdout:
                    raise RuntimeError(f"The {case} failed.")

            wait_for("began")
            ended = pool.submit(wait_for, "ended")
            took = self.add_funds(lambda writes: ended.done() and writes > 1)
            ended.result()
        return took


def world() -> sandbox.World:
    """The balances that people fund. They are new, so that last month does not wait for them."""
    made = sandbox.World()
    retailer = made.add_account(name="Retailer", type="supply")
    account = made.add_account(name="Advertiser", parent_id=retailer.id)
    for n in range(FUNDED_BALANCES):
        made.add_balance(
            account_id=account.id, name=f"New {n}", deposited=Decimal(500), created_at=made.now()
        )
    return made


def fill(accounts: int) -> None:
    from benchmarks.pages import data

    statements.fill(range(accounts), work.last_month())
    balances = work.made_up().values("id", "account_id", "name")
    data.fill_audit_log(refresh.operator(), balances, accounts * data.AUDIT_ENTRIES)


def slow(times: list[float]) -> float:
    return quantiles(times, n=20, method="inclusive")[-1]


def main() -> None:
    parser = refresh.parser(__doc__)
    parser.add_argument("--accounts", type=int, default=LARGE_ACCOUNTS, help="of 25 balances")
    parser.add_argument("--apart", type=float, default=0.25, help="seconds between two people")
    parser.add_argument("--idle", type=int, default=100, help="writes while nothing else runs")
    parser.add_argument("--only", choices=work.CASES)
    options = parser.parse_args()
    with (
        sandbox.SandboxServer(world()) as server,
        harness.portal(
            criteo_url=server.url, postgres=options.postgres, CRITEO_CALLS_PER_MINUTE=10**6
        ) as folder,
    ):
        server.options.calls_per_minute = None
        refresh.import_a_few(server.world)
        browser = refresh.Browser()
        people = People(browser, options.apart)
        fill(options.accounts)
        with refresh.running([browser.command], folder):
            browser.wait_for_server()
            people.add_funds(lambda writes: writes == 10)
            # Half before and half after, so that a drift in the machine's speed cancels out.
            idle = people.add_funds(lambda writes: writes == options.idle // 2)
            cases = [options.only] if options.only else work.CASES
            busy = {case: people.add_funds_during(case) for case in cases}
            idle += people.add_funds(lambda writes: writes == options.idle // 2)
    print(f"{'':8}  Writes  Median, ms  95th, ms  Longest, ms  95th against idle")
    for name, times in ({"idle": idle} | busy).items():
        print(
            f"{name:8}{len(times):8}{median(times) * 1000:12.0f}{slow(times) * 1000:10.0f}"
            f"{max(times) * 1000:13.0f}{slow(times) / slow(idle):19.1f}"
        )
    refresh.conclude(**{case: slow(busy[case]) <= MOST_TIMES_IDLE * slow(idle) for case in busy})


if __name__ == "__main__":
    main()
