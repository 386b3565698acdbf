"""How working out a month's billing and releasing it scale: 5,000 balances against 50,000.

python -m benchmarks.billing_runs [--postgres URL]
"""

import argparse
import subprocess
import sys
import time
from decimal import Decimal

from .harness import portal
from .statements import BALANCES_PER_ACCOUNT, SIZES, fill


def add_report(month):
    from django.utils import timezone

    from balances.billing.models import Report, Total
    from balances.models import Balance

    report = Report.objects.create(month=month, state="current", stood_at=timezone.now())
    common = {"report": report, "month": month, "stands": True, "currency": "USD"}
    figures = {"working_media": Decimal(200), "credit": 0, "value_add": 0, "unbillable": False}
    Total.objects.bulk_create(
        Total(balance_id=key, account_id=account, **common, **figures)
        for key, account in Balance.objects.values_list("pk", "account")
    )


def measure(accounts, clock):
    from balances.billing.amounts.recipe import Recipe
    from balances.billing.amounts.services import confirm_formula
    from balances.billing.reports.calendar import last_ended
    from balances.billing.runs import drafts, handing, services
    from balances.handover import presets
    from balances.statements.models import TermsRule
    from finance_portal.users.models import User

    def seconds(function):
        started = clock()
        function()
        return clock() - started

    user, month = User.objects.create(username="admin", role="admin"), last_ended()
    fill(range(accounts), month)
    add_report(month)
    TermsRule.objects.create(terms="arrears")
    confirm_formula(actor=user, recipe=Recipe(), seen=None)
    yield "Working out, in a worker (s)", seconds(drafts.refresh)
    seal = services.preview(month).seal
    yield "Releasing (s)", seconds(lambda: services.release(actor=user, month=month, seal=seal))
    asked = {"layout": presets.find("Plain", "billing"), "again": False, "zipped": False}
    yield "Its file, in a worker (s)", seconds(lambda: handing.hand_over(month=month, **asked))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", default="", metavar="URL")
    parser.add_argument("--accounts", type=int, help="measure this size alone")
    options = parser.parse_args()
    if options.accounts:
        # Processor time would leave out PostgreSQL's own.
        clock = time.perf_counter if options.postgres else time.process_time
        with portal(postgres=options.postgres):
            for name, figure in measure(options.accounts, clock):
                print(f"{name}\t{figure}")
        return
    command = [sys.executable, "-m", __spec__.name, *sys.argv[1:], "--accounts"]
    usual, large = (
        dict(
            line.split("\t")
            for line in subprocess.check_output([*command, str(size)], text=True).splitlines()
        )
        for size in SIZES
    )
    print(f"{'Balances':30}", *(f"{size * BALANCES_PER_ACCOUNT:8,}" for size in SIZES), "  Ratio")
    for name in usual:
        small, big = float(usual[name]), float(large[name])
        print(f"{name:30} {small:8.1f} {big:8.1f} {big / small:7.1f}")


if __name__ == "__main__":
    main()
