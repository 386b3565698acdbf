"""Applies a balance's stored pace to its figures. Makes no query."""

from datetime import datetime
from decimal import Decimal

from balances.models import Balance, Standing
from finance_portal.accounts.models import Account
from finance_portal.core import money

from . import method

PACE_FIELDS = ["daily_spend", "weekday_percents", "days_averaged"]
RUN_OUT_FIELDS = ["runs_out_on", "days_left"]


def unit(currency: str) -> Decimal:
    return Decimal(1).scaleb(-money.precision(currency))


def is_running(balance: Balance) -> bool:
    return not balance.gone_at and balance.standing in (Standing.ACTIVE, Standing.OUT_OF_FUNDS)


def pace_of(balance: Balance) -> method.Pace | None:
    if balance.daily_spend is None or not is_running(balance):
        return None
    return method.Pace(balance.daily_spend, balance.weekday_percents, balance.days_averaged)


def set_pace(balance: Balance, pace: method.Pace | None) -> bool:
    """Returns whether anything changed."""
    if pace is None:
        return _assign(balance, PACE_FIELDS, None, [], 0)
    daily = pace.daily.quantize(unit(balance.currency))
    return _assign(balance, PACE_FIELDS, daily, list(pace.weekdays), pace.days)


def outlook(balance: Balance, account: Account, read_at: datetime) -> method.Outlook | None:
    if not (balance.capped and (pace := pace_of(balance))):
        return None
    return method.outlook(pace, balance.remaining, read_at, account.zone, balance.end_date)


def set_run_out(balance: Balance, account: Account, read_at: datetime) -> bool:
    """Returns whether anything changed."""
    if is_running(balance) and balance.capped and balance.remaining <= 0:
        return _assign(balance, RUN_OUT_FIELDS, None, 0)
    ahead = outlook(balance, account, read_at)
    if not (ahead and ahead.runs_out_on):
        return _assign(balance, RUN_OUT_FIELDS, None, None)
    days_left = max((ahead.runs_out_on - account.today()).days, 0)
    return _assign(balance, RUN_OUT_FIELDS, ahead.runs_out_on, days_left)


def _assign(balance: Balance, names: list[str], *values: object) -> bool:
    changed = tuple(getattr(balance, name) for name in names) != values
    vars(balance).update(zip(names, values, strict=True))
    return changed
