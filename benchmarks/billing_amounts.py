"""What the tie-out and fees cost beside a month's own work, with a fee on every balance.

python -m benchmarks.billing_amounts [--accounts 400]
"""

import argparse
import time
from decimal import Decimal

from .harness import portal
from .statements import BALANCES_PER_ACCOUNT, fill

LINE_ITEMS = 4


def add_report(month):
    from balances.billing.models import Report, Row, Total
    from balances.models import Balance

    def figures(share):
        further = {"fee": Decimal(20) / share, "clicks": Decimal(400) / share}
        media = Decimal(180) / share
        return {"working_media": media, "credit": 0, "value_add": 0, "further": further}

    report = Report.objects.create(
        month=month, state="current", further={"fee": "Fee", "clicks": "Clicks"}, row_count=10**6
    )
    common = {"report": report, "month": month, "stands": True, "currency": "USD"}
    totals = Total.objects.bulk_create(
        Total(balance_id=key, account_id=account, unbillable=False, **common, **figures(1))
        for key, account in Balance.objects.values_list("pk", "account")
    )
    part = figures(LINE_ITEMS)
    Row.objects.bulk_create(Row(total=each, **part) for each in totals for _ in range(LINE_ITEMS))


def seconds(function):
    started = time.process_time()
    function()
    return time.process_time() - started


def measure(accounts):
    from django.utils import timezone

    from balances.billing.amounts import reconciling, services
    from balances.billing.amounts.recipe import Column, Recipe
    from balances.statements import drafts, months
    from balances.statements.models import Reported
    from finance_portal.exports.services import export
    from finance_portal.users.models import User

    user = User.objects.create(username="admin", role="admin")
    month = months.shift(timezone.localdate().replace(day=1), -1)
    query = {"month": f"{month:%Y-%m}"}

    def journal():
        return seconds(lambda: drafts.add_up(month=month, tie_out=True))

    fill(range(accounts), month)
    yield "The journal, without a report", journal()
    add_report(month)
    columns = {"fee": Column("Fee", True, True, True), "clicks": Column("Clicks")}
    services.confirm_formula(actor=user, recipe=Recipe(columns=columns), seen=None)
    yield "Tie-out and fees, in a worker", seconds(reconciling.reconcile_wanted)
    assert Reported.objects.count() == accounts * BALANCES_PER_ACCOUNT
    yield "The journal, with fees", journal()
    file = export(actor=user, name="billing", file_format="csv", query=query)
    yield "export billing", seconds(lambda: sum(map(len, file)))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--accounts", type=int, default=400, help="of 25 balances each")
    accounts = parser.parse_args().accounts
    with portal():
        found = dict(measure(accounts))
    first = next(iter(found.values()))
    print(f"{'':32} Seconds   Ratio")
    for name, figure in found.items():
        print(f"{name:32} {figure:7.2f} {figure / first:7.2f}")


if __name__ == "__main__":
    main()
