"""A portal at a month's end, and its pages. Import it once Django is set up.

The month before last is closed and released. Last month is open, with a report that was restated.
"""

import io
from datetime import UTC, date

from django.utils import timezone

from balances.billing.amounts import reconciling
from balances.billing.amounts.recipe import Column, Recipe
from balances.billing.amounts.services import confirm_formula
from balances.billing.models import Release, Report
from balances.billing.reports import columns, importing
from balances.billing.runs import drafts as billing_drafts
from balances.billing.runs import services as releases
from balances.models import Balance
from balances.statements import drafts, months, services
from balances.statements.models import TermsRule
from benchmarks import statements
from finance_portal.users.models import User
from finance_portal.webhooks.models import Delivery, Endpoint

from . import data

CAMPAIGNS = 2


def both_months() -> tuple[date, date]:
    now = months.containing(timezone.now(), UTC)
    return months.shift(now, -2), months.shift(now, -1)


def fill(accounts: int) -> None:
    closed, last = both_months()
    admin = User.objects.create(username="admin", role="admin")
    with data.loading():
        statements.fill(range(accounts), closed)
        statements.live_through(last, Balance.objects.all())
        TermsRule.objects.create(terms="arrears")
        _events(admin)
    for month, fee in ((closed, 10), (last, 9), (last, 10)):
        importing.import_file(file=_report(fee), name="report.csv", month=month, actor=admin)
    fees = {"fee": Column("Fee", True, True, True)}
    confirm_formula(actor=admin, recipe=Recipe(columns=fees), seen=None)
    reconciling.reconcile_stale()
    services.close_month(actor=admin, month=closed)
    billing_drafts.refresh()
    releases.release(actor=admin, month=closed, seal=releases.preview(closed).seal)
    with data.loading():
        reconciling.reconcile_stale()
        billing_drafts.refresh()
        drafts.add_up(month=last, tie_out=True)


def pages() -> dict[str, str]:
    closed, last = (f"{month:%Y-%m}" for month in both_months())
    return {
        "Statement, open month": f"/statements/{last}/",
        "An account's statement": f"/statements/{last}/accounts/a1/",
        "Month end": f"/statements/{last}/month-end/",
        "Hand-over": f"/statements/{closed}/hand-over/",
        "Customer numbers": "/customer-numbers/",
        "Billing months": "/billing/",
        "Billing month": f"/billing/{last}/",
        "Billing month, one account's name": f"/billing/{last}/?q=account+17",
        "An advertiser's billing": f"/billing/{last}/accounts/a1/",
        "Billing report": f"/billing/{last}/report/",
        "A restatement's changes": Report.objects.latest("pk").get_absolute_url(),
        "Billing formula": "/billing/formula/",
        "Billing tie-out": f"/billing/{last}/tie-out/",
        "Fee amounts": f"/billing/{last}/fees/",
        "Review of a release": f"/billing/{last}/release/",
        "A release": Release.objects.get().get_absolute_url(),
        "Advertisers' statements": f"/billing/{closed}/statements/",
        "Downloads": "/downloads/",
        "API tokens": "/tokens/",
        "Webhooks": "/webhooks/",
        "A webhook's events": Endpoint.objects.get().get_absolute_url(),
        "Pulse": "/pulse/",
    }


def _report(fee: int) -> io.BytesIO:
    """With a fee of 10 for each campaign, it agrees with every balance's spend."""
    media = statements.SPENT_A_MONTH // CAMPAIGNS - 10
    lines = [",".join([*columns.REQUIRED.values(), "CampaignId", "Fee"])]
    for key, account in Balance.objects.values_list("pk", "account"):
        lines += [
            f"{account},USD,{key},false,{media},0,0,{key}-{n},{fee}" for n in range(CAMPAIGNS)
        ]
    return io.BytesIO("\n".join(lines).encode())


def _events(admin: User) -> None:
    """One that was delivered for each balance."""
    endpoint = Endpoint.objects.create(name="Ledger", host="ledger.example", set_by=admin)
    sent = {"endpoint_id": endpoint.pk, "due_at": None, "sent_at": timezone.now(), "body": "{}"}
    data.insert(
        Delivery,
        (
            sent | {"event_id": f"msg_{key}", "type": "change.applied", "subject": key}
            for key in Balance.objects.values_list("pk", flat=True)
        ),
    )
