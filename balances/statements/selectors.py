from datetime import UTC, date, datetime, tzinfo

from django.db.models import Min, QuerySet
from django.utils import timezone

from balances.models import Observation
from finance_portal.accounts.access import limit_of, visible
from finance_portal.accounts.models import Account
from finance_portal.core.dates import midnight
from finance_portal.users.models import User

from . import months
from .lines import Statement
from .models import Closing, Line, Reading, Subtotal


def zones() -> list[tzinfo]:
    names = Account.objects.values_list("time_zone", flat=True).distinct()
    return [Account(time_zone=name).zone for name in names] or [UTC]


def latest_month() -> date:
    """The last that has begun for some account."""
    return max(months.containing(timezone.now(), zone) for zone in zones())


def first_month() -> date | None:
    """The first in which the portal read any account."""
    month: date | None = Reading.objects.aggregate(first=Min("month"))["first"]
    return month


def ends_at(month: date) -> datetime:
    """When the month is over for every account."""
    return max(midnight(months.shift(month, 1), zone) for zone in zones())


def next_to_close() -> date | None:
    latest = Closing.objects.in_force().last()
    return months.shift(latest.month, 1) if latest else first_month()


def may_close(user: User) -> bool:
    return user.is_approver and limit_of(user) is None


def closings(month: date) -> QuerySet[Closing]:
    done = Closing.objects.filter(month=month).exclude(closed_at=None)
    return done.select_related("closed_by", "reopened_by").order_by("-pk")


def subtotals(user: User | None, statement: Statement) -> QuerySet[Subtotal]:
    found = Subtotal.objects.filter(month=statement.month, frozen_by=statement.closing)
    return visible(found.select_related("account"), user)


def observations_near_missing_readings(line: Line) -> list[Observation]:
    """What was seen on either side of a turn of the month that has no figure of its own."""
    seen = Observation.objects.filter(balance=line.balance_id).order_by("at", "pk")
    found = []
    for turn, spend in ((line.starts_at, line.start_spend), (line.ends_at, line.end_spend)):
        if spend is None:
            found += [seen.filter(at__lt=turn).last(), seen.filter(at__gte=turn).first()]
    return list(dict.fromkeys(filter(None, found)))
