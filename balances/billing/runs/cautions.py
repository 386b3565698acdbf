"""What an approver should know before releasing. None of it holds the release up."""

from collections.abc import Iterator
from typing import NamedTuple

from django.db.models import Sum
from django.urls import reverse

from balances.handover.models import Customer
from balances.statements import months
from finance_portal.core.text import count

from ..reports.status import status_of
from . import plans
from .plans import Plan


class Caution(NamedTuple):
    text: str
    tone: str = "warning"
    link: str = ""
    url: str = ""


def cautions(plan: Plan) -> Iterator[Caution]:
    if not plan.by_hand:
        yield from _about_months(plan)
        yield from _about_reports(plan)
        yield from _about_lines(plan)


def _about_months(plan: Plan) -> Iterator[Caution]:
    first = plans.first_month()
    if plan.month not in plan.billed and (first is None or plan.month < first):
        start = "This is the first release. Earlier months stay out of it, and of all that follow."
        yield Caution(
            f"{start if first is None else 'This month is from before the first release.'} "
            f"If {months.name(plan.month)} was invoiced already, do not release it.",
            "warning" if first else "",
            "Record it as billed by hand",
            reverse("billing:by_hand", args=[plan.month]),
        )
    if corrected := [months.name(each.month) for each in plan.drafts if each.month in plan.billed]:
        text = f"The lines include corrections for {', '.join(corrected)}."
        yield Caution(text, "", "Show", "?show=corrections")
    for month in plan.caught_up:
        yield Caution(
            f"{months.name(month)} was never released, so all of it is among these lines.",
            link="If it was billed by hand, record that first",
            url=reverse("billing:by_hand", args=[month]),
        )
    for month, why in sorted(plan.left_out.items()):
        yield Caution(
            f"{months.name(month)} is left for a later release. {why}",
            link="See the month",
            url=reverse("billing:month", args=[month]),
        )


def _about_reports(plan: Plan) -> Iterator[Caution]:
    later = "What changes will be in the next release."
    for month in sorted({plan.month, *plan.caught_up}):
        status, name = status_of(month), months.name(month)
        link = {"link": "See the report", "url": reverse("billing:report", args=[month])}
        if status.lacking:
            yield Caution(f"{name} has no report of {', '.join(status.lacking)}. {later}", **link)
        if status.held or status.activity:
            yield Caution(f"A newer report for {name} is not in use yet. {later}", **link)
        elif status.may_still_move:
            yield Caution(f"Criteo's figures for {name} can still move. {later}", "", **link)


def _about_lines(plan: Plan) -> Iterator[Caution]:
    if number := plan.by_advertiser().aggregate(lines=Sum("without_po"))["lines"]:
        yield Caution(
            f"{count(number, 'line')} to invoice {'has' if number == 1 else 'have'} no PO number.",
            link="Show",
            url="?show=no_po",
        )
    lacking = plan.by_advertiser().exclude(account_id__in=Customer.objects.values("account"))
    if number := lacking.values("account_id").distinct().count():
        yield Caution(
            f"The customer number is missing for {count(number, 'advertiser')}. "
            "It can be set up to the hand-over.",
            "",
            "Customer numbers",
            reverse("handover:numbers"),
        )
