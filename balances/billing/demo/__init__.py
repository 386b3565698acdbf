"""Half a year of billing. Last month is ready to release, with corrections of the one before."""

import csv
import io
from datetime import date
from decimal import Decimal

from balances.handover import presets
from balances.handover.models import Holds
from balances.statements import months
from balances.statements.models import Terms, TermsRule
from finance_portal.accounts.models import Account
from finance_portal.runtime.sample import step
from finance_portal.sandbox import World, report_file
from finance_portal.sandbox.options import Options
from finance_portal.users.models import Role, User

from ..amounts.recipe import Column, Recipe
from ..amounts.services import confirm_formula
from ..reports import calendar, importing, selectors
from ..runs import drafts, handing, services

MONTHS = 6
RATES = {"retailersspfee": "demand_managed", "managedservicefee": "managed_service"}
# By how much Criteo first misstated a row of each of two uncapped balances.
MISSTATED = (Decimal("1.04"), Decimal("0.93"))


@step(order=30)
def bill_the_past(world: World) -> None:
    last, supply = calendar.last_ended(), Account.objects.get(type="supply")
    restated, first = months.shift(last, -1), months.shift(last, -2)
    span = months.span(months.shift(last, 1 - MONTHS), last)
    files = {month: report_file(world, Options(), supply.pk, month) for month in span}
    # The report says that the retailer bills its own budgets, so it has had to decide.
    TermsRule.objects.create(billed_by="Retailer budget", terms=Terms.NOT_OURS)
    for month, content in files.items():
        _import(supply, month, _misstated(world, content) if month == restated else content)
    _confirm()
    for month in (first, restated):
        _release(month)
    _import(supply, restated, files[restated])
    drafts.refresh()


def _import(supply: Account, month: date, content: bytes) -> None:
    name = f"billing-report-{month:%Y-%m}.csv"
    importing.import_file(
        file=io.BytesIO(content), name=name, month=month, actor=None, supply=supply
    )


def _misstated(world: World, content: bytes) -> bytes:
    reader = csv.DictReader(io.StringIO(content.decode()))
    rows, text = list(reader), io.StringIO()
    uncapped = {key for key, balance in world.balances.items() if balance.deposited is None}
    invoiced = [row for row in rows if row["BalanceId"] in uncapped]
    largest = {
        row["BalanceId"]: row
        for row in sorted(invoiced, key=lambda row: Decimal(row["WorkingMediaSpend"]))
    }
    for row, factor in zip(largest.values(), MISSTATED, strict=False):
        row["WorkingMediaSpend"] = str(round(Decimal(row["WorkingMediaSpend"]) * factor))
    writer = csv.DictWriter(text, reader.fieldnames or ())
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue().encode()


def _confirm() -> None:
    columns = {
        key: Column(header, fee=key in RATES, billed=key in RATES, rate=RATES.get(key, ""))
        for key, header in selectors.further_columns().items()
    }
    admin = User.objects.get(role=Role.ADMIN)
    confirm_formula(
        actor=admin, recipe=Recipe(unbillable_in_spend=False, columns=columns), seen=None
    )


def _release(month: date) -> None:
    approver = User.objects.get(role=Role.APPROVER)
    drafts.refresh()
    made = services.release(actor=approver, month=month, seal=services.preview(month).seal)
    if made.lines.exists():
        layout = presets.find(presets.PLAIN, Holds.BILLING)
        file = handing.write([made], layout)
        file.content.close()
        handing.record(actor=approver, releases=[made], layout=layout, file=file, again=False)
