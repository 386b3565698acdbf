"""Turns readings of a running total, taken at any moments, into spend per local day."""

from bisect import bisect_right
from collections.abc import Sequence
from datetime import date, datetime, timedelta, tzinfo
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from finance_portal.core.dates import midnight

DAY = timedelta(days=1)
_TICK = timedelta(microseconds=1)
# Readings fall a little either side of midnight, which must not cost the days around them.
_SLACK = timedelta(hours=2)


class Reading(NamedTuple):
    at: datetime
    spent: Decimal
    deposited: Decimal | None

    @property
    def empty(self) -> bool:
        return self.deposited is not None and self.spent >= self.deposited


class Day(NamedTuple):
    on: date
    spent: Decimal
    # Watched from start to end with funds to spend, so it shows what the campaigns ask for.
    telling: bool = True


def dates(first: date, last: date) -> list[date]:
    return [first + n * DAY for n in range((last - first).days + 1)]


def share(part: timedelta, whole: timedelta) -> Decimal:
    return Decimal(part // _TICK) / (whole // _TICK)


def spend_by_day(
    readings: Sequence[Reading], zone: tzinfo, *, since: date, unit: Decimal
) -> list[Day]:
    """The days that were over by the last reading. Spend between two readings is spread evenly.

    The running total is rounded to `unit`, not each day, so the days add up to it.
    """
    if not readings:
        return []
    first = max(since, readings[0].at.astimezone(zone).date())
    days = dates(first, readings[-1].at.astimezone(zone).date())
    edges = [midnight(day, zone) for day in days]
    moments = [reading.at for reading in readings]
    totals = [_total_at(edge, readings, moments).quantize(unit) for edge in edges]
    blind = [(a.at, b.at) for a, b in pairwise(readings) if a.empty or b.empty]
    blind.append((midnight(first, zone), moments[0]))
    return [
        Day(day, after - before, _overlap(start, end, blind) <= _SLACK)
        for day, (start, end), (before, after) in zip(
            days, pairwise(edges), pairwise(totals), strict=False
        )
    ]


def _total_at(moment: datetime, readings: Sequence[Reading], moments: list[datetime]) -> Decimal:
    index = bisect_right(moments, moment)
    if index in (0, len(readings)):
        return readings[max(index - 1, 0)].spent
    before, after = readings[index - 1], readings[index]
    passed = share(moment - before.at, after.at - before.at)
    return before.spent + (after.spent - before.spent) * passed


def _overlap(start: datetime, end: datetime, spans: list[tuple[datetime, datetime]]) -> timedelta:
    parts = (min(end, b) - max(start, a) for a, b in spans if a < end and b > start)
    return sum(parts, timedelta())
