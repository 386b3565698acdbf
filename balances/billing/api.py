from django.db.models import Value
from django.db.models.functions import Concat
from django.http import HttpResponse

from balances.statements import months
from balances.statements.api import OfAccounts, month_in
from finance_portal.accounts.selectors import accounts
from finance_portal.api import paging, reading, records, routes
from finance_portal.api.callers import Call
from finance_portal.api.problems import Code, Problem
from finance_portal.sheets.writing import json_records

from .amounts.lines import Billing
from .exports import amounts
from .reports import selectors

# What tells one amount of a month from another.
KEY = Concat("account_id", Value(" "), "balance_id", Value(" "), "currency")


def list_billing(request: Call, month: str) -> HttpResponse:
    user, billing = request.auth.user, Billing(month_in(month))
    reports = dict(selectors.standing(billing.month).values_list("pk", "stood_at"))
    if not reports:
        detail = f"There is no billing report for {months.name(billing.month)}."
        raise Problem(Code.NOT_FOUND, detail, field="month")
    page = paging.Page(request, edition=[list(reports), billing.formula and billing.formula.pk])
    totals = selectors.totals(billing.month, user)
    # Only if asked, since a report can name advertisers that the portal does not know.
    if any(request.GET.get(name) for name in OfAccounts.base_filters):
        chosen = reading.filtered(OfAccounts, request, accounts(user))
        totals = totals.filter(account_id__in=chosen.order_by().values("pk"))
    keys = set(page.take(totals.annotate(key=KEY).distinct(), "key"))
    found = amounts.rows(billing, user, {key.partition(" ")[0] for key in keys})
    rows = (row for row in found if "{account_id} {balance_id} {currency}".format(**row) in keys)
    as_of = min(filter(None, reports.values())).isoformat()
    data = list(json_records(amounts.columns(billing.fee_names), rows))
    return page.answer(data, {"as_of": as_of, "stale": False})


routes.add(
    "GET",
    "/billing/{month}",
    list_billing,
    name="list_billing",
    summary="List a month's billing",
    description=(
        "What its report comes to for each balance, with a further key `fee_…` for each fee. "
        "These can still change, so invoice from the released lines."
    ),
    reply=records.page_model(records.model("BillingAmount", tuple(amounts.columns({})))),
    parameters=[*reading.parameters_of(OfAccounts), *paging.PARAMETERS],
    headers=records.AGE_HEADERS,
)
reading.listing(
    "/billing-lines", "billing-lines", record="BillingLine", summary="List released billing lines"
)
