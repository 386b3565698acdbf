"""What is known of one balance, for working out one month. Nothing here reads the database."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from balances.mirror.balances import CLOCK_SKEW
from balances.mirror.history import deposit_by_history
from balances.models import Balance, EntryType, HistoryEntry
from balances.models.history import RESETTING_TYPES

from .models import Cutoff, Leftover, Line, Opening, Relabelling, Reported
from .terms import Agreed

_AT = attrgetter("at")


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
        close = [e.at for e in self.entries if first.at - CLOCK_SKEW <= e.at < first.at]
        moments = (first.at, *reversed(close))
        agreeing = (at for at in moments if self.deposit(self.until(at)) == first.deposited)
        return next(agreeing, first.at) if close else first.at

    def deposit(self, entries: Sequence[HistoryEntry]) -> Decimal | None:
        if self.began_uncapped and not any(entry.type in RESETTING_TYPES for entry in entries):
            return None
        return deposit_by_history(entries)

    def until(self, moment: datetime, last_entry: int | None = None) -> list[HistoryEntry]:
        earlier = list(self.entries[: bisect_left(self.entries, moment, key=_AT)])
        return earlier if last_entry is None else [e for e in earlier if e.id <= last_entry]


def counts(entry: HistoryEntry, moment: datetime, last_entry: int | None) -> bool:
    return entry.at < moment and (last_entry is None or entry.id <= last_entry)
