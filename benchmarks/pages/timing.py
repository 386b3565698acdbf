"""Each page against a stock Django admin list, at the usual size and at ten times that.

python -m benchmarks.pages.timing [--month-end] [--postgres postgres://127.0.0.1/postgres]
"""

import math
import random
import statistics
import time
from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

from benchmarks import harness

from . import sizes

MOST_GROWTH = 2
LIST, OTHER = 0.5, 1
STOCK = "/stock/balances/balance/"


class Case(NamedTuple):
    name: str
    ours: str
    stock: str
    # The most that it may take of the stock list's time.
    target: float
    role: str = "operator"


def cases() -> list[Case]:
    from balances.models import Balance
    from finance_portal.pages.lists import PAGE_SIZE

    from .data import BALANCE_ID
    from .stock import BALANCE_COLUMNS

    stock, audit = STOCK, "/stock/audit/entry/"
    last = Balance.objects.count() // PAGE_SIZE
    # An eighth of the balances and campaigns hold the word; one balance has the PO number.
    word, po = "?q=summer", f"?q={Balance.objects.get(pk=BALANCE_ID).po_number}"
    brand = f"?q={Balance.objects.get(pk=BALANCE_ID).account.name.split()[0]}"
    by_days = f"{stock}?o={BALANCE_COLUMNS.index('days_left') + 1}"
    return [
        Case("Overview", "/", stock, OTHER),
        Case("Balances", "/balances/", stock, LIST),
        Case("Balances, common word", f"/balances/{word}", stock + word, LIST),
        Case("Balances, one account's name", f"/balances/{brand}", stock + brand, LIST),
        Case("Balances, one PO number", f"/balances/{po}", stock + po, LIST),
        Case("Balances by days left", "/balances/?sort=days", by_days, LIST),
        Case("Balances, last page", f"/balances/?page={last}", f"{stock}?p={last}", LIST),
        Case("Balance page", f"/balances/{BALANCE_ID}/", stock, OTHER),
        Case("Fees", "/fees/", "/stock/fees/accountfees/", LIST),
        Case("Audit log", "/audit/", audit, LIST),
        Case("Header search, common word", f"/search/{word}", stock + word, OTHER),
        Case("Header search, one PO number", f"/search/{po}", stock + po, OTHER),
    ]


def month_end_cases() -> list[Case]:
    """Their only target is how little they grow."""
    from .month_end import pages

    return [Case(name, path, STOCK, math.inf, "admin") for name, path in pages().items()]


def signed_in(name: str, role: str):
    from django.test import Client

    from finance_portal.users.models import User

    client = Client(headers={"host": "localhost", "accept-encoding": "gzip"})
    client.force_login(User.objects.get_or_create(username=name, role=role)[0])
    return client


def measure(databases, find_cases: Callable[[], list[Case]], rounds: int) -> None:
    """Every request is made once a round, in a new order, so other load falls on all alike."""
    from django.conf import settings

    settings.ROOT_URLCONF = "benchmarks.pages.stock"
    requests, listed = {}, []
    for size, database in enumerate(databases):
        sizes.use(database)
        clients = {role: signed_in(role, role) for role in ("operator", "admin")}
        listed.append(find_cases())
        for case in listed[size]:
            requests[case.ours, size] = clients[case.role]
            requests[case.stock, size] = clients["admin"]
    times, dice = defaultdict(list), random.Random(0)
    for _ in range(rounds + 1):
        for (url, size), client in dice.sample(list(requests.items()), len(requests)):
            sizes.use(databases[size])
            started = time.perf_counter()
            status = client.get(url).status_code
            times[url, size].append(time.perf_counter() - started)
            assert status == 200, (url, status)
    # The first round loads templates and warms the caches of both sides.
    report(listed, {key: statistics.median(each[1:]) * 1000 for key, each in times.items()})


def report(listed: list[list[Case]], medians) -> None:
    def ratio(value: float, most: float) -> str:
        return f"{value:.2f}{' (miss)' if value > most else ''}"

    print("| Page | Usual, ms | Against stock | Large, ms | Against stock | Large against usual |")
    print("|---|--:|--:|--:|--:|--:|")
    for twins in zip(*listed, strict=True):
        ours = [medians[case.ours, size] for size, case in enumerate(twins)]
        cells = [twins[0].name]
        for size, (case, took) in enumerate(zip(twins, ours, strict=True)):
            cells += [f"{took:.1f}", ratio(took / medians[case.stock, size], case.target)]
        print("|", " | ".join([*cells, ratio(ours[1] / ours[0], MOST_GROWTH)]), "|")


def main() -> None:
    parser = sizes.parser(__doc__)
    parser.add_argument("--rounds", type=int, default=21)
    parser.add_argument("--month-end", action="store_true", help="its pages, not the daily ones")
    options = parser.parse_args()
    with harness.portal(postgres=options.postgres), sizes.twins() as databases:
        from . import data, month_end

        for database, accounts in zip(databases, (data.USUAL, data.LARGE), strict=True):
            sizes.use(database)
            (month_end if options.month_end else data).fill(accounts)
        measure(databases, month_end_cases if options.month_end else cases, options.rounds)


if __name__ == "__main__":
    main()
