"""Where each month stands, and its totals. Currencies are never added together."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any, NamedTuple

from django.db.models import QuerySet, Sum

from balances.forecasts import charts
from balances.statements import months
from finance_portal.accounts.access import visible
from finance_portal.core.people import Person

from ..amounts.figures import ZERO
from ..models import DraftTotal
from ..reports.calendar import last_ended
from . import plans, selectors
from .drafts import Drafts
from .subtraction import SUMMED

MONTHS_IN_CHART = 13

Sums = dict[str, Any]


class Status(NamedTuple):
    label: str
    tone: str = ""


RUNNING = Status("Not over")
NO_REPORT = Status("No report")
WORKING = Status("Being worked out", "info")
UNDECIDED = Status("Needs an admin", "warning")
TO_RELEASE = Status("To release", "warning")
EARLIER = Status("Before the first release")
TO_CORRECT = Status("Corrections to release", "warning")
RELEASED = Status("Released", "success")
BY_HAND = Status("Billed by hand", "success")


def summed(rows: QuerySet[Any], *by: str) -> list[Sums]:
    """Of a draft's lines or totals, by currency and whatever else."""
    keys = (*by, "currency")
    found = rows.order_by(*keys).values_list(*keys).annotate(*(Sum(name) for name in SUMMED))
    return [dict(zip((*keys, *SUMMED), row, strict=True)) for row in found]


def by_month(stored: Drafts, wanted: Iterable[date], user: Person) -> dict[date, list[Sums]]:
    month_of = {stored.ready[month].pk: month for month in wanted if month in stored.ready}
    found = defaultdict(list)
    for sums in summed(visible(DraftTotal.objects.filter(draft__in=month_of), user), "draft"):
        found[month_of[sums["draft"]]].append(sums)
    return found


def statuses(stored: Drafts, wanted: Sequence[date], user: Person) -> dict[date, Status]:
    first, ended = plans.first_month(), last_ended()
    released = set(
        selectors.coverings().filter(release__by_hand=False).values_list("month", flat=True)
    )

    def status(month: date) -> Status:
        draft = stored.ready.get(month)
        if month in stored.billed:
            due = draft and month not in stored.stale and draft.digest
            if draft and due and visible(draft.lines.exclude(due=0), user).exists():
                return TO_CORRECT
            return RELEASED if month in released else BY_HAND
        if month > ended:
            return RUNNING
        if month not in stored.sources:
            return NO_REPORT
        if first and month < first:
            return EARLIER
        if draft is None:
            return WORKING
        return UNDECIDED if draft.why_not else TO_RELEASE

    return {month: status(month) for month in wanted}


def next_to_release(stored: Drafts) -> date | None:
    """The earliest that was passed over. Before the first release, the last that has ended."""
    first, ended = plans.first_month(), last_ended()
    unbilled = [each for each in stored.months if each <= ended and each not in stored.billed]
    if first is None:
        return ended if ended in unbilled else None
    return next((month for month in unbilled if month > first), None)


def charted(last: date) -> list[date]:
    return list(months.span(months.shift(last, 1 - MONTHS_IN_CHART), last))


def trend(sums: dict[date, list[Sums]], last: date) -> list[dict[str, Any]]:
    """A chart for each currency. It shows working media until a month can be billed."""
    span = charted(last)
    cells = {(each["currency"], month): each for month in span for each in sums.get(month, ())}
    billable = any(each["to_invoice"] is not None for each in cells.values())
    series = (
        {"to_invoice": "To invoice", "drawn_down": "Drawn down"}
        if billable
        else {"working_media": "Working media"}
    )
    found = []
    for currency in sorted({currency for currency, _ in cells}):
        table = [
            (month, [cells.get((currency, month), {}).get(name) for name in series])
            for month in span
        ]
        drawn = [(month, [each or ZERO for each in figures]) for month, figures in table]
        if any(any(figures) for _, figures in drawn):
            labels = list(series.values())
            chart = charts.by_month(drawn, labels, currency)
            found.append({"currency": currency, "labels": labels, "table": table, "chart": chart})
    return found
