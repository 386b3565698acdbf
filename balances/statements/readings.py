"""Fixing each balance's spend at the turn of the month."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from typing import Any

from django.db.models import QuerySet, Subquery

from balances.models import Balance
from finance_portal.accounts.models import Account
from finance_portal.core import prepared
from finance_portal.core.dates import midnight
from finance_portal.sync import jobs

from . import estimates, months
from .evidence import Seen
from .gathering import last_before
from .models import Basis, Cutoff, Reading

# Long enough to outlast a restart or an outage at Criteo, and over before the day's shopping.
TOLERANCE = timedelta(hours=3)
# A reading further from midnight than this says by how much it can be off.
NEAR = timedelta(minutes=30)


def note_read(*, account: Account, began_at: datetime) -> None:
    """Call inside `writing()`, after a complete listing. It writes once a month."""
    month = months.containing(began_at, account.zone)
    latest = _latest(account.pk)
    for each in months.span(months.shift(latest[0].month, 1) if latest else month, month):
        Reading.objects.create(account=account, month=each, taken_at=began_at)
        # A balance that has moved to this account may have its figure already.
        Cutoff.objects.bulk_create(
            _cutoffs(account, each, began_at), batch_size=500, ignore_conflicts=True
        )


@prepared.read
def _latest(account_id: str) -> QuerySet[Reading, Any]:
    return Reading.objects.filter(account=account_id).order_by("-month").values_list("month")[:1]


def _cutoffs(account: Account, month: date, read_at: datetime) -> Iterator[Cutoff]:
    turn = midnight(month, account.zone)
    earlier_read = jobs.last_read("balances", account.pk)
    seen = {f"{name}_before": Subquery(last_before(turn).values(name)[:1]) for name in Seen._fields}
    for balance in account.balances.annotate(**seen):
        at, spent, deposited = (getattr(balance, name) for name in seen)
        if at and earlier_read and earlier_read < turn:
            # What did not change was still true at the account's last read.
            at = max(at, earlier_read)
        before = Seen(at, spent, deposited) if at else None
        after = Seen(read_at, balance.spent, balance.deposited)
        if cutoff := _cutoff(balance, turn, before, after, watched=earlier_read is not None):
            cutoff.month = month
            yield cutoff


def _cutoff(
    balance: Balance, turn: datetime, before: Seen | None, after: Seen, *, watched: bool
) -> Cutoff | None:
    def taken(seen: Seen, basis: str) -> Cutoff:
        cutoff = Cutoff(
            balance=balance,
            basis=basis,
            taken_at=seen.at,
            spent=seen.spent,
            deposited=seen.deposited,
        )
        if basis == Basis.READ and abs(seen.at - turn) > NEAR and (before or watched):
            cutoff.doubt = abs(after.spent - (before.spent if before else 0)) or None
        return cutoff

    if balance.gone_at and balance.gone_at < turn:
        return taken(after._replace(at=balance.gone_at), Basis.LAST_SEEN)
    if after.at - turn <= TOLERANCE:
        return taken(after, Basis.LAST_SEEN if balance.gone_at else Basis.READ)
    if before is None or balance.gone_at:
        return None
    if before.spent != after.spent and turn - before.at <= TOLERANCE:
        return taken(before, Basis.READ)
    spend = estimates.between(balance, before, after, turn)
    cutoff = taken(after, spend.basis)
    cutoff.spent, cutoff.doubt = spend.amount, spend.doubt
    return cutoff
