"""How often each list can be read, given how many there are, and how fast jobs may start."""

import math
import time
from datetime import timedelta

from django.db.models import QuerySet
from django.utils import timezone

from finance_portal.accounts.models import Account
from finance_portal.core import prepared
from finance_portal.criteo.budget import BACKGROUND_SHARE

from .models import Job, Priority
from .source import source

# Intervals move in steps, because every change of one deals out the slots anew.
STEP = timedelta(minutes=5)
# Its multiples spread any run of IDs evenly between 0 and 1.
_GOLDEN_RATIO = (math.sqrt(5) - 1) / 2
# Time lost to a slow job is made up for, but no more than this: the rest would be a burst.
_CATCH_UP_SECONDS = 1


def interval(*, share: float, longest: timedelta) -> timedelta:
    """The time in which `share` of the background budget reads every account once."""
    needed = _time_for(_accounts(), share)
    return min(max(math.ceil(needed / STEP), 1) * STEP, longest)


def spending_interval(*, share: float, shortest: timedelta) -> timedelta:
    """The same for the accounts that are spending. They go first, so they must leave room."""
    return max(_time_for(_spending() + 1, share), shortest)


def until_slot(job: Job, every: timedelta, *, soonest: timedelta = STEP) -> timedelta:
    """Each job has its own place in the interval, so lists read together do not return together."""
    period = every.total_seconds()
    place = job.pk * _GOLDEN_RATIO % 1 * period
    return max(timedelta(seconds=(place - timezone.now().timestamp()) % period), soonest)


@prepared.number
def _accounts() -> QuerySet[Account]:
    return Account.objects.filter(gone_at=None)


@prepared.number
def _spending() -> QuerySet[Job]:
    return Job.objects.filter(priority=Priority.SPENDING, due_at__isnull=False)


def _time_for(calls: int, share: float) -> timedelta:
    return timedelta(minutes=calls / (source().budget().limit * BACKGROUND_SHARE * share))


class Pacer:
    """Spaces the starts of one runner's jobs, so that they wait in the queue and hold no lock."""

    def __init__(self) -> None:
        self._next = time.monotonic()

    def wait(self) -> float:
        return max(self._next - time.monotonic(), 0)

    def note_start(self) -> None:
        spacing = source().budget().spacing() if source().is_configured() else 0
        self._next = max(self._next, time.monotonic() - _CATCH_UP_SECONDS) + spacing

    def hold(self, seconds: float) -> None:
        self._next = max(self._next, time.monotonic() + seconds)
