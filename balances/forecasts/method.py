"""The forecast: average daily spend since its pace last changed, with each weekday's usual share.

Nothing here knows of Django, so the backtest runs the very code that the portal does.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, tzinfo
from decimal import Decimal
from itertools import accumulate

from finance_portal.core.dates import midnight

from .days import DAY, Day, share

LOOKS_BACK = 84 * DAY
LOOKS_AHEAD = 730 * DAY
FEWEST_DAYS = 3
# A change of pace counts once it is this many standard errors wide.
CLEAR_CHANGE = 3
# Bursts can hide a stop from that test, but not for a whole week.
IDLE_DAYS = 7
EVEN_WEEK = (100,) * 7

ZERO = Decimal(0)


@dataclass(frozen=True)
class Pace:
    daily: Decimal
    # Each weekday's spend in percent of `daily`, from Monday.
    weekdays: Sequence[int]
    days: int

    def on(self, day: date) -> Decimal:
        return self.daily * self.weekdays[day.weekday()] / 100


@dataclass(frozen=True)
class Outlook:
    runs_out_on: date | None
    # What would remain after the end date: below zero, what is needed to reach it.
    at_end: Decimal | None


def pace(days: Sequence[Day]) -> Pace | None:
    """None where there is too little to go by."""
    usable = _usable(days)
    if len(usable) < FEWEST_DAYS:
        return None
    if not any(day.spent for day in usable[-IDLE_DAYS:]):
        return Pace(ZERO, EVEN_WEEK, len(usable[-IDLE_DAYS:]))
    noise = _noise(usable)
    weekdays = _weekdays(usable, noise)
    while start := _change_of_pace(usable, weekdays, noise):
        usable = usable[start:]
    weight = sum(weekdays[day.on.weekday()] for day in usable)
    return Pace(_total(usable) * 100 / max(weight, 1), weekdays, len(usable))


def outlook(
    pace: Pace, remaining: Decimal, since: datetime, zone: tzinfo, end: date | None
) -> Outlook:
    """`remaining` was true at `since`. A balance can spend all through its `end` date."""
    today = since.astimezone(zone).date()
    last = min(end or date.max, today + LOOKS_AHEAD)
    path = course(pace, remaining, since, zone, last) if pace.daily else iter(())
    runs_out_on = next((day for day, left in path if left <= 0), None)
    if end is None or end < today:
        return Outlook(runs_out_on, None)
    weeks, odd = divmod((end - today).days, 7)
    later = weeks * pace.daily * sum(pace.weekdays) / 100
    later += sum(pace.on(today + (n + 1) * DAY) for n in range(odd))
    return Outlook(runs_out_on, remaining - _rest_of_day(pace, since, zone) - later)


def course(
    pace: Pace, remaining: Decimal, since: datetime, zone: tzinfo, last: date
) -> Iterator[tuple[date, Decimal]]:
    """What would remain at the end of each day up to `last`."""
    day, left = since.astimezone(zone).date(), remaining - _rest_of_day(pace, since, zone)
    while day <= last:
        yield day, left
        day += DAY
        left -= pace.on(day)


def _rest_of_day(pace: Pace, since: datetime, zone: tzinfo) -> Decimal:
    today = since.astimezone(zone).date()
    start, end = midnight(today, zone), midnight(today + DAY, zone)
    return pace.on(today) * share(end - since, end - start)


def _usable(days: Sequence[Day]) -> list[Day]:
    """Where spend fell, the day before may hold the error and the day after its rebound."""
    corrected = {day.on + n * DAY for day in days if day.spent < 0 for n in (-1, 0, 1)}
    return [day for day in days if day.telling and day.on not in corrected]


def _total(days: Sequence[Day]) -> Decimal:
    return sum((day.spent for day in days), ZERO)


def _noise(days: Sequence[Day]) -> Decimal | None:
    """The variance of a day's spend, from days a week apart, so that weekends are not noise."""
    spent = {day.on: day.spent for day in days}
    steps = [amount - spent[on - 7 * DAY] for on, amount in spent.items() if on - 7 * DAY in spent]
    if len(steps) < 7:
        return None
    drift = sum(steps, ZERO) / len(steps)
    return sum(((step - drift) ** 2 for step in steps), ZERO) / (len(steps) - 1) / 2


def _weekdays(days: Sequence[Day], noise: Decimal | None) -> Sequence[int]:
    """The weekdays' shares, pulled toward even by as much as chance would explain."""
    groups = [[day for day in days if day.on.weekday() == weekday] for weekday in range(7)]
    if noise is None or not all(groups):
        return EVEN_WEEK
    means = [_total(group) / len(group) for group in groups]
    mean = sum(means, ZERO) / 7
    spread = sum(((each - mean) ** 2 for each in means), ZERO) / 6
    chance = noise * 7 / len(days)
    if spread <= 2 * chance:
        return EVEN_WEEK
    return tuple(round(100 + 100 * (each / mean - 1) * (1 - chance / spread)) for each in means)


def _change_of_pace(days: Sequence[Day], weekdays: Sequence[int], noise: Decimal | None) -> int:
    """The index that splits the days most clearly into two paces, or 0 if none does."""
    if noise is None:
        # Too early to tell chance from change. The last seven days hold each weekday once.
        return max(len(days) - 7, 0)
    spent = list(accumulate((day.spent for day in days), initial=ZERO))
    weight = list(accumulate((Decimal(weekdays[d.on.weekday()]) / 100 for d in days), initial=ZERO))
    best, clearest = 0, noise * CLEAR_CHANGE**2
    for index in range(1, len(days) - FEWEST_DAYS + 1):
        before, after = weight[index], weight[-1] - weight[index]
        if before and after >= 2:
            step = (spent[-1] - spent[index]) / after - spent[index] / before
            if (clarity := step**2 * before * after / weight[-1]) > clearest:
                best, clearest = index, clarity
    return best
