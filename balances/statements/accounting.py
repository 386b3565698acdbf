"""One balance's line for one month. Nothing here reads the database.

Each end of a month is a position: the deposit by history and the spend to date. A position
depends only on its own moment, or is taken from a closed month, so each opening is the previous
closing. The movements in between are added up separately.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from balances.mirror.balances import CLOCK_SKEW
from balances.mirror.history import deposit_by_history
from balances.models import Balance, EntryType, HistoryEntry
from balances.models.history import FUNDS_TYPES, RESETTING_TYPES
from finance_portal.core.dates import midnight

from . import months
from .models import Basis, Cutoff, Line, Note

ZERO = Decimal(0)
DEPOSIT_TYPES = (EntryType.CREATED, *FUNDS_TYPES)


@dataclass(frozen=True)
class Period:
    """A month, and how far the books around it are closed."""

    month: date
    now: datetime
    # The last history entry that counts up to each end of the month; None for no limit.
    last_entry_at_start: int | None
    last_entry_at_end: int | None
    follows_closed: bool


@dataclass(frozen=True)
class Evidence:
    balance: Balance
    entries: Sequence[HistoryEntry]  # Those about money, oldest first.
    cutoffs: Mapping[date, Cutoff]
    previous: Line | None  # Its line in the month before, if that is closed.
    unspent_until: datetime | None  # Its first observation, if that showed no spend.
    history_may_come: bool  # False once waiting for it is no use.

    @cached_property
    def created_at(self) -> datetime | None:
        created = [entry.at for entry in self.entries if entry.type == EntryType.CREATED]
        known = [*created, self.balance.created_at] if self.balance.created_at else created
        return min(known, default=None)

    @cached_property
    def began_uncapped(self) -> bool:
        for entry in self.entries:
            if entry.type == EntryType.CREATED:
                return entry.amount is None
            if entry.type != EntryType.VALUE_ADD:
                return entry.type == EntryType.CAPPED
        return not self.balance.capped

    def deposit(self, entries: Sequence[HistoryEntry]) -> Decimal | None:
        if self.began_uncapped and not any(entry.type in RESETTING_TYPES for entry in entries):
            return None
        return deposit_by_history(entries)

    def until(self, moment: datetime, last_entry: int | None = None) -> list[HistoryEntry]:
        return [entry for entry in self.entries if _counts(entry, moment, last_entry)]


class Spend(NamedTuple):
    amount: Decimal | None
    basis: str
    read_at: datetime | None = None


def line_for(evidence: Evidence, period: Period) -> Line | None:
    """None if the balance did not exist yet, or the month has not begun where its account is."""
    balance, previous, zone = evidence.balance, evidence.previous, evidence.balance.account.zone
    starts_at = previous.ends_at if previous else midnight(period.month, zone)
    ends_at = midnight(months.shift(period.month, 1), zone)
    if starts_at > period.now or (evidence.created_at and evidence.created_at >= ends_at):
        return None
    line = Line(
        balance_id=balance.pk,
        account=balance.account,
        name=balance.name,
        po_number=balance.po_number,
        billed_by=balance.billed_by,
        currency=balance.currency,
        starts_at=starts_at,
        ends_at=ends_at,
    )
    _open(line, evidence, period)
    _close(line, evidence, period)
    if line.start_spend is not None and line.end_spend is not None:
        line.spent = line.end_spend - line.start_spend
    if balance.history_loaded:
        _move(line, [entry for entry in evidence.entries if belongs(entry, line, period)])
        _tie(line, evidence, period)
    else:
        line.notes.append(Note.NO_HISTORY if evidence.history_may_come else Note.HISTORY_LOST)
    _remark(line, balance, period)
    return line


def belongs(entry: HistoryEntry, line: Line, period: Period) -> bool:
    """Whether the entry counts at the end of the line's month and did not at its start."""
    in_opening = line.start_basis != Basis.NOT_INCLUDED and _counts(
        entry, line.starts_at, period.last_entry_at_start
    )
    return not in_opening and _counts(entry, line.ends_at, period.last_entry_at_end)


def _counts(entry: HistoryEntry, moment: datetime, last_entry: int | None) -> bool:
    return entry.at < moment and (last_entry is None or entry.id <= last_entry)


def _open(line: Line, evidence: Evidence, period: Period) -> None:
    if previous := evidence.previous:
        line.opening, line.start_deposit = previous.closing, previous.end_deposit
        line.start_spend, line.start_basis = previous.end_spend, previous.end_basis
        line.start_read_at = previous.end_read_at
        if Note.HISTORY_LOST in previous.notes and evidence.balance.history_loaded:
            line.notes.append(Note.NO_OPENING)
        return
    is_new = evidence.created_at is not None and evidence.created_at >= line.starts_at
    if period.follows_closed and not is_new:
        line.notes.append(Note.FIRST)
        spend, earlier = Spend(ZERO, Basis.NOT_INCLUDED), []
    else:
        spend = _spend(evidence, period.month, line.starts_at)
        earlier = evidence.until(line.starts_at, period.last_entry_at_start)
    line.start_spend, line.start_basis, line.start_read_at = spend
    line.start_deposit = evidence.deposit(earlier)
    if evidence.balance.history_loaded:
        line.opening = _funds(line.start_deposit, line.start_spend)


def _close(line: Line, evidence: Evidence, period: Period) -> None:
    balance = evidence.balance
    if period.now < line.ends_at:
        spend = Spend(balance.spent, Basis.LAST_SEEN if balance.gone_at else Basis.LATEST)
    else:
        spend = _spend(evidence, months.shift(period.month, 1), line.ends_at)
    line.end_spend, line.end_basis, line.end_read_at = spend
    line.end_deposit = evidence.deposit(evidence.until(line.ends_at, period.last_entry_at_end))
    if balance.history_loaded:
        line.closing = _funds(line.end_deposit, line.end_spend)


def _spend(evidence: Evidence, month: date, turn: datetime) -> Spend:
    balance = evidence.balance
    if evidence.created_at and evidence.created_at >= turn:
        return Spend(ZERO, Basis.NOTHING_YET)
    if cutoff := evidence.cutoffs.get(month):
        return Spend(cutoff.spent, cutoff.basis, cutoff.taken_at)
    if evidence.unspent_until and evidence.unspent_until >= turn:
        return Spend(ZERO, Basis.NOTHING_YET, evidence.unspent_until)
    if balance.gone_at and balance.gone_at < turn:
        return Spend(balance.spent, Basis.LAST_SEEN, balance.gone_at)
    return Spend(None, Basis.NONE)


def _funds(deposit: Decimal | None, spend: Decimal | None) -> Decimal | None:
    return None if deposit is None or spend is None else deposit - spend


def _move(line: Line, entries: Sequence[HistoryEntry]) -> None:
    types = {entry.type for entry in entries}
    if Note.FIRST not in line.notes and any(entry.at < line.starts_at for entry in entries):
        line.notes.append(Note.LATE)
    if EntryType.CAPPED in types:
        line.notes.append(Note.CAPPED)
    if EntryType.UNCAPPED in types:
        line.notes.append(Note.UNCAPPED)
    line.value_add = sum((e.amount or 0 for e in entries if e.type == EntryType.VALUE_ADD), ZERO)
    amounts = [entry.amount for entry in entries if entry.type in DEPOSIT_TYPES and entry.amount]
    was_capped = line.start_deposit is not None
    if not (was_capped or line.capped or amounts):
        return
    line.added = sum((amount for amount in amounts if amount > 0), ZERO)
    line.removed = sum((-amount for amount in amounts if amount < 0), ZERO)
    # A cap replaces the deposit instead of adding to it.
    capping = (line.end_deposit or 0) - (line.start_deposit or 0) - line.added + line.removed
    if was_capped == line.capped:
        line.capping = capping
    elif line.start_spend is not None:
        # Criteo counts all earlier spend against a cap, so only the rest of it is funds.
        line.capping = capping + (line.start_spend if was_capped else -line.start_spend)


def _tie(line: Line, evidence: Evidence, period: Period) -> None:
    """Compare history with the deposit seen at the month's end, or else with today's."""
    if cutoff := evidence.cutoffs.get(months.shift(period.month, 1)):
        reported = cutoff.deposited
        # An entry close to the reading may be on either side of it.
        earliest = len(evidence.until(cutoff.taken_at - CLOCK_SKEW))
        latest = len(evidence.until(cutoff.taken_at + CLOCK_SKEW))
    else:
        reported = evidence.balance.deposited
        earliest = latest = len(evidence.entries)
    possible = [evidence.deposit(evidence.entries[:n]) for n in range(earliest, latest + 1)]
    if reported in possible:
        line.difference = ZERO
        return
    line.difference = (reported or ZERO) - (possible[-1] or ZERO)
    behind = evidence.balance.history_awaited_since and evidence.history_may_come
    line.notes.append(Note.HISTORY_BEHIND if behind else Note.DIFFERENCE)


def _remark(line: Line, balance: Balance, period: Period) -> None:
    first_day_after = min(line.ends_at, period.now).astimezone(balance.account.zone).date()
    if balance.end_date and balance.end_date < first_day_after and line.closing is not None:
        line.left_on_ended = max(line.closing, ZERO)
    gone = line.end_basis == Basis.LAST_SEEN
    was_over = (balance.end_date is not None and balance.end_date < period.month) or (
        gone and line.start_basis == Basis.LAST_SEEN
    )
    figures = (line.opening, line.added, line.removed, line.capping, line.spent, line.closing)
    line.dormant = was_over and not (any(figures) or line.value_add or line.notes or line.unknown)
    remarks = {
        Note.NO_START: line.start_spend is None,
        Note.NO_END: line.end_spend is None,
        Note.GONE: gone,
        Note.SPEND_FELL: (line.spent or 0) < 0,
        Note.OVERSPENT: (line.closing or 0) < 0,
    }
    line.notes += [note for note, applies in remarks.items() if applies]
