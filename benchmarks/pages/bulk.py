"""Exports and `verify_audit` at the usual size and at ten times that: time and peak memory.

python -m benchmarks.pages.bulk [--postgres postgres://127.0.0.1/postgres]
"""

import os
import re
import time
from itertools import cycle
from multiprocessing import get_context
from pathlib import Path
from types import SimpleNamespace

from benchmarks import harness

from . import sizes


def seal_entries(number: int) -> None:
    """A chain that is whole, written without the cost of a model instance for each entry."""
    from django.utils import timezone

    from balances.models import Balance
    from finance_portal.audit import chain
    from finance_portal.audit.models import Entry

    from . import data

    examples = [
        {name: getattr(entry, name) for name in chain.HASHED} | {"at": timezone.now()}
        for n, balance in enumerate(Balance.objects.values("id", "account_id", "name")[:1000])
        for entry in [data.audit_entry("operator", balance, n)]
    ]

    def rows():
        last = ""
        for n, example in zip(range(1, number + 1), cycle(examples)):
            row = example | {"number": n}
            row["hash"] = last = chain.seal(SimpleNamespace(**row), last)
            yield row

    with data.loading():
        data.insert(Entry, rows())


def cost(*command: str) -> tuple[float, float]:
    """Processor seconds and peak resident megabytes of a command, in a process of its own."""
    from django.db import connection

    connection.close()
    with get_context("spawn").Pool(1) as pool:
        return pool.apply(_run, [connection.settings_dict["NAME"], command])


def _run(database, command):
    import django
    from django.core.management import call_command
    from django.db import connection

    django.setup()
    connection.settings_dict["NAME"] = database
    started = time.process_time()
    with Path(os.devnull).open("w") as nowhere:
        call_command(*command, stdout=nowhere, stderr=nowhere)
    # Not getrusage, whose peak starts at that of the parent.
    peak = re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]
    return time.process_time() - started, int(peak) / 1024


def main() -> None:
    options = sizes.parser(__doc__).parse_args()
    commands = {
        "Balances as CSV": ["export", "balances", "--output", "balances.csv"],
        "Balances as Excel": ["export", "balances", "--output", "balances.xlsx"],
        "`verify_audit`": ["verify_audit"],
    }
    with harness.portal(postgres=options.postgres), sizes.twins() as databases:
        from . import data

        for database, accounts in zip(databases, (data.USUAL, data.LARGE), strict=True):
            sizes.use(database)
            data.fill_mirror(accounts)
            seal_entries(accounts * data.AUDIT_ENTRIES)
        print("| Work | Usual, s | Large, s | Ratio | Usual, MB | Large, MB | Ratio |")
        print("|---|--:|--:|--:|--:|--:|--:|")
        for name, command in commands.items():
            costs = []
            for database in databases:
                sizes.use(database)
                costs.append(cost(*command))
            pairs = zip(*costs, strict=True)
            cells = (f"{usual:.1f} | {large:.1f} | {large / usual:.2f}" for usual, large in pairs)
            print(f"| {name} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
