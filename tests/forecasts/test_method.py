from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from itertools import accumulate
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from balances.forecasts import method
from balances.forecasts.days import DAY, Reading, spend_by_day
from benchmarks.forecast import backtest, ratio
from finance_portal.core.dates import midnight

MONDAY = date(2026, 3, 2)
CENT = Decimal("0.01")


def readings(spend, *, zone=UTC, deposited=lambda day: None):
    totals = accumulate(map(Decimal, spend), initial=Decimal(0))
    return [
        Reading(midnight(MONDAY + day * DAY, zone), total, deposited(day))
        for day, total in enumerate(totals)
    ]


def pace(seen, zone=UTC):
    return method.pace(spend_by_day(seen, zone, since=MONDAY, unit=CENT))


def test_two_days_are_too_few_and_three_are_enough():
    assert pace([]) is None
    assert pace(readings([100] * 2)) is None
    assert pace(readings([100] * 3)).daily == 100


def test_a_balance_that_rests_at_weekends_lasts_over_one():
    found = pace(readings([100, 100, 100, 100, 100, 0, 0] * 4))
    friday = midnight(MONDAY + 32 * DAY, UTC)
    assert method.outlook(found, Decimal(150), friday, UTC, None).runs_out_on == MONDAY + 35 * DAY


def test_a_gap_in_observation_is_not_a_burst():
    seen = readings([100] * 30)
    assert pace(seen[:20] + seen[-1:]).daily == 100


def test_days_without_funds_do_not_lower_the_pace():
    spend = [100] * 20 + [0] * 6 + [100] * 2
    seen = readings(spend, deposited=lambda day: Decimal(2000 if day < 26 else 9000))
    assert pace(seen).daily == 100


@pytest.mark.parametrize(
    "trouble", [[-900, 100], [-900, 1100], [5100, -4900]], ids=["refund", "lag", "spike"]
)
def test_a_fall_in_spend_leaves_the_pace_alone(trouble):
    assert pace(readings([100] * 20 + trouble + [100])).daily == 100


def test_a_new_pace_replaces_the_old_within_days():
    found = pace(readings([100] * 56 + [300] * 3))
    assert (found.daily, found.days) == (300, 3)


def test_a_week_without_spend_means_no_run_out():
    found = pace(readings([100, 900, 20] * 10 + [0] * 7))
    ahead = method.outlook(found, Decimal(5), midnight(MONDAY, UTC), UTC, MONDAY + 9 * DAY)
    assert ahead == method.Outlook(None, Decimal(5))


@pytest.mark.parametrize(
    ("remaining", "runs_out_on", "at_end"), [(400, MONDAY + 4 * DAY, -550), (1000, None, 50)]
)
def test_the_end_date_is_a_whole_day_of_spend(remaining, runs_out_on, at_end):
    noon = datetime(2026, 3, 2, 12, tzinfo=UTC)
    steady = method.Pace(Decimal(100), method.EVEN_WEEK, 7)
    ahead = method.outlook(steady, Decimal(remaining), noon, UTC, MONDAY + 9 * DAY)
    assert ahead == method.Outlook(runs_out_on, at_end)


def test_the_last_date_there_is_can_be_an_end_date():
    steady = method.Pace(Decimal(1), method.EVEN_WEEK, 7)
    ahead = method.outlook(steady, Decimal(10**9), midnight(MONDAY, UTC), UTC, date.max)
    assert ahead == method.Outlook(None, 10**9 - (date.max - MONDAY).days - 1)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.tuples(st.integers(1, 4000), st.integers(-500, 9000)), max_size=40))
def test_the_days_add_up_to_the_running_total_across_a_change_of_clocks(steps):
    zone = ZoneInfo("America/New_York")
    seen = readings([], zone=zone)
    for minutes, amount in steps:
        at, spent, _ = seen[-1]
        seen.append(Reading(at + timedelta(minutes=minutes), spent + amount, None))
    seen.append(seen[-1]._replace(at=seen[-1].at + 2 * DAY))
    days = spend_by_day(seen, zone, since=MONDAY, unit=CENT)
    assert sum(day.spent for day in days) == seen[-1].spent
    found = method.pace(days)
    assert found is None or (found.daily >= 0 and min(found.weekdays) >= 0)


def test_it_beats_the_plain_rule_in_a_short_backtest():
    errors = backtest(seed=7, trials=150)
    assert ratio(errors["ramping"]) <= 0.5
    assert ratio(errors["overall"]) <= 1
