from collections.abc import Iterator
from datetime import date
from typing import Any

from django.db.models import Q, QuerySet
from django.urls import reverse

from balances.statements import months
from finance_portal.core import prepared
from finance_portal.core.people import Role
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request
from finance_portal.users.models import User

from ..models import Fetch, Report
from ..reports import calendar, status, versions


@panel("billing_month_steps", "billing/reports/step.html", order=10)
def report_step(request: Request, month: date) -> Context:
    return {"status": status.status_of(month), **versions.rights(request.user)}


@panel("billing_actions", "billing/reports/action.html", order=10)
def latest_report(request: Request) -> Context:
    return {"month": calendar.last_ended()}


def _held() -> QuerySet[Report]:
    return Report.objects.filter(state=Report.State.HELD)


_number_held = prepared.number(_held)


@prepared.read
def _months_not_fetched() -> QuerySet[Fetch, Any]:
    failed = Fetch.objects.filter(state__in=[Fetch.State.FAILED, Fetch.State.REFUSED])
    return failed.values_list("month")


@attention(order=80)
def reports_to_see_to(user: User) -> Iterator[Item]:
    if not versions.may(user, Role.OPERATOR):
        return
    latest = calendar.last_ended()
    # An old month in which nothing seems to have been spent is no work for today.
    pressing = Q(row_count__gt=0) | Q(month__gte=latest) | Q(by__isnull=False)
    for report in _held().filter(pressing).order_by("-month")[:3] if _number_held() else ():
        text = f"A billing report for {months.name(report.month)} waits for an approver"
        yield Item("warning", text, report.get_absolute_url())
    # A retailer without the permission uploads its reports, if it bills from them at all.
    if (latest,) in _months_not_fetched() and status.status_of(latest).troubles:
        text = f"The billing report for {months.name(latest)} could not be fetched"
        yield Item("warning", text, reverse("billing:report", args=[latest]))
