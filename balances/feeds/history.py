from datetime import datetime, timedelta
from decimal import Decimal

from django.conf import settings
from django.utils import timezone

from balances.mirror import history, reading
from balances.models import Balance
from finance_portal.changes import outside
from finance_portal.changes.models import Change, OutsideChange, State
from finance_portal.core import money
from finance_portal.core.db import writing
from finance_portal.criteo.client import Criteo
from finance_portal.sync.models import Job, Priority
from finance_portal.sync.registry import Result, Scope, feed

from .schedule import next_look_for_missing_entry

SHORTEST_RETRY = timedelta(seconds=30)
# An edit of the memo alone never gets an entry, so the search for one must end.
LONGEST_LAG = timedelta(days=1)


@feed("history", "History of balance", Scope.RECORD, order=50)
def refresh_history(criteo: Criteo, job: Job) -> Result:
    """Criteo's history can lag, so it is read again until it shows the movement that we saw."""
    before = Balance.objects.get(pk=job.key)
    if before.gone_at:
        return Result()
    listing, added = reading.read_history(criteo, job.key, job=job)
    balance = Balance.objects.get(pk=job.key)
    if not listing.complete:
        # One short and not adding up is how a history that lags looks when it is overcounted.
        wait = _wait(balance.history_awaited_since) if listing.shortfall == 1 else None
        return Result(added, again_in=wait) if wait else Result(added, listing.problems)
    since, gap = before.history_awaited_since, history.gap(balance)
    if since and not (gap in (0, balance.history_gap) and _has_latest_edit(balance)):
        if wait := _wait(since):
            return Result(added, again_in=wait)
        _give_up_waiting(criteo, balance, since)
    elif since or not before.history_loaded or (gap == 0 and balance.history_gap):
        row = Balance.objects.filter(pk=balance.pk, history_awaited_since=since)
        row.update(history_awaited_since=None, history_gap=gap)
    if again_in := next_look_for_missing_entry(balance, gap):
        return Result(added, again_in=again_in)
    return Result(added, again_in=_next_look_for_edit(balance), priority=Priority.BACKFILL)


def _wait(since: datetime | None) -> timedelta | None:
    """How long until the next read, while an entry that is awaited may still come."""
    if since is None:
        return None
    waited = timezone.now() - since
    in_time = waited < timedelta(seconds=settings.PORTAL_SETTLE_SECONDS)
    return max(waited, SHORTEST_RETRY) if in_time else None


def _next_look_for_edit(balance: Balance) -> timedelta | None:
    """Only its entry reveals an outside edit, so spare calls look for it at doubling intervals."""
    if balance.updated_at is None or _has_latest_edit(balance):
        return None
    age = timezone.now() - balance.updated_at
    return max(age, SHORTEST_RETRY) if age < LONGEST_LAG else None


def _has_latest_edit(balance: Balance) -> bool:
    if balance.updated_at is None:
        return True
    return balance.history.filter(at__gte=balance.updated_at - timedelta(seconds=5)).exists()


def _give_up_waiting(criteo: Criteo, balance: Balance, since: object) -> None:
    """Report a deposit that moved although neither history nor a change of ours accounts for it."""
    reading.read_balance(criteo, balance.account, balance.pk)
    with writing():
        balance.refresh_from_db()
        if balance.history_awaited_since != since:
            return
        gap = history.gap(balance)
        if gap not in (0, balance.history_gap) and gap != _ours_without_entry(balance):
            shown = money.display(gap - balance.history_gap, balance.currency, signed=True)
            found = OutsideChange(
                account=balance.account,
                subject_id=balance.pk,
                subject=balance.name,
                path=balance.get_absolute_url(),
                what="Deposit moved without an entry in Criteo's history",
                after=shown,
            )
            outside.report([found])
        Balance.objects.filter(pk=balance.pk).update(history_awaited_since=None, history_gap=gap)


def _ours_without_entry(balance: Balance) -> Decimal:
    ours = Change.objects.filter(
        subject_id=balance.pk, state__in=[State.APPLIED, State.UNCONFIRMED], history=None
    )
    return Decimal(sum(change.funds or 0 for change in ours))
