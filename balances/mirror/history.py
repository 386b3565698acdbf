from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal

from balances.models import Balance, EntryType, HistoryEntry
from balances.models.history import FUNDS_TYPES, MONEY_TYPES, RESETTING_TYPES
from finance_portal.criteo import records
from finance_portal.criteo.paging import Listing
from finance_portal.criteo.records import history_amount

from . import attribution


def store(balance_id: str, listing: Listing[records.HistoryEntry], *, application: str) -> int:
    """Add the entries that we lack, and explain them. Call inside `writing()`."""
    balance = Balance.objects.select_related("account").get(pk=balance_id)
    known = defaultdict(list)
    for entry in balance.history.order_by("-pk"):
        known[_identity(entry)].append(entry)
    new = []
    for record in _oldest_first(listing.records):
        if twins := known[_identity(record)]:
            entry = twins.pop()
            if record.memo and not entry.memo:
                entry.memo = record.memo
                entry.save(update_fields=["memo"])
        else:
            values = record.model_dump(exclude={"change"})
            new.append(
                HistoryEntry(balance=balance, amount=_amount(record), unexplained=True, **values)
            )
    HistoryEntry.objects.bulk_create(new)
    attribution.explain(balance, application)
    if listing.complete and not balance.history_loaded:
        Balance.objects.filter(pk=balance_id).update(history_loaded=True)
    return len(new)


def deposit_by_history(entries: Iterable[HistoryEntry]) -> Decimal | None:
    """The deposit that these entries, oldest first, add up to. None if they leave it uncapped."""
    deposit: Decimal | None = Decimal(0)
    for entry in entries:
        if entry.type in RESETTING_TYPES:
            deposit = None if entry.type == EntryType.UNCAPPED else history_amount(entry.current)
        elif entry.type in FUNDS_TYPES and deposit is not None:
            deposit += entry.amount or 0
    return deposit


def accounts_for(listed: Sequence[records.HistoryEntry], balance: Balance) -> bool:
    """Whether these entries alone add up to the deposit, but for a gap that is known already."""
    by_history = deposit_by_history(
        HistoryEntry(type=record.type, current=record.current, amount=_amount(record))
        for record in _oldest_first(listed)
    )
    if balance.deposited is None or by_history is None:
        return balance.deposited is None and by_history is None
    return balance.deposited - by_history in (0, balance.history_gap)


def gap(balance: Balance) -> Decimal:
    """The part of the deposit that Criteo's history does not account for."""
    if balance.deposited is None:
        return Decimal(0)
    by_history = deposit_by_history(balance.history.order_by("at", "pk"))
    return Decimal(balance.deposited - (by_history or 0))


def _identity(entry: HistoryEntry | records.HistoryEntry) -> tuple[object, ...]:
    # Not the memo, which may be filled in later; and 100.0 is the same value as 100.00.
    values = [entry.previous, entry.current]
    amounts = [history_amount(value) if entry.type in MONEY_TYPES else None for value in values]
    same = [
        value if amount is None else amount for value, amount in zip(values, amounts, strict=True)
    ]
    return (entry.at, entry.type, entry.user, *same)


def _oldest_first(entries: Sequence[records.HistoryEntry]) -> list[records.HistoryEntry]:
    """Criteo's order is unknown. Turning a descending list keeps the order within one second."""
    descending = bool(entries) and (
        entries[0].at > entries[-1].at or entries[-1].type == EntryType.CREATED
    )
    return sorted(reversed(entries) if descending else entries, key=lambda entry: entry.at)


def _amount(entry: records.HistoryEntry) -> Decimal | None:
    if entry.type not in MONEY_TYPES or entry.type == EntryType.UNCAPPED:
        return None
    previous, current, change = map(history_amount, (entry.previous, entry.current, entry.change))
    if entry.type in RESETTING_TYPES:
        return current
    if entry.type == EntryType.VALUE_ADD and change is not None:
        return change
    # The sign of `change` on a removal is not documented, so it is the last resort.
    if previous is not None and current is not None:
        return current - previous
    if change is None:
        return None
    return -abs(change) if entry.type == EntryType.REMOVED else change
