"""What is known of one balance, for working out one month. Nothing here reads the database."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple

from django.utils.functional import cached_property

from balances.mirror.balances import CLOCK_SKEW
from balances.mirror.history import deposit_by_history
from balances.models import Balance, EntryType, HistoryEntry
from balances.models.history import RESETTING_TYPES

from .models import Cutoff, Leftover, Line, Opening, Relabelling, Reported
from .terms import Agreed


class Seen(NamedTuple):
    at: datetime
    spent: Decimal
    deposited: Decimal | None


@dataclass(frozen=True)
class Period:
    """A month, and how far the books around it are closed."""

    month: date
    now: datetime
    # The last history entry that counts up to each end of the month; None for no limit.
    last_entry_at_start: int | None
    last_entry_at_end: int | None
    follows_closed: bool
    terms: Agreed = field(default_factory=Agreed)


@dataclass
class Evidence:
    balance: Balance
    entries: Sequence[HistoryEntry]  # Those about money, oldest first.
    cutoffs: Mapping[date, Cutoff]
    previous: Line | None  # Its line in the month before, if that is closed.
    unspent_until: datetime | None  # Its first observation, if that showed no spend.
    history_may_come: bool  # False once waiting for it is no use.
    first: Seen | None = None
    installed_at: datetime | None = None
    last_read: datetime | None = None  # Of its account.
    # The observations before and after each turn of the month that has no cut-off.
    around: Mapping[date, tuple[Seen | None, Seen | None]] = field(default_factory=dict)
    entered: Sequence[Cutoff] = ()  # Approvers' or reports', if its account is no longer read.
    opening: Opening | None = None
    edits: Sequence[HistoryEntry] = ()  # Of its name and PO number, oldest first.
    relabellings: Sequence[Relabelling] = ()
    leftovers: Sequence[Leftover] = ()
    overspends: Sequence[Seen] = ()  # The most that it spent past each of its deposits.
    # If it has value add: its spend before each grant and after each removal, by the entry's ID.
    spend_at_entries: Mapping[int, Decimal] = field(default_factory=dict)
    reported: Sequence[Reported] = ()  # If it has value add.
    value_add_in_spend: bool = False

    @cached_property
    def created_at(self) -> datetime | None:
        known = self.balance.created_at
        for entry in self.entries:
            if entry.type == EntryType.CREATED:
                return min(entry.at, known or entry.at)
        return known

    @cached_property
    def began_uncapped(self) -> bool:
        for entry in self.entries:
            if entry.type == EntryType.CREATED:
                return entry.amount is None
            if entry.type != EntryType.VALUE_ADD:
                return entry.type == EntryType.CAPPED
        return not self.balance.capped

    @property
    def has_entries(self) -> bool:
        """Where history is lost, the entries are made from the deposits that were observed."""
        return self.balance.history_loaded or not self.history_may_come

    @property
    def is_younger_than_portal(self) -> bool:
        if self.created_at is None or self.installed_at is None:
            return False
        return self.created_at >= self.installed_at - CLOCK_SKEW

    def first_sight(self, first: Seen) -> datetime:
        """An entry just before the first observation may really have come after it."""
        since = first.at - CLOCK_SKEW
        close = [entry.at for entry in self.entries if since <= entry.at < first.at]
        if not close:
            return first.at
        moments = (first.at, *reversed(close))
        agreeing = (at for at in moments if self.deposit(self.until(at)) == first.deposited)
        return next(agreeing, first.at)

    def deposit(self, entries: Sequence[HistoryEntry]) -> Decimal | None:
        if self.began_uncapped and not any(entry.type in RESETTING_TYPES for entry in entries):
            return None
        return deposit_by_history(entries)

    def until(self, moment: datetime, last_entry: int | None = None) -> list[HistoryEntry]:
        return counting(self.entries, moment, last_entry)


def counting(
    entries: Sequence[HistoryEntry], moment: datetime, last_entry: int | None
) -> list[HistoryEntry]:
    """Those that count at a moment, if none counts that arrived after `last_entry`."""
    if last_entry is None:
        return [entry for entry in entries if entry.at < moment]
    return [entry for entry in entries if entry.at < moment and entry.id <= last_entry]
