"""Spend as a function of time.

Nothing ticks in the background. A balance keeps one `Stretch` for each change to its money or
dates, and spend at any moment, past or present, is computed from the stretch that covers it.
"""

import random
from dataclasses import dataclass
from datetime import datetime
from decimal import ROUND_DOWN, Decimal
from itertools import accumulate

# Spend is booked in steps, so that two reads in quick succession nearly always agree.
_STEP_SECONDS = 15 * 60
_STEPS_PER_DAY = 24 * 3600 // _STEP_SECONDS

# In percent of an average day, from Thursday on, because that is the weekday of the Unix epoch.
_WEEK = (92, 104, 124, 128, 86, 82, 84)
CYCLE_WEEKS = 13
_jitter = random.Random(0)
_DAYS = [weight + _jitter.randint(-9, 9) for weight in _WEEK * CYCLE_WEEKS]
_DAYS_BEFORE = [0, *accumulate(_DAYS)]


@dataclass(frozen=True, slots=True)
class SpendProfile:
    """Spend of `daily` on an average day, more at weekends, in multiples of `unit`."""

    daily: Decimal
    unit: Decimal = Decimal("0.01")
    week_shift: int = 0  # Keeps balances from all having their good days together.

    def between(self, start: datetime, end: datetime) -> Decimal:
        weight = max(0, self._weight_until(end) - self._weight_until(start))
        return (self.daily * weight / (100 * _STEPS_PER_DAY)).quantize(self.unit, ROUND_DOWN)

    def _weight_until(self, moment: datetime) -> int:
        days, steps = divmod(int(moment.timestamp()) // _STEP_SECONDS, _STEPS_PER_DAY)
        cycles, day = divmod(days + 7 * self.week_shift, len(_DAYS))
        whole_days = cycles * _DAYS_BEFORE[-1] + _DAYS_BEFORE[day]
        return whole_days * _STEPS_PER_DAY + _DAYS[day] * steps


@dataclass(frozen=True, slots=True)
class Stretch:
    """A balance's figures at `since`, and the terms on which it spends until the next change."""

    since: datetime
    deposited: Decimal | None
    spent: Decimal
    opens: datetime
    closes: datetime | None
    profile: SpendProfile | None

    def spent_at(self, when: datetime) -> Decimal:
        if self.profile is None:
            return self.spent
        until = when if self.closes is None else min(when, self.closes)
        spent = self.spent + self.profile.between(max(self.since, self.opens), until)
        if self.deposited is None:
            return spent
        # A removal can leave the deposit below what is already spent; that spend stands.
        return max(self.spent, min(spent, self.deposited))
