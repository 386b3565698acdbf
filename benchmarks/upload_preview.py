"""How a funds preview grows from 1,000 rows to 10,000, one balance to a row.

    python -m benchmarks.upload_preview [--confirm]

It makes its own database, on TEST_DATABASE_URL if that is set, and calls nothing.
"""

import argparse
import os
import time
from datetime import date
from decimal import Decimal
from functools import partial

import django

os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
django.setup()

from django.db import connection  # noqa: E402
from django.test.utils import CaptureQueriesContext  # noqa: E402

from balances.models import Balance  # noqa: E402
from finance_portal.accounts.models import Account  # noqa: E402
from finance_portal.uploads import services  # noqa: E402
from finance_portal.uploads.report import Status  # noqa: E402
from finance_portal.users.models import User  # noqa: E402
from tests.uploads.files import as_csv, as_xlsx, confirm  # noqa: E402

SMALL, LARGE = 1_000, 10_000
ACCOUNTS = 400
ROUNDS = 3


def fill_mirror():
    accounts = Account.objects.bulk_create(
        Account(id=str(n), name=f"Account {n}", currency="USD") for n in range(ACCOUNTS)
    )
    figures = {"deposited": Decimal(500), "spent": Decimal(0), "remaining": Decimal(500)}
    return Balance.objects.bulk_create(
        Balance(
            id=str(10**17 + 7919 * n + 1),
            account=accounts[n % ACCOUNTS],
            name=f"Balance {n}",
            currency="USD",
            start_date=date(2026, 1, 1),
            billing="bill_by_retailer",
            **figures,
        )
        for n in range(LARGE)
    )


def preview(user, content):
    upload = services.preview(actor=user, kind="funds", name="rows", content=content)
    services.store(upload=upload)
    return upload


def measure(work):
    """Processor time, which other programs on the machine disturb less than the clock's."""
    with CaptureQueriesContext(connection) as queries:
        started = time.process_time()
        result = work()
        return time.process_time() - started, len(queries), result


def run(*, confirming):
    user, balances = User.objects.create(username="bench", role="operator"), fill_mirror()
    rows = [(each.pk, f"{n + 1:,}.50", "Top-up") for n, each in enumerate(balances)]
    for name, write in (("CSV", as_csv), ("XLSX", as_xlsx)):
        best = {}
        for size in (SMALL, LARGE):
            content = write(("Balance ID", "Amount", "Memo"), *rows[:size])
            best[size] = float("inf")
            for _ in range(ROUNDS):
                seconds, queries, upload = measure(partial(preview, user, content))
                best[size] = min(best[size], seconds)
            assert upload.report.counts[Status.READY] == size
            print(f"{name:5}{size:7,} rows: {best[size]:.2f} s, {queries} queries")
        print(f"{name:5}ratio: {best[LARGE] / best[SMALL]:.1f}")
    if confirming:
        seconds, queries, batch = measure(partial(confirm, upload))
        print(f"Confirmed {batch.changes.count():,} changes: {seconds:.1f} s, {queries} queries")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--confirm", action="store_true", help="also record the 10,000 changes")
    confirming = parser.parse_args().confirm
    name = connection.settings_dict["NAME"]
    connection.creation.create_test_db(verbosity=0, serialize=False)
    try:
        run(confirming=confirming)
    finally:
        connection.creation.destroy_test_db(name, verbosity=0)


if __name__ == "__main__":
    main()
