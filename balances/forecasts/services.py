"""Keeps forecasts current: the pace once a day, the run-out date whenever a balance changes."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal

from django.db.models import OuterRef, Subquery
from django.utils import timezone

from balances.models import Balance, Observation
from finance_portal.accounts.models import Account
from finance_portal.core.background import stopping
from finance_portal.core.dates import midnight
from finance_portal.core.db import writing
from finance_portal.sync import jobs
from finance_portal.sync.models import Job

from . import method, projection
from .days import Day, Reading, spend_by_day
from .models import ALL_ACCOUNTS, DailySpend, Reckoning


def follow(*, balances: Sequence[Balance]) -> None:
    """Call inside the transaction that changed these balances."""
    now = timezone.now()
    accounts = Account.objects.in_bulk({balance.account_id for balance in balances})
    changed = [b for b in balances if projection.set_run_out(b, accounts[b.account_id], now)]
    _save(changed, projection.RUN_OUT_FIELDS)


def reckon_due() -> None:
    """Reckon each account whose day has turned, and again after its first read of the new day."""
    done = {pk: days for pk, *days in Reckoning.objects.values_list("pk", "today", "read_on")}
    read = Job.objects.filter(feed="balances", read_at__isnull=False).select_related("account")
    for job in list(read):
        account = job.its_account
        if stopping.is_set():
            return
        read_on = timezone.localdate(job.read_at, account.zone)
        if done.get(account.pk) != [account.today(), read_on] and job.read_at:
            reckon(account=account, read_at=job.read_at)


def reckon(*, account: Account, read_at: datetime) -> None:
    """`read_at` is the last complete read: figures that did not change were still true then."""
    today, read_on = account.today(), timezone.localdate(read_at, account.zone)
    since = read_on - method.LOOKS_BACK
    unit = projection.unit(account.currency)
    # The slow part comes before the write lock. Days that are over do not change under it.
    days = {
        balance_id: spend_by_day(readings, account.zone, since=since, unit=unit)
        for balance_id, readings in _readings(account, since, read_at).items()
    }
    paces = {
        balance.pk: method.pace([d for d in days.get(balance.pk, ()) if d.on >= balance.start_date])
        for balance in account.balances.all()
        if projection.is_running(balance)
    }
    with writing():
        read_at = jobs.last_read("balances", account.pk) or read_at
        changed = [
            balance
            for balance in account.balances.all()
            if projection.set_pace(balance, paces.get(balance.pk))
            | projection.set_run_out(balance, account, read_at)
        ]
        _save(changed, [*projection.PACE_FIELDS, *projection.RUN_OUT_FIELDS])
        _total(account, since, days)
        Reckoning(account=account, today=today, read_on=read_on).save()


def _readings(account: Account, since: date, read_at: datetime) -> dict[str, list[Reading]]:
    start = midnight(since, account.zone)
    earlier = Observation.objects.filter(balance=OuterRef("pk"), at__lt=start).order_by("-at")
    openings = account.balances.values_list(Subquery(earlier.values("pk")[:1]))
    within = Observation.objects.filter(balance__account=account, at__gte=start)
    found: dict[str, list[Reading]] = defaultdict(list)
    for observations in (Observation.objects.filter(pk__in=openings), within):
        rows = observations.order_by("at", "pk").values_list("balance", "at", "spent", "deposited")
        for balance_id, at, spent, deposited in rows:
            found[balance_id].append(Reading(at, spent, deposited))
    for readings in found.values():
        if readings[-1].at < read_at:
            readings.append(readings[-1]._replace(at=read_at))
    return found


def _total(account: Account, since: date, days: Mapping[str, list[Day]]) -> None:
    """Store the account's days, and move the portal's totals by as much as they moved."""
    rows = DailySpend.objects.filter(day__gte=since, currency=account.currency)
    moves: dict[date, Decimal] = defaultdict(Decimal)
    for of_balance in days.values():
        for day in of_balance:
            moves[day.on] += day.spent
    stored = {
        key: dict(rows.filter(account_id=key).values_list("day", "amount"))
        for key in (account.pk, ALL_ACCOUNTS)
    }
    for on, amount in stored[account.pk].items():
        moves[on] -= amount
    DailySpend.objects.bulk_create(
        [
            DailySpend(
                account_id=key, day=on, currency=account.currency, amount=old.get(on, 0) + by
            )
            for key, old in stored.items()
            for on, by in moves.items()
            if by
        ],
        update_conflicts=True,
        unique_fields=["account_id", "day", "currency"],
        update_fields=["amount"],
    )


def _save(balances: Sequence[Balance], fields: list[str]) -> None:
    # The revision stays, or a read under way would take this for newer figures and be dropped.
    Balance.objects.bulk_create(
        balances, batch_size=500, update_conflicts=True, unique_fields=["id"], update_fields=fields
    )
