"""How importing a billing report scales: 20,000 rows against 200,000, with ten to a balance.

python -m benchmarks.billing_report
"""

import csv
import multiprocessing
import random
import resource
import time
from datetime import date

from benchmarks.harness import portal
from finance_portal.sandbox.billing.rows import COLUMNS, FIGURES

SIZES = (20_000, 200_000)
ROWS_PER_BALANCE = 10


def write(path, size, seed):
    """In no order, as sorted rows would be the easy case."""
    dice = random.Random(seed)
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, COLUMNS, restval="Some ordinary words")
        writer.writeheader()
        for step in range(size):
            item = step * 7919 % size
            balance = item // ROWS_PER_BALANCE
            ids = {"Account": balance // 25, "Balance": balance, "Campaign": item // 2}
            writer.writerow(
                {
                    f"{name} Id": 10**18 + 2 * n + 1
                    for name, n in (ids | {"Line Item": item}).items()
                }
                | {name: f"{dice.random() * 900:.6f}" for name in FIGURES}
                | {"Account Currency Code": "USD", "Is Unbillable": "False"}
                | {"Balance Start Date": "2020-01-01"}
            )


def time_transactions(connection):
    """The list fills with the processor time for which each holds the write lock."""
    held, set_autocommit = [], connection.set_autocommit

    def timed(on, **options):
        set_autocommit(on, **options)
        if on and held:
            held[-1] += time.process_time()
        elif not on:
            held.append(-time.process_time())

    connection.ensure_connection()
    connection.set_autocommit = timed
    return held


def measure(path, month):
    from django.db import connection

    from balances.billing.reports.importing import import_file

    held, started = time_transactions(connection), time.process_time()
    with path.open("rb") as file:
        report = import_file(file=file, name=path.name, month=month, actor=None)
    assert report.state == "current"
    return {
        "File (MB)": report.size / 2**20,
        "Processor time (s)": time.process_time() - started,
        "Peak memory (MB)": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
        "Longest transaction (s)": max(held),
    }


def compare(folder):
    from django.db import connection

    connection.close()
    for title in ("First version", "Restatement"):
        results = []
        for number, size in enumerate(SIZES, 1):
            write(path := folder / "report.csv", size, seed=title)
            # A process for each, since a peak of memory cannot be taken back.
            with multiprocessing.get_context("fork").Pool(1) as pool:
                results.append(pool.apply(measure, (path, date(2026, number, 1))))
        small, large = results
        print(f"{title:24}", *(f"{size:8,}" for size in SIZES), "  Ratio")
        for name in small:
            print(
                f"{name:24} {small[name]:8.2f} {large[name]:8.2f} {large[name] / small[name]:7.1f}"
            )


if __name__ == "__main__":
    with portal() as data:
        compare(data)
