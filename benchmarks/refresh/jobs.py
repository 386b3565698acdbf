"""What the queue's own work costs with 100,000 jobs in it, against 10,000."""

import time
from collections.abc import Callable
from statistics import median

from benchmarks import harness

from . import support

BALANCES_PER_ACCOUNT = 24


def milliseconds(action: Callable[[], object], times: int) -> float:
    took = []
    for _ in range(times):
        began = time.perf_counter()
        action()
        took.append(time.perf_counter() - began)
    return median(took) * 1000


def measure(numbers: range) -> tuple[int, dict[str, float]]:
    """Add these accounts, each with its lists and its whole backfill waiting."""
    from finance_portal.accounts.models import Account
    from finance_portal.core.db import writing
    from finance_portal.sync import jobs, queue, services
    from finance_portal.sync.models import Job, Priority
    from finance_portal.sync.registry import Result

    with writing():
        for account in Account.objects.bulk_create(Account(id=str(n)) for n in numbers):
            keys = [f"{account.pk}-{n}" for n in range(BALANCES_PER_ACCOUNT)]
            for feed in ("history", "mapping"):
                jobs.ask(feed, keys, account_id=account.pk, priority=Priority.BACKFILL)
        cause = jobs.portal_jobs().get(feed="accounts")
    user, follow = support.operator(), writing()(lambda: jobs.follow_accounts(cause))
    follow()

    def turn(run=None) -> None:
        queue.finish(queue.take(run), Result(), calls=1, trace_id="", log=None)

    costs = {"follow the list of accounts": milliseconds(follow, 5)}
    costs["take and finish a job"] = milliseconds(turn, 51)
    costs["ask for every account"] = milliseconds(lambda: services.request_refresh(actor=user), 3)
    run = services.request_refresh(actor=user)
    costs["take and finish a job of that run"] = milliseconds(lambda: turn(run), 51)
    return Job.objects.count(), costs


def main() -> None:
    options = support.parser(__doc__).parse_args()
    usual = support.USUAL_ACCOUNTS
    with harness.portal(postgres=options.postgres):
        (few, small), (many, large) = measure(range(usual)), measure(range(usual, 10 * usual))
    for name in small:
        print(f"{name}: {small[name]:.1f} ms with {few:,} jobs, {large[name]:.1f} ms with {many:,}")
    support.conclude(flat=all(large[n] <= 2 * small[n] for n in small if n.startswith("take")))


if __name__ == "__main__":
    main()
