"""Each page against a stock Django admin list, at the usual size and at ten times that.

python -m benchmarks.pages.timing [--postgres postgres://127.0.0.1/postgres]
"""

import random
import statistics
import time
from collections import defaultdict
from typing import NamedTuple

from benchmarks import harness

from . import sizes

MOST_GROWTH = 2
LIST, OTHER = 0.5, 1


class Case(NamedTuple):
    name: str
    ours: str
    stock: str
    # The most that it may take of the stock list's time.
    target: float


def cases() -> list[Case]:
    from balances.models import Balance
    from finance_portal.pages.lists import PAGE_SIZE

    from .data import BALANCE_ID
    from .stock import BALANCE_COLUMNS

    stock, audit = "/stock/balances/balance/", "/stock/audit/entry/"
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


def signed_in(name: str, role: str):
    from django.test import Client

    from finance_portal.users.models import User

    client = Client(headers={"host": "localhost", "accept-encoding": "gzip"})
    client.force_login(User.objects.get_or_create(username=name, role=role)[0])
    return client


def measure(databases, rounds: int) -> None:
    """Every request is made once a round, in a new order, so other load falls on all alike."""
    from django.conf import settings

    settings.ROOT_URLCONF = "benchmarks.pages.stock"
    requests = []
    for size, database in enumerate(databases):
        sizes.use(database)
        operator, admin = signed_in("operator", "operator"), signed_in("admin", "admin")
        for case in (listed := cases()):
            requests.append(((case.name, "ours", size), database, operator, case.ours))
            requests.append(((case.name, "stock", size), database, admin, case.stock))
    times, dice = defaultdict(list), random.Random(0)
    for _ in range(rounds + 1):
        for key, database, client, url in dice.sample(requests, len(requests)):
            sizes.use(database)
            started = time.perf_counter()
            status = client.get(url).status_code
            times[key].append(time.perf_counter() - started)
            assert status == 200, (url, status)
    # The first round loads templates and warms the caches of both sides.
    report(listed, {key: statistics.median(each[1:]) * 1000 for key, each in times.items()})


def report(listed: list[Case], medians) -> None:
    def ratio(value: float, most: float) -> str:
        return f"{value:.2f}{' (miss)' if value > most else ''}"

    print("| Page | Usual, ms | Against stock | Large, ms | Against stock | Large against usual |")
    print("|---|--:|--:|--:|--:|--:|")
    for case in listed:
        ours = [medians[case.name, "ours", size] for size in (0, 1)]
        cells = [case.name]
        for size, took in enumerate(ours):
            cells += [f"{took:.1f}", ratio(took / medians[case.name, "stock", size], case.target)]
        print("|", " | ".join([*cells, ratio(ours[1] / ours[0], MOST_GROWTH)]), "|")


def main() -> None:
    parser = sizes.parser(__doc__)
    parser.add_argument("--rounds", type=int, default=21)
    options = parser.parse_args()
    with harness.portal(postgres=options.postgres), sizes.twins() as databases:
        from . import data

        for database, accounts in zip(databases, (data.USUAL, data.LARGE), strict=True):
            sizes.use(database)
            data.fill(accounts)
        measure(databases, options.rounds)


if __name__ == "__main__":
    main()
