"""How a month's statement scales: 5,000 balances against 50,000, on SQLite in a temporary folder.

python -m benchmarks.statements
"""

import gc
import os
import statistics
import sys
import tempfile
import time
from datetime import UTC, timedelta

import django

from finance_portal.core.dates import midnight

SIZES = (200, 2000)
BALANCES_PER_ACCOUNT = 25


def fill(numbers, month):
    """Each balance has three entries of history and a reading at both ends of the month."""
    from balances.models import Balance, HistoryEntry, Observation
    from balances.statements import months
    from balances.statements.models import Cutoff, Reading
    from finance_portal.accounts.models import Account

    turns = {each: midnight(each, UTC) for each in (month, months.shift(month, 1))}
    created_at, day = turns[month] - timedelta(days=9), timedelta(days=10)
    accounts = Account.objects.bulk_create(
        Account(
            id=f"a{n}",
            name=f"Account {n}",
            search_text=f"account {n}",
            currency="USD",
            time_zone="UTC",
        )
        for n in numbers
    )
    balances = Balance.objects.bulk_create(
        Balance(
            id=f"{account.pk}-{n}",
            account=account,
            name=f"Balance {n}",
            currency="USD",
            deposited=1200,
            spent=300,
            remaining=900,
            start_date=created_at.date(),
            created_at=created_at,
            billing="bill_by_retailer" if n % 5 else "bill_by_criteo",
            history_loaded=True,
        )
        for account in accounts
        for n in range(BALANCES_PER_ACCOUNT)
    )
    story = [("balance_created", 1000), ("balance_added", 250), ("balance_removed", -50)]
    HistoryEntry.objects.bulk_create(
        HistoryEntry(balance=each, at=created_at + day * n, type=kind, amount=sum_, current=sum_)
        for each in balances
        for n, (kind, sum_) in enumerate(story)
    )
    for (key, at), spent, deposited in zip(turns.items(), (100, 300), (1000, 1200), strict=True):
        seen = {"spent": spent, "deposited": deposited}
        Reading.objects.bulk_create(Reading(account=a, month=key, taken_at=at) for a in accounts)
        Observation.objects.bulk_create(Observation(balance=b, at=at, **seen) for b in balances)
        Cutoff.objects.bulk_create(
            Cutoff(balance=b, month=key, basis="read", taken_at=at, **seen) for b in balances
        )


def seconds(function):
    """Processor time, which other work on the machine disturbs least."""
    started = time.process_time()
    function()
    return time.process_time() - started


def measure(user, month):
    from django.test import Client

    from balances.statements import drafts, services
    from finance_portal.exports.services import export

    client = Client(headers={"host": "localhost"})
    client.force_login(user)

    gc.collect()
    blocks = [sys.getallocatedblocks()]

    def download():
        query = {"month": f"{month:%Y-%m}"}
        chunks = export(actor=user, name="statement", file_format="csv", query=query)
        # Counting blocks costs nothing, where tracing their sizes makes the run five times as long.
        blocks.extend(sys.getallocatedblocks() for _ in chunks)

    def page(path):
        def get():
            assert client.get(f"/statements/{month:%Y-%m}/{path}").status_code == 200

        return statistics.median(seconds(get) for _ in range(7)) * 1000

    found = {
        "Export, open month (s)": seconds(download),
        "Export, peak blocks (1,000)": (max(blocks) - blocks[0]) / 1000,
        "Adding up in a worker (s)": seconds(lambda: drafts.add_up(month=month)),
        "The same with the tie-out (s)": seconds(lambda: drafts.add_up(month=month, tie_out=True)),
        "Month-end page (ms)": page("month-end/"),
        "Summary page (ms)": page(""),
        "Account statement (ms)": page("accounts/a1/"),
        "Closing (s)": seconds(lambda: services.close_month(actor=user, month=month)),
        "Export, closed month (s)": seconds(download),
    }
    services.reopen_month(actor=user, month=month, reason="The next size")
    return found


def compare():
    from django.core.management import call_command
    from django.utils import timezone

    from balances.statements import months
    from finance_portal.users.models import User

    call_command("migrate", verbosity=0)
    user = User.objects.create(username="approver", role="approver")
    month = months.shift(months.containing(timezone.now(), UTC), -1)
    results = []
    for done, size in zip((0, *SIZES), SIZES, strict=False):
        fill(range(done, size), month)
        results.append(measure(user, month))
    usual, large = results
    print(f"{'Balances':30}", *(f"{size * BALANCES_PER_ACCOUNT:8,}" for size in SIZES), "  Ratio")
    for name in usual:
        print(f"{name:30} {usual[name]:8.1f} {large[name]:8.1f} {large[name] / usual[name]:7.1f}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        # As in the demo, no configured database or Criteo is used.
        os.environ |= {
            "DJANGO_SETTINGS_MODULE": "finance_portal.settings",
            "PORTAL_DEMO": "1",
            "PORTAL_DATA_DIR": folder,
        }
        django.setup()
        compare()
