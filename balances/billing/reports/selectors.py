"""What stands for a month. No spend is in it twice, however its reports came."""

from datetime import date

from django.db.models import Exists, OuterRef, Q, QuerySet

from finance_portal.accounts.access import limit_of, visible
from finance_portal.core.people import Person

from ..models import Report, Row, Total


def standing(month: date) -> QuerySet[Report]:
    """The versions in use: one for each supply account, as a rule. None means no report yet."""
    return Report.objects.filter(month=month, state=Report.State.CURRENT).order_by("pk")


def stamp(month: date) -> str:
    """It changes whenever what stands for the month does."""
    return ",".join(map(str, standing(month).values_list("pk", flat=True)))


def versions(month: date, user: Person | None = None) -> QuerySet[Report]:
    """Newest first. Someone with an account limit has only those that bear on their accounts."""
    found = Report.objects.filter(month=month).exclude(state=Report.State.ARRIVING)
    if user and limit_of(user) is not None:
        theirs = visible(Total.objects.all(), user)
        found = found.filter(
            Exists(theirs.filter(report=OuterRef("pk")))
            | Exists(theirs.filter(replaced_by=OuterRef("pk")))
        )
    return found.select_related("supply", "by", "decided_by").order_by("-pk")


def reported_months() -> list[date]:
    """Oldest first."""
    current = Report.objects.filter(state=Report.State.CURRENT)
    return list(current.order_by("month").values_list("month", flat=True).distinct())


def totals(month: date, user: Person | None = None) -> QuerySet[Total]:
    return visible(Total.objects.filter(month=month, stands=True), user)


def rare_totals(month: date, kind: Q) -> QuerySet[Total]:
    """By way of their versions, since that is how the few of such a kind are indexed."""
    return Total.objects.filter(kind, report__in=standing(month), stands=True)


def rows(month: date, user: Person | None = None) -> QuerySet[Row]:
    """Narrow it to a balance or an account, as `total__balance_id`: a month can have 200,000."""
    found = Row.objects.filter(total__month=month, total__stands=True)
    return visible(found, user, "total__account_id")


def further_columns(month: date | None = None) -> dict[str, str]:
    """The further columns that hold only numbers, and so may be fees: their headers by key."""
    current = standing(month) if month else Report.objects.filter(state=Report.State.CURRENT)
    return {
        key: header
        for further, wordy in current.order_by("month", "pk").values_list("further", "wordy")
        for key, header in further.items()
        if key not in wordy
    }
