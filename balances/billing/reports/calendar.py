"""When a month's report is worth asking for."""

from datetime import UTC, date, datetime, timedelta

from django.utils import timezone

from balances.statements import months
from finance_portal.core.dates import midnight
from finance_portal.core.errors import PortalError

# The report's time zone is unknown. These are the furthest behind UTC, and ahead of it.
_BEHIND, _AHEAD = timedelta(hours=12), timedelta(hours=14)
# Criteo's figures can move for five days.
FINAL_DAY = 7


def end_of(month: date) -> datetime:
    """When it has ended in every time zone."""
    return midnight(months.shift(month, 1), UTC) + _BEHIND


def final_at(month: date) -> datetime:
    return end_of(month) + timedelta(days=FINAL_DAY - 1)


def last_ended() -> date:
    return months.shift(months.containing(timezone.now() - _BEHIND, UTC), -1)


def days_of(month: date) -> tuple[date, date]:
    """The first and the last, which is today while the month lasts."""
    last = months.shift(month, 1) - timedelta(days=1)
    return month, max(month, min(last, timezone.now().date()))


def require_begun(month: date) -> None:
    if month > months.containing(timezone.now() + _AHEAD, UTC):
        raise PortalError(
            f"{months.name(month)} has not begun, so it has no report.", field="month"
        )
