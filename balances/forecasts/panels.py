from collections.abc import Sequence
from datetime import date, timedelta, tzinfo
from decimal import Decimal

from django.utils import timezone

from balances.models import Balance
from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request

from . import charts, method, projection, selectors
from .selectors import Point

SOONEST_SHOWN = 6
SHORTEST_CHART = timedelta(hours=1)


@panel("overview", "forecasts/running_out.html", order=5)
def running_out(request: Request) -> Context:
    rows = list(selectors.running_out(request.user)[:SOONEST_SHOWN])
    return {"rows": rows} if rows else None


@panel("overview", "forecasts/spend.html", order=20)
def spend(request: Request) -> Context:
    return {
        "currencies": [
            {
                "currency": currency,
                "total": sum(amount for _, amount in days),
                "chart": charts.spend(days, currency),
            }
            for currency, days in selectors.daily_spend(request.user).items()
        ]
    }


@panel("balance", "forecasts/of_balance.html", order=10)
def forecast(request: Request, balance: Balance) -> Context:
    if not balance.capped:
        return None
    found, zone = selectors.forecast(balance), balance.account.zone
    context = {
        "forecast": found,
        "running": projection.is_running(balance),
        "fewest_days": method.FEWEST_DAYS,
    }
    past = selectors.remaining_over_time(balance, found.read_at)
    if not past or past[-1][0] - past[0][0] < SHORTEST_CHART:
        return context if context["running"] else None
    ahead = selectors.projected(balance, found.pace, past[-1])
    deposits = list(selectors.deposits(balance, past[0][0]))
    deposited: dict[date, Decimal] = {}
    for entry in deposits:
        day = timezone.localdate(entry.at, zone)
        deposited[day] = deposited.get(day, 0) + entry.amount
    unit = projection.unit(balance.currency)
    seen = dict.fromkeys(deposited) | _by_day(past, zone)
    return context | {
        "chart": charts.funds(past, ahead, deposits, balance.currency, zone),
        "seen": [(day, seen[day], deposited.get(day)) for day in sorted(seen, reverse=True)],
        "ahead": [(day, left.quantize(unit)) for day, left in _by_day(ahead, zone).items()][::-1],
    }


def _by_day(points: Sequence[Point], zone: tzinfo) -> dict[date, Decimal]:
    """Each day's last figure. One taken at midnight closes the day before."""
    return {timezone.localdate(at - timedelta.resolution, zone): value for at, value in points}
