"""Spend to date at a turn of the month: read if possible, and otherwise the best estimate."""

from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import NamedTuple

from balances.models import Balance
from finance_portal.core import money
from finance_portal.core.dates import midnight

from .evidence import Evidence, Seen
from .models import Basis

ZERO = Decimal(0)
# How long after its last day a balance's spend may still rise.
LAST_SPEND_WITHIN = timedelta(days=3)


class Spend(NamedTuple):
    amount: Decimal | None
    basis: str
    read_at: datetime | None = None
    doubt: Decimal | None = None


def spend_at(evidence: Evidence, month: date, turn: datetime, now: datetime) -> Spend:
    """At the turn that starts this month, or now if that has not come."""
    balance = evidence.balance
    if now < turn:
        spend = Spend(balance.spent, Basis.LAST_SEEN if balance.gone_at else Basis.LATEST)
    else:
        spend = _seen_or_estimated(evidence, month, turn)
    if not evidence.entered or spend.basis not in (Basis.UNREAD, Basis.LAST_SEEN, Basis.LATEST):
        return spend
    # What an approver entered is newer than the last that was seen, until something is read.
    last_read = None if balance.gone_at else evidence.last_read
    for cutoff in evidence.entered:
        read_since = last_read and last_read >= midnight(cutoff.month, balance.account.zone)
        if cutoff.month < month and not read_since and cutoff.spent > (spend.amount or ZERO):
            spend = spend._replace(amount=cutoff.spent)
    return spend


def _seen_or_estimated(evidence: Evidence, month: date, turn: datetime) -> Spend:
    balance, created_at = evidence.balance, evidence.created_at
    if created_at and created_at >= turn:
        return Spend(ZERO, Basis.NOTHING_YET)
    if cutoff := evidence.cutoffs.get(month):
        return Spend(cutoff.spent, cutoff.basis, cutoff.taken_at, cutoff.doubt)
    if evidence.unspent_until and evidence.unspent_until >= turn:
        return Spend(ZERO, Basis.NOTHING_YET, evidence.unspent_until)
    if balance.gone_at and balance.gone_at < turn:
        return Spend(balance.spent, Basis.LAST_SEEN, balance.gone_at)
    if evidence.installed_at is None or turn < evidence.installed_at:
        return Spend(None, Basis.NONE)
    before, after = evidence.around.get(month, (None, None))
    if before is None and created_at and evidence.is_younger_than_portal:
        before = Seen(created_at, ZERO, None)
    if before is None:
        return Spend(None, Basis.NONE)
    if after:
        return between(balance, before, after, turn)
    last_read = max(before.at, evidence.last_read or before.at)
    if last_read >= turn and not balance.gone_at:
        return Spend(before.spent, Basis.UNCHANGED, last_read)
    return _unread(balance, before._replace(at=min(last_read, turn)))


def between(balance: Balance, before: Seen, after: Seen, turn: datetime) -> Spend:
    """Spread the spend between two readings evenly over the time in which the balance ran."""
    if before.spent == after.spent:
        return Spend(after.spent, Basis.UNCHANGED, after.at)
    start = max(before.at, midnight(balance.start_date, balance.account.zone))
    end = min(after.at, _over_at(balance) or after.at)
    if end <= start:
        start, end = before.at, after.at
    second = timedelta(seconds=1)
    share = Decimal((turn - start) // second) / max((end - start) // second, 1)
    rise = after.spent - before.spent
    part = round(rise * min(max(share, ZERO), Decimal(1)), money.precision(balance.currency))
    part = min(part, rise, key=abs)
    return Spend(before.spent + part, Basis.ESTIMATED, after.at, max(abs(part), abs(rise - part)))


def _unread(balance: Balance, last: Seen) -> Spend:
    """It can have spent what it had left, unless it had long been over."""
    over_at = _over_at(balance)
    if over_at and last.at - over_at > LAST_SPEND_WITHIN:
        return Spend(last.spent, Basis.UNREAD, last.at, ZERO)
    left = None if last.deposited is None else max(last.deposited - last.spent, ZERO)
    return Spend(last.spent, Basis.UNREAD, last.at, left)


def _over_at(balance: Balance) -> datetime | None:
    if balance.end_date is None or balance.end_date.year == date.max.year:
        return None
    return midnight(balance.end_date + timedelta(days=1), balance.account.zone)
