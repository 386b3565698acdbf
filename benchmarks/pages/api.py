"""A list through the API against its page, with as many records.

python -m benchmarks.pages.api [--postgres postgres://127.0.0.1/postgres] [--large]
"""

import random
import statistics
import time
from collections import defaultdict

from benchmarks import harness

from . import sizes
from .timing import signed_in

TARGET = 1
LISTS = {
    "Balances": ("balances", ""),
    "Balances, common word": ("balances", "q=summer"),
    "Campaigns": ("campaigns", ""),
    "Accounts": ("accounts", ""),
    "Fees": ("fees", ""),
}


def program():
    from django.test import Client

    from finance_portal.tokens import services
    from finance_portal.users.models import User

    secret, blank = services.draw(name="Benchmark")
    services.add_on_the_server(user=User.objects.get(username="operator"), blank=blank)
    headers = {"host": "localhost", "accept-encoding": "gzip", "authorization": f"Bearer {secret}"}
    return Client(headers=headers)


def measure(rounds: int) -> dict[str, tuple[float, float]]:
    """Medians in ms. Every request is made once a round, in a new order."""
    from finance_portal.pages.lists import PAGE_SIZE

    person, caller, requests = signed_in("operator", "operator"), program(), []
    for name, (path, query) in LISTS.items():
        requests.append(((name, "api"), caller, f"/api/v1/{path}?limit={PAGE_SIZE}&{query}"))
        requests.append(((name, "page"), person, f"/{path}/?{query}"))
    times, dice = defaultdict(list), random.Random(0)
    for _ in range(rounds + 1):
        for key, client, url in dice.sample(requests, len(requests)):
            started = time.perf_counter()
            status = client.get(url).status_code
            times[key].append(time.perf_counter() - started)
            assert status == 200, (url, status)
    median = {key: statistics.median(each[1:]) * 1000 for key, each in times.items()}
    return {name: (median[name, "api"], median[name, "page"]) for name in LISTS}


def main() -> None:
    parser = sizes.parser(__doc__)
    parser.add_argument("--rounds", type=int, default=21)
    parser.add_argument("--large", action="store_true", help="ten times the usual size")
    options = parser.parse_args()
    with harness.portal(postgres=options.postgres, PORTAL_API_CALLS_PER_MINUTE=1_000_000):
        from . import data

        data.fill(data.LARGE if options.large else data.USUAL)
        print("| List | API, ms | Page, ms | API against page |\n|---|--:|--:|--:|")
        for name, (api, page) in measure(options.rounds).items():
            miss = " (miss)" if api / page > TARGET else ""
            print(f"| {name} | {api:.1f} | {page:.1f} | {api / page:.2f}{miss} |")


if __name__ == "__main__":
    main()
