"""Keeping fewer observations of spend as they age.

What stays is the last of each day, week or month in the account's time zone, and a balance's
first. No week runs over the end of a month, so the last before each turn of the month stays.
So do those from which the books tell how much value add was spent, or estimate a cut-off.
"""

from collections.abc import Callable
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

from django.db.models import DateField, F, Max, Min, OuterRef, QuerySet, Subquery
from django.db.models.functions import TruncMonth

from balances.models import EntryType, HistoryEntry, Observation
from finance_portal.accounts.models import Account
from finance_portal.core.background import stopping
from finance_portal.core.dates import midnight
from finance_portal.core.db import writing

from . import selectors
from .gathering import seen_at_entries
from .lines import in_batches
from .models import Cutoff, Thinning

BALANCES_AT_ONCE = 25
DELETED_AT_ONCE = 500


class Tier(NamedTuple):
    age: timedelta
    first_day: Callable[[date], date]  # Of the stretch in which one observation is kept.

    def reach(self, today: date) -> date:
        return self.first_day(today - self.age)


TIERS = (
    Tier(timedelta(days=7), lambda day: day),
    Tier(timedelta(days=120), lambda day: day - timedelta(days=(day.day - 1) % 7)),
    Tier(timedelta(days=400), lambda day: day.replace(day=1)),
)


def thin() -> int:
    """Once a day for each account, and only what has aged since. Returns how many went."""
    last_days = dict(Thinning.objects.values_list("account", "day"))
    deleted = 0
    for account in Account.objects.all():
        if stopping.is_set():
            break
        today, last = account.today(), last_days.get(account.pk)
        if last is None or last < today:
            deleted += _thin_account(account, last, today)
            with writing():
                Thinning.objects.update_or_create(account=account, defaults={"day": today})
    return deleted


def _thin_account(account: Account, last: date | None, today: date) -> int:
    oldest = Observation.objects.filter(balance=OuterRef("pk")).order_by("at", "pk")
    firsts = account.balances.annotate(first=Subquery(oldest.values("pk")[:1]))
    deleted = 0
    for batch in in_batches(list(firsts.values_list("pk", "first")), BALANCES_AT_ONCE):
        first_of = dict(batch)
        kept = {*first_of.values(), *_needed_for_value_add(list(first_of))}
        for tier in TIERS:
            aged = Observation.objects.filter(
                balance__in=first_of, at__lt=midnight(tier.reach(today), account.zone)
            )
            if last:
                aged = aged.filter(at__gte=midnight(tier.reach(last), account.zone))
            spare = _superseded(aged, tier, account) - kept
            if spare:
                spare -= _needed_for_estimates(aged, account)
            for ids in in_batches(sorted(spare), DELETED_AT_ONCE):
                with writing():
                    deleted += Observation.objects.filter(pk__in=ids).delete()[0]
    return deleted


def _needed_for_value_add(balance_ids: list[str]) -> list[int]:
    """Those at its grants and removals, and the last that was past each deposit."""
    grants = HistoryEntry.objects.filter(balance__in=balance_ids, type=EntryType.VALUE_ADD)
    given = list(grants.values_list("balance", flat=True).distinct())
    past = Observation.objects.filter(balance__in=given, spent__gt=F("deposited"))
    peaks = past.values("balance", "deposited").annotate(last=Max("pk"))
    at_entries = (key for _, key in seen_at_entries(given, "pk"))
    return [*at_entries, *peaks.values_list("last", flat=True)]


def _needed_for_estimates(aged: QuerySet[Observation], account: Account) -> set[int]:
    """The first after each turn since installation for which no cut-off is stored."""
    installed_in = selectors.first_month() or date.max
    month = TruncMonth("at", output_field=DateField(), tzinfo=account.zone)
    firsts = list(aged.annotate(month=month).values_list("balance", "month").annotate(Min("pk")))
    cutoffs = Cutoff.objects.filter(
        balance__in={key for key, _, _ in firsts}, month__in={month for _, month, _ in firsts}
    )
    stored = set(cutoffs.values_list("balance", "month"))
    return {pk for key, month, pk in firsts if month > installed_in and (key, month) not in stored}


def _superseded(aged: QuerySet[Observation], tier: Tier, account: Account) -> set[int]:
    zone, rows = account.zone, aged.order_by("balance", "at", "pk")
    stretches = (
        (pk, (balance_id, tier.first_day(at.astimezone(zone).date())))
        for pk, balance_id, at in rows.values_list("pk", "balance", "at").iterator()
    )
    return {pk for (pk, stretch), (_, following) in pairwise(stretches) if stretch == following}
