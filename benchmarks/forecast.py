"""Backtests the run-out forecast on simulated spend, beside "spent so far ÷ days so far".

Each trial draws a series of daily spend, shows both rules its first 14 to 120 days, and gives the
balance what the series goes on to spend in the next 3 to 30. The error is the distance in days
between the forecast and the true moment of running out.
"""

import argparse
import math
import random
from collections.abc import Callable
from datetime import UTC, date
from decimal import Decimal
from itertools import accumulate
from statistics import median, quantiles

from balances.forecasts import method
from balances.forecasts.days import DAY, Reading, spend_by_day
from finance_portal.core.dates import midnight

CENT = Decimal("0.01")
LENGTH = 151
MISSED_READINGS = 0.1
CORRECTED_SERIES = 0.2

Shape = Callable[[random.Random], list[float]]


def steady(dice: random.Random) -> list[float]:
    return [1.0] * LENGTH


def weekly(dice: random.Random) -> list[float]:
    weekend, shift = dice.choice((0, 0.3, 0.6, 1.5, 2)), dice.randrange(7)
    return [weekend if (day + shift) % 7 < 2 else 1 for day in range(LENGTH)]


def ramping(dice: random.Random) -> list[float]:
    """A straight line between one and three to eight times the level; a third of them fall."""
    top = dice.uniform(3, 8)
    line = [1 + (top - 1) * day / LENGTH for day in range(LENGTH)]
    return line[::-1] if dice.random() < 1 / 3 else line


def bursty(dice: random.Random) -> list[float]:
    """About every twelve days, one to three days at two to six times the level."""
    days: list[float] = []
    while len(days) < LENGTH:
        days += [dice.uniform(2, 6)] * dice.randint(1, 3) if dice.random() < 0.1 else [1]
    return days[:LENGTH]


SHAPES: list[Shape] = [steady, weekly, ramping, bursty]


def trial(shape: Shape, dice: random.Random) -> tuple[float, float]:
    """The errors of the portal's method and of the plain rule."""
    level, noise = dice.uniform(50, 2000), dice.uniform(0.05, 0.25)
    spend = [level * day * dice.lognormvariate(0, noise) for day in shape(dice)]
    totals = list(accumulate(spend, initial=0.0))
    age, truth = dice.randint(14, 120), dice.randint(3, 29)
    while not spend[age + truth]:
        truth -= 1
    last_day = dice.random()
    remaining = totals[age + truth] - totals[age] + spend[age + truth] * last_day
    if dice.random() < CORRECTED_SERIES:
        day, refund = dice.randint(7, age), level * dice.uniform(0.2, 2)
        totals[day:] = [total - refund for total in totals[day:]]
    start = date(2026, 1, 1) + dice.randrange(7) * DAY
    readings = [
        Reading(midnight(start + day * DAY, UTC), Decimal(totals[day]).quantize(CENT), None)
        for day in range(age + 1)
        if day in (0, age) or dice.random() > MISSED_READINGS
    ]
    ours, plain = _days_left(readings, Decimal(remaining)), remaining / (totals[age] / age)
    return abs(ours - truth - last_day), abs(plain - truth - last_day)


def _days_left(readings: list[Reading], remaining: Decimal) -> float:
    now = readings[-1].at
    pace = method.pace(spend_by_day(readings, UTC, since=now.date() - method.LOOKS_BACK, unit=CENT))
    if pace is not None:
        path = method.course(pace, remaining, now, UTC, now.date() + method.LOOKS_AHEAD)
        for number, (day, left) in enumerate(path, start=1):
            if left <= 0:
                return number + float(left / pace.on(day))
    return math.inf


def backtest(*, seed: int, trials: int) -> dict[str, list[tuple[float, float]]]:
    errors = {}
    for shape in SHAPES:
        dice = random.Random(f"{seed} {shape.__name__}")
        errors[shape.__name__] = [trial(shape, dice) for _ in range(trials)]
    return errors | {"overall": [pair for pairs in errors.values() for pair in pairs]}


def ratio(pairs: list[tuple[float, float]]) -> float:
    ours, plain = zip(*pairs, strict=True)
    return median(ours) / median(plain)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=2026)
    parser.add_argument("--trials", type=int, default=2000, help="for each shape of spend")
    errors = backtest(**vars(parser.parse_args()))
    print("Error in days     median                 90th percentile")
    print("            portal   plain   ratio     portal   plain")
    for name, pairs in errors.items():
        ours, plain = zip(*pairs, strict=True)
        print(
            f"{name:10}{median(ours):8.2f}{median(plain):8.2f}{ratio(pairs):8.2f}   "
            f"{quantiles(ours, n=10)[-1]:8.2f}{quantiles(plain, n=10)[-1]:8.2f}"
        )
    if ratio(errors["ramping"]) > 0.5 or ratio(errors["overall"]) > 1:
        raise SystemExit("Missed: at most half the error on ramping spend, and no worse overall.")


if __name__ == "__main__":
    main()
