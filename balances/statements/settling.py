"""How much of a balance's recorded refunds and write-offs stands at the end of a month."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from balances.models import EntryType, HistoryEntry
from finance_portal.core.dates import midnight

from . import months
from .evidence import Evidence

ZERO = Decimal(0)


class Settled(NamedTuple):
    in_books_only: Decimal  # What Criteo still holds of it.
    removed_since: Decimal  # What was then taken off at Criteo too, which must not count twice.
    by_kind: dict[str, Decimal]


def settled(
    evidence: Evidence, month: date, entries: Sequence[HistoryEntry], funds: Decimal | None
) -> Settled:
    """`funds` are those at Criteo. Whatever was spent after all is no longer settled."""
    in_books_only = removed_since = ZERO
    by_kind: dict[str, Decimal] = defaultdict(Decimal)
    for leftover in reversed(evidence.leftovers):
        if leftover.month <= month < (leftover.withdrawn_in or date.max):
            month_end = midnight(months.shift(leftover.month, 1), evidence.balance.account.zone)
            since = min(leftover.recorded_at.replace(microsecond=0), month_end)
            later = (e for e in entries if e.type == EntryType.REMOVED and e.at >= since)
            removals = -sum((entry.amount or ZERO for entry in later), ZERO)
            removed = max(min(leftover.amount, removals - removed_since), ZERO)
            held = max(min(leftover.amount - removed, (funds or ZERO) - in_books_only), ZERO)
            removed_since += removed
            in_books_only += held
            by_kind[leftover.kind] += removed + held
    return Settled(in_books_only, removed_since, by_kind)
