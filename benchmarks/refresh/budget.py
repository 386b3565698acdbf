"""How much of the background budget a worker uses while work waits, and who gets past that work.

In real time: beat and one worker import the usual size, and each call takes 300 ms.
"""

import time
from collections import defaultdict
from datetime import UTC, datetime, timedelta
from statistics import median

from benchmarks import harness
from finance_portal import sandbox
from finance_portal.criteo.budget import BACKGROUND_SHARE, WINDOW_SECONDS

from . import support

CALLS_PER_MINUTE = 250
PROBE_EVERY_SECONDS = 20


def refresh_one_account() -> float:
    from finance_portal.sync.models import Run
    from finance_portal.sync.services import request_refresh

    run = request_refresh(actor=support.operator(), accounts=[support.fundable()[0].account])
    return support.seconds_until(Run.objects.filter(pk=run.pk).exclude(finished_at=None).exists)


def open_a_balance() -> float:
    from balances.models import Balance
    from balances.services import hurry_details

    balance = Balance.objects.filter(history_loaded=False).latest("first_seen_at")
    hurry_details(balance)
    return support.seconds_until(Balance.objects.filter(pk=balance.pk, history_loaded=True).exists)


def send_three_changes() -> float:
    unsent = support.send_in_bulk(3).changes.exclude(state="applied")
    return support.seconds_until(lambda: not unsent.exists())


def main() -> None:
    parser = support.parser(__doc__)
    parser.add_argument("--windows", type=int, default=3, help="of 61 seconds")
    options = parser.parse_args()
    # Whole windows, so that the burst at the start of one flatters nothing.
    duration = timedelta(seconds=options.windows * WINDOW_SECONDS)
    waits = defaultdict(list)
    with (
        sandbox.SandboxServer(support.world_of(support.USUAL_ACCOUNTS)) as server,
        harness.portal(criteo_url=server.url, postgres=options.postgres) as folder,
    ):
        from finance_portal.sync import queue
        from finance_portal.sync.services import request_refresh

        support.import_a_few(server.world)
        time.sleep(WINDOW_SECONDS)
        server.requests.clear()
        server.options.latency = 0.3
        request_refresh(actor=support.operator())
        with support.running(support.workers(1), folder):
            support.seconds_until(lambda: server.requests)
            end = server.requests[0].at + duration
            while datetime.now(UTC) < end:
                time.sleep(PROBE_EVERY_SECONDS)
                for probe in (refresh_one_account, open_a_balance, send_three_changes):
                    waits[probe.__name__.replace("_", " ")].append(probe())
        if not queue.due().exists():
            raise SystemExit("The work ran out. Measure fewer windows.")
    calls = [call for call in server.requests if call.at < end]
    use = len(calls) / (CALLS_PER_MINUTE * BACKGROUND_SHARE * duration.total_seconds() / 60)
    print(f"{len(calls)} calls in {duration.total_seconds():.0f} s: {use:.1%} of the budget")
    print(f"429 replies: {sum(call.status == 429 for call in server.requests)}")
    for name, times in waits.items():
        print(f"  {name}: median {median(times):.1f} s, slowest of {len(times)} {max(times):.1f} s")
    support.conclude(use_of_the_budget=use >= 0.95)


if __name__ == "__main__":
    main()
