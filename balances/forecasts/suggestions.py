"""How much to add so that a balance lasts."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, datetime
from decimal import ROUND_CEILING, Decimal
from typing import NamedTuple

from django.utils import timezone

from balances.kinds.base import target_of
from balances.models import Balance
from finance_portal.changes.models import OPEN, Change
from finance_portal.sync import jobs

from . import method, projection
from .days import DAY

DAYS = 30


class Suggestion(NamedTuple):
    # Zero if the balance lasts as it is.
    amount: Decimal
    until: date
    is_the_end: bool
    # What unfinished changes move by then. The amount comes on top of it.
    requested: Decimal


def suggest(balances: Sequence[Balance]) -> dict[str, list[Suggestion]]:
    """By balance: to its end date, then for 30 days if that is sooner. Empty without a forecast."""
    unfinished = defaultdict(list)
    targets = [target_of(balance.pk) for balance in balances]
    for change in Change.objects.filter(target__in=targets, state__in=OPEN):
        unfinished[change.subject_id].append(change)
    read_at = {
        key: jobs.last_read("balances", key) or timezone.now()
        for key in {balance.account_id for balance in balances}
    }
    return {
        each.pk: list(_suggestions(each, read_at[each.account_id], unfinished[each.pk]))
        for each in balances
    }


def _suggestions(
    balance: Balance, read_at: datetime, unfinished: Sequence[Change]
) -> Iterator[Suggestion]:
    if balance.why_no_funds or not (pace := projection.pace_of(balance)):
        return
    end, month = balance.end_date, balance.account.today() + DAYS * DAY
    for until in [end] if end and end <= month else filter(None, (end, month)):
        in_time = (each for each in unfinished if (each.effective_on or until) <= until)
        requested = Decimal(sum(each.funds or 0 for each in in_time))
        funds = balance.remaining - balance.overspent + requested
        left = method.outlook(pace, funds, read_at, balance.account.zone, until).at_end
        if left is not None:
            lacking = max(-left, Decimal(0))
            amount = abs(lacking.quantize(projection.unit(balance.currency), ROUND_CEILING))
            yield Suggestion(amount, until, until == end, requested)
