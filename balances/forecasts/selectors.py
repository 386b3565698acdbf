from collections import defaultdict
from dataclasses import dataclass
from datetime import date, datetime
from decimal import ROUND_CEILING, Decimal

from django.db.models import Max, QuerySet, Sum
from django.utils import timezone

from balances import selectors as balances
from balances.models import Balance, EntryType, HistoryEntry, Standing
from finance_portal.accounts.access import limit_of, visible
from finance_portal.core.dates import midnight
from finance_portal.sync import jobs
from finance_portal.users.models import User

from . import method, projection
from .days import DAY, dates
from .models import ALL_ACCOUNTS, DailySpend, Reckoning

PAST_SHOWN = 90 * DAY
FUTURE_SHOWN = 60 * DAY
SPEND_DAYS = 30
DEPOSITS = (EntryType.CREATED, EntryType.ADDED, EntryType.CAPPED, EntryType.VALUE_ADD)

Point = tuple[datetime, Decimal]


@dataclass(frozen=True)
class Forecast:
    read_at: datetime
    pace: method.Pace | None
    needed: Decimal | None = None
    unused: Decimal | None = None


def forecast(balance: Balance) -> Forecast:
    read_at = jobs.last_read("balances", balance.account_id) or timezone.now()
    ahead = projection.outlook(balance, balance.account, read_at)
    pace = projection.pace_of(balance)
    if ahead is None or ahead.at_end is None:
        return Forecast(read_at, pace)
    needed = (-ahead.at_end).quantize(projection.unit(balance.currency), ROUND_CEILING)
    if needed > 0:
        return Forecast(read_at, pace, needed=needed)
    return Forecast(read_at, pace, unused=abs(needed))


def remaining_over_time(balance: Balance, read_at: datetime) -> list[Point]:
    """What remained while the balance was capped, up to what remains now."""
    start = read_at - PAST_SHOWN
    seen = balance.observations.values_list("at", "spent", "deposited")
    rows = [
        *seen.filter(at__lt=start).order_by("-at")[:1],
        *seen.filter(at__gte=start).order_by("at", "pk"),
    ]
    points: list[Point] = []
    previous_deposit = None
    for at, spent, deposited in rows:
        if deposited is None:
            points.clear()
        else:
            if previous_deposit not in (None, deposited):
                # A deposit is a step, however long the gap in which it came.
                points.append((at, max(previous_deposit - spent, Decimal(0))))
            points.append((max(at, start), deposited - spent))
        previous_deposit = deposited
    return [*points, (max(read_at, points[-1][0]), balance.remaining)] if points else []


def projected(balance: Balance, pace: method.Pace | None, start: Point) -> list[Point]:
    """From `start` until the balance is empty or ends."""
    (at, remaining), zone = start, balance.account.zone
    if not (pace and pace.daily and remaining > 0):
        return []
    last = min(balance.end_date or date.max, timezone.localdate(at, zone) + FUTURE_SHOWN)
    points = [start]
    for day, left in method.course(pace, remaining, at, zone, last):
        end = midnight(day + DAY, zone)
        if left <= 0:
            at, remaining = points[-1]
            share = float(remaining / (remaining - left))
            return [*points, (min(at + (end - at) * share, end - DAY / 1440), Decimal(0))]
        points.append((end, left))
    return points


def deposits(balance: Balance, since: datetime) -> QuerySet[HistoryEntry]:
    return balance.history.filter(type__in=DEPOSITS, amount__gt=0, at__gte=since).order_by("at")


def running_out(user: User) -> QuerySet[Balance]:
    """Those that still have funds, soonest first."""
    found = balances.balances(user).filter(standing=Standing.ACTIVE, gone_at=None)
    return found.filter(days_left__isnull=False).order_by("days_left", "pk")


def daily_spend(user: User) -> dict[str, list[tuple[date, Decimal]]]:
    """The last days' spend of the user's accounts, by currency."""
    limit = limit_of(user)
    yesterday = timezone.localdate() - DAY
    rows = DailySpend.objects.filter(
        account_id__in=[ALL_ACCOUNTS] if limit is None else limit,
        day__range=(yesterday - SPEND_DAYS * DAY + DAY, yesterday),
    )
    found: dict[str, dict[date, Decimal]] = defaultdict(dict)
    for currency, day, amount in rows.values_list("currency", "day").annotate(Sum("amount")):
        found[currency][day] = amount
    # A day that is over and has no row is a day without spend.
    reckoned = visible(Reckoning.objects.all(), user).values_list("account__currency")
    known = dict(reckoned.annotate(Max("read_on")))
    series = {}
    for currency, amounts in sorted(found.items()):
        last = max(*amounts, min(known.get(currency, yesterday) - DAY, yesterday))
        series[currency] = [
            (day, amounts.get(day, Decimal(0))) for day in dates(min(amounts), last)
        ]
    return series
