"""Which reports to ask for unasked: each month after its end and on the 7th day, then the past."""

from datetime import date, timedelta

from django.db.models import Q
from django.utils import timezone

from balances.statements import months
from finance_portal.accounts.models import Account
from finance_portal.connection import clients
from finance_portal.core.db import writing

from ..models import Fetch, Report
from . import calendar, coverage, fetching

State = Fetch.State
Why = Fetch.Why

MONTHS_KEPT_UP = 13
AGAIN_AFTER = timedelta(hours=6)
# For what only a person can mend, such as a permission.
AGAIN_AFTER_A_NO = timedelta(days=1)
# An earlier month that has failed so often is passed over.
MOST_FETCHES = 3


def plan() -> None:
    if fetching.why_not():
        return
    for supply in coverage.supplies():
        if not fetching.under_way().filter(supply=supply).exists() and (due := _due(supply)):
            with writing():
                Fetch.objects.get_or_create(
                    supply=supply, month=due[0], state=State.OPEN, defaults={"why": due[1]}
                )


def _due(supply: Account) -> tuple[date, Why] | None:
    """The newest month that is wanted. One that is not had yet keeps the older ones waiting."""
    now, latest = timezone.now(), calendar.last_ended()
    for back in range(MONTHS_KEPT_UP):
        month = months.shift(latest, -back)
        is_final = now >= calendar.final_at(month)
        since = calendar.final_at(month) if is_final else calendar.end_of(month)
        fetches = list(
            Fetch.objects.filter(supply=supply, month=month, at__gte=since).order_by("pk")
        )
        theirs = Report.objects.filter(month=month, state=Report.State.CURRENT, supply=supply)
        fresh = theirs.filter(Q(at__gte=since) | Q(seen_again_at__gte=since))
        if any(each.state == State.DONE for each in fetches) or fresh.exists():
            continue
        if back and sum(each.state == State.FAILED for each in fetches) >= MOST_FETCHES:
            continue
        if fetches and not _may_repeat(fetches[-1], is_past=bool(back)):
            return None
        if back:
            return (month, Why.BACK_FILL) if _has_spare_calls() else None
        return month, Why.FINAL if is_final else Why.MONTH_END
    return None


def _may_repeat(last: Fetch, *, is_past: bool) -> bool:
    if is_past and last.state == State.REFUSED:
        return False
    wait = AGAIN_AFTER if last.state == State.FAILED else AGAIN_AFTER_A_NO
    return timezone.now() >= (last.ended_at or last.at) + wait


def _has_spare_calls() -> bool:
    budget = clients.main_line().budget
    return budget.used() * 2 < budget.limit
