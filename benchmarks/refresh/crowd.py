"""429 replies while two web processes and two workers all want more calls than there are.

The workers import the usual size and send a batch, while people add funds without a pause.
For a control that must fail, tell the portal of a limit above the sandbox's 250.
"""

import time
from bisect import bisect_left
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import count

from benchmarks import harness
from finance_portal import sandbox

from . import support

PEOPLE_PER_WEB_PROCESS = 2


def main() -> None:
    parser = support.parser(__doc__)
    parser.add_argument("--seconds", type=int, default=90)
    parser.add_argument("--calls-per-minute", type=int, default=250, help="as the portal is told")
    options = parser.parse_args()
    with (
        sandbox.SandboxServer(support.world_of(support.USUAL_ACCOUNTS)) as server,
        harness.portal(
            criteo_url=server.url,
            postgres=options.postgres,
            CRITEO_CALLS_PER_MINUTE=options.calls_per_minute,
        ) as folder,
    ):
        from finance_portal.sync.services import request_refresh

        support.import_a_few(server.world, accounts=10)
        server.options.latency = 0.3
        browsers, balances = [support.Browser(), support.Browser()], support.fundable()
        request_refresh(actor=support.operator())
        support.send_in_bulk(len(balances) // 2)
        amounts = count(1000)

        def keep_adding(browser: support.Browser) -> None:
            while time.monotonic() < end:
                amount = next(amounts)
                browser.add_funds(balances[amount % len(balances)].pk, amount)
                time.sleep(0.5)

        commands = [*support.workers(2), *(browser.command for browser in browsers)]
        with support.running(commands, folder):
            for browser in browsers:
                browser.wait_for_server()
            end, people = time.monotonic() + options.seconds, browsers * PEOPLE_PER_WEB_PROCESS
            with ThreadPoolExecutor(len(people)) as pool:
                list(pool.map(keep_adding, people))
    times = sorted(call.at.timestamp() for call in server.requests)
    busiest = max(bisect_left(times, at + 60) - index for index, at in enumerate(times))
    refused = sum(call.status == 429 for call in server.requests)
    print(f"{len(times)} calls: {dict(Counter(call.operation for call in server.requests))}")
    print(f"Busiest minute: {busiest} calls of {server.options.calls_per_minute}")
    print(f"429 replies: {refused}")
    support.conclude(no_429=not refused, a_full_minute=busiest >= 240)


if __name__ == "__main__":
    main()
