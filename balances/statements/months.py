"""A month is the date of its first day. When it begins depends on the account's time zone."""

import re
from collections.abc import Iterator
from datetime import date, datetime, tzinfo
from functools import lru_cache

from finance_portal.core.dates import midnight
from finance_portal.core.errors import PortalError

PATTERN = "2[0-9]{3}-(?:0[1-9]|1[0-2])"
EARLIEST = date(2000, 1, 1)


def parse(text: str) -> date:
    if not re.fullmatch(PATTERN, text):
        raise PortalError("Give the month as YYYY-MM, such as 2026-09.", field="month")
    return date.fromisoformat(f"{text}-01")


def name(month: date) -> str:
    return f"{month:%B %Y}"


@lru_cache
def shift(month: date, by: int) -> date:
    year, index = divmod(month.year * 12 + month.month - 1 + by, 12)
    return date(year, index + 1, 1)


def span(first: date, last: date) -> Iterator[date]:
    while first <= last:
        yield first
        first = shift(first, 1)


def containing(moment: datetime, zone: tzinfo) -> date:
    return moment.astimezone(zone).date().replace(day=1)


@lru_cache
def bounds(month: date, zone: tzinfo) -> tuple[datetime, datetime]:
    return midnight(month, zone), midnight(shift(month, 1), zone)
