"""How a month's statement scales, and how it compares with another commit's.

python -m benchmarks.statements [--against CHECKOUT] [--postgres URL] [--closing-only]

Each checkout gets a process and a database of its own, with the same data. They take turns at
each measure, so that both meet the same load on the machine.
"""

import argparse
import gc
import inspect
import json
import os
import random
import subprocess
import sys
import time
from contextlib import ExitStack
from datetime import UTC, timedelta
from decimal import Decimal
from pathlib import Path

from benchmarks import harness
from finance_portal.core.dates import midnight

SIZES = (200, 2000)
BALANCES_PER_ACCOUNT = 25
SPENT_A_MONTH = 200


def fill(numbers, month):
    """Each balance has three entries of history and a reading at both ends of the month.

    Amounts and times differ between balances, so that no cache makes the work look smaller.
    """
    from balances.models import Balance, HistoryEntry
    from finance_portal.accounts.models import Account

    chance, began = random.Random(0), midnight(month, UTC)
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
    balances = []
    for account in accounts:
        for n in range(BALANCES_PER_ACCOUNT):
            created_at = began - timedelta(days=9, seconds=chance.randrange(86_400))
            deposited, spent = 1000 + _amount(chance), _amount(chance)
            balances.append(
                Balance(
                    id=f"{account.pk}-{n}",
                    account=account,
                    name=f"Balance {n}",
                    currency="USD",
                    deposited=deposited,
                    spent=spent,
                    remaining=deposited - spent,
                    start_date=created_at.date(),
                    created_at=created_at,
                    billing="bill_by_retailer" if n % 5 else "bill_by_criteo",
                    history_loaded=True,
                )
            )
    Balance.objects.bulk_create(balances)
    HistoryEntry.objects.bulk_create(
        _entry(each, each.created_at, "balance_created", each.deposited) for each in balances
    )
    _read(balances, month)
    live_through(month, Balance.objects.filter(account__in=accounts))


def live_through(month, found):
    """Funds are added to each balance and removed, it spends, and it is read at the month's end."""
    from django.db.models import F, Value

    from balances.models import HistoryEntry
    from balances.statements import months
    from finance_portal.core.money import MoneyField

    chance, began = random.Random(month.month), midnight(month, UTC)
    balances, entries = list(found.order_by("pk")), []
    for each in balances:
        at, removed = began + timedelta(days=1, seconds=chance.randrange(864_000)), _amount(chance)
        story = (("balance_added", SPENT_A_MONTH + removed), ("balance_removed", -removed))
        for kind, amount in story:
            each.deposited += amount
            entries.append(_entry(each, at, kind, amount))
            at += timedelta(days=10)
        each.spent += SPENT_A_MONTH
    HistoryEntry.objects.bulk_create(entries)
    rise = Value(SPENT_A_MONTH, MoneyField())
    found.update(deposited=F("deposited") + rise, spent=F("spent") + rise)
    _read(balances, months.shift(month, 1))


def _amount(chance):
    return Decimal(chance.randrange(1, 50_000)) / 100


def _entry(balance, at, kind, amount):
    from balances.models import HistoryEntry

    return HistoryEntry(balance=balance, at=at, type=kind, amount=amount, current=balance.deposited)


def _read(balances, month):
    from balances.models import Observation
    from balances.statements.models import Cutoff, Reading

    at = midnight(month, UTC)
    Reading.objects.bulk_create(
        Reading(account_id=key, month=month, taken_at=at)
        for key in sorted({each.account_id for each in balances})
    )
    seen = [{"balance": b, "spent": b.spent, "deposited": b.deposited} for b in balances]
    Observation.objects.bulk_create(Observation(at=at, **each) for each in seen)
    Cutoff.objects.bulk_create(
        Cutoff(month=month, basis="read", taken_at=at, **each) for each in seen
    )


def timed(name, function):
    """Other work on the machine disturbs processor time least, but it leaves out PostgreSQL's."""
    processor, elapsed = time.process_time(), time.perf_counter()
    function()
    return {
        f"{name} (s)": time.process_time() - processor,
        f"{name}, elapsed (s)": time.perf_counter() - elapsed,
    }


def download(name, user, month):
    from finance_portal.exports.services import export

    gc.collect()
    blocks = [sys.getallocatedblocks()]

    def run():
        query = {"month": f"{month:%Y-%m}"}
        chunks = export(actor=user, name="statement", file_format="csv", query=query)
        # Counting blocks costs nothing, where tracing their sizes makes the run five times as long.
        blocks.extend(sys.getallocatedblocks() for _ in chunks)

    return timed(name, run) | {f"{name}, peak blocks (1,000)": (max(blocks) - blocks[0]) / 1000}


def measures(accounts, closing_only):
    """The same steps for every checkout, with no figures where it lacks the feature."""
    from django.db import connection
    from django.utils import timezone

    from balances.models import Balance
    from balances.statements import drafts, months, services
    from finance_portal.users.models import User

    def analyze():
        if connection.vendor == "postgresql":
            connection.cursor().execute("ANALYZE")
        gc.collect()
        return {}

    user = User.objects.create(username="approver", role="approver")
    month = months.shift(months.containing(timezone.now(), UTC), -2)
    ties_out = "tie_out" in inspect.signature(drafts.add_up).parameters
    fill(range(accounts), month)
    yield analyze()
    yield timed("Adding up", lambda: drafts.add_up(month=month))
    name = "Adding up with the tie-out"
    yield timed(name, lambda: drafts.add_up(month=month, tie_out=True)) if ties_out else {}
    if not closing_only:
        yield download("Export, open month", user, month)
    yield timed("Closing", lambda: services.close_month(actor=user, month=month))
    if not closing_only:
        yield download("Export, closed month", user, month)

    following = months.shift(month, 1)
    live_through(following, Balance.objects.all())
    yield analyze()
    yield timed("Adding up the next month", lambda: drafts.add_up(month=following))
    yield timed("Closing the next month", lambda: services.close_month(actor=user, month=following))


def take_turns(options):
    """A line of input starts each step, and its figures are a line of output."""
    with harness.portal(postgres=options.postgres):
        steps = measures(options.accounts[0], options.closing_only)
        while sys.stdin.readline() and (figures := next(steps, None)) is not None:
            print(json.dumps(figures), flush=True)


def measure(checkouts, accounts, options):
    """Each checkout's figures."""
    command = [sys.executable, "-P", __file__, "--take-turns", "--accounts", str(accounts)]
    command += ["--postgres", options.postgres, *["--closing-only"] * options.closing_only]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with ExitStack() as stack:
        found = {}
        for checkout in checkouts:
            environment = os.environ | {"PYTHONPATH": str(checkout)}
            found[stack.enter_context(subprocess.Popen(command, env=environment, **pipes))] = {}
        while all(_step(process, figures) for process, figures in found.items()):
            pass
    if any(process.returncode for process in found):
        raise SystemExit("A checkout failed.")
    return list(found.values())


def _step(process, figures):
    """False once it has no more."""
    print(file=process.stdin, flush=True)
    if line := process.stdout.readline():
        figures |= json.loads(line)
    return bool(line)


def show(headings, first, second=None):
    """With a second column, the ratio is that of the first to it."""
    print(f"\n{'':44}", *(f"{each:>10}" for each in (*headings, "Ratio" if second else "")))
    for name, value in first.items():
        other = (second or {}).get(name)
        beside = f"{other:10.2f} {value / other:10.2f}" if other else ""
        print(f"{name:44} {value:10.2f} {beside}")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--against", type=Path, help="a checkout of another commit")
    parser.add_argument("--postgres", default="", help="the URL of a server")
    parser.add_argument("--accounts", type=int, nargs="+", default=SIZES, help="of 25 balances")
    parser.add_argument("--closing-only", action="store_true", help="no exports")
    parser.add_argument("--take-turns", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.take_turns:
        return take_turns(options)
    if options.against and not (options.against / "benchmarks/harness.py").exists():
        parser.error(f"{options.against} is not a checkout of the portal.")
    checkouts = [harness.ROOT, *([options.against.resolve()] if options.against else [])]
    ours = {}
    for accounts in sorted(options.accounts):
        found = measure(checkouts, accounts, options)
        size = f"{accounts * BALANCES_PER_ACCOUNT:,}"
        show((size, "Against") if options.against else (size,), *found)
        ours[size] = found[0]
    if len(ours) > 1:
        smallest, *_, largest = ours
        show((largest, smallest), ours[largest], ours[smallest])
    return None


if __name__ == "__main__":
    main()
