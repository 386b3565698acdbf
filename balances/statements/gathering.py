"""Reading the evidence of some hundred balances at once, in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from datetime import UTC, date, datetime, timedelta
from functools import cached_property
from typing import Any

from django.db.models import F, Max, Min, Model, OuterRef, Q, QuerySet, Subquery

from balances.models import Balance, EntryType, HistoryEntry, Observation
from balances.models.history import MONEY_TYPES
from finance_portal.accounts.models import Account
from finance_portal.core.dates import midnight
from finance_portal.sync.models import Job

from . import bulk, labels, months
from .evidence import Evidence, Period, Seen
from .models import Closing, Cutoff, Leftover, Opening, Reading, Relabelling, Reported, ValueAddRule
from .models.reading import TOLD

# Criteo's history lags by minutes. One that is still behind after this will not catch up soon.
LONGEST_WAIT = timedelta(days=1)
_NEEDED = (
    *("id", "account_id", "name", "po_number", "billing", "retailer_id", "currency", "deposited"),
    *("spent", "start_date", "end_date", "created_at", "gone_at"),
    *("history_loaded", "history_awaited_since"),
)
_ENTRY = ("id", "balance_id", "at", "type", "previous", "current", "amount")
_CUTOFF = ("balance_id", "month", "basis", "taken_at", "spent", "deposited", "doubt")
# What a month takes over from its line in the month before.
_CARRIED = (
    *("balance_id", "billed_by", "ends_at", "closing", "value_add", "difference", "doubt", "notes"),
    *("end_deposit", "end_spend", "end_basis", "end_read_at", "end_value_add_spent", "end_settled"),
)

_EDITS = frozenset(labels.EDITS.values())
_NOTHING: Mapping[date, Any] = {}

Grouped = dict[str, list[Any]]
Around = dict[str, dict[date, tuple[Seen | None, Seen | None]]]


def unreadable_histories() -> QuerySet[Job]:
    """A history that has failed for an hour or was set aside becomes an exception."""
    return Job.objects.filter(Q(failures__gt=5) | Q(set_aside_at__isnull=False), feed="history")


def money_entries(balance_ids: Sequence[str]) -> QuerySet[HistoryEntry]:
    entries = HistoryEntry.objects.filter(balance__in=balance_ids, type__in=MONEY_TYPES)
    return entries.order_by("at", "pk")


def last_before(moment: datetime | OuterRef, balance: str = "pk") -> QuerySet[Observation]:
    """For a subquery: the observations of the outer query's balance, backwards from a moment."""
    earlier = Observation.objects.filter(balance=OuterRef(balance), at__lt=moment)
    return earlier.order_by("-at", "-pk")


def seen_at_entries(balance_ids: Sequence[str], field: str) -> Iterator[tuple[int, Any]]:
    """A field of the last observation before each grant, and of the first after each removal."""
    after = Observation.objects.filter(balance=OuterRef("balance"), at__gte=OuterRef("at"))
    for entry_type, nearest in (
        (EntryType.VALUE_ADD, last_before(OuterRef("at"), "balance")),
        (EntryType.REMOVED, after.order_by("at", "pk")),
    ):
        entries = HistoryEntry.objects.filter(balance__in=balance_ids, type=entry_type)
        found = entries.annotate(seen=Subquery(nearest.values(field)[:1]))
        yield from found.exclude(seen=None).values_list("pk", "seen")


def either_side(ids: Sequence[str], turn: datetime) -> dict[str, tuple[Seen | None, Seen | None]]:
    before = _seen(ids, last_before(turn))
    after = _seen(ids, _observations().filter(at__gte=turn).order_by("at", "pk"))
    return {key: (before.get(key), after.get(key)) for key in ids}


class Gatherer:
    """Named rows serve as entries, cut-offs and earlier lines, at a fraction of the cost."""

    def __init__(self, period: Period, previous: Closing | None) -> None:
        self._period, self._previous = period, previous
        self._turns = [period.month, months.shift(period.month, 1)]
        self._has_rows: dict[type[Model], bool] = {}

    @cached_property
    def _installed_at(self) -> datetime | None:
        first: datetime | None = Reading.objects.aggregate(first=Min("taken_at"))["first"]
        return first

    @cached_property
    def _unreadable(self) -> set[str]:
        return set(unreadable_histories().values_list("key", flat=True))

    @cached_property
    def _value_add_in_spend(self) -> bool:
        return ValueAddRule.objects.filter(in_spend=True).exists()

    def evidence(
        self, ids: Sequence[str], accounts: Mapping[str, Account], *, for_journal: bool
    ) -> Iterator[Evidence]:
        balances = _balances(ids, accounts)
        entries, edits = self._history(ids, balances)
        cutoffs = self._cutoffs(ids)
        around = self._around(balances, cutoffs)
        # A line needs its balance's first sight only where a cut-off is missing.
        first = _seen(ids if for_journal else around, _observations().order_by("at", "pk"))
        previous = self._previous_lines(ids)
        reads = Job.objects.filter(feed="balances", key__in=accounts)
        last_read = dict(reads.values_list("key", "read_at"))
        entered = self._entered(balances, around, last_read)
        openings = {each.pk: each for each in self._rare(Opening, ids)} if for_journal else {}
        relabellings = _by_balance(self._rare(Relabelling, ids))
        leftovers = _by_balance(self._rare(Leftover, ids))
        given = _with_value_add(entries)
        overspends = _overspends(given) if given else {}
        spend_at_entries = dict(seen_at_entries(given, "spent")) if given else {}
        reported = _by_balance(self._rare(Reported, given)) if given else {}
        for key, balance in zip(ids, balances, strict=True):
            seen = first.get(key)
            yield Evidence(
                balance,
                entries.get(key, ()),
                cutoffs.get(key, _NOTHING),
                previous.get(key),
                seen.at if seen and seen.spent == 0 else None,
                self._may_come(balance),
                first=seen,
                installed_at=self._installed_at,
                last_read=last_read.get(balance.account_id),
                around=around.get(key, _NOTHING),
                entered=entered.get(key, ()),
                opening=openings.get(key),
                edits=edits.get(key, ()),
                relabellings=relabellings.get(key, ()),
                leftovers=leftovers.get(key, ()),
                overspends=overspends.get(key, ()),
                spend_at_entries=spend_at_entries,
                reported=reported.get(key, ()),
                value_add_in_spend=self._value_add_in_spend,
            )

    def _history(self, ids: Sequence[str], balances: Sequence[Balance]) -> tuple[Grouped, Grouped]:
        """The entries about money, and those about labels."""
        history = HistoryEntry.objects.filter(
            balance__in=bulk.among(ids), type__in=[*MONEY_TYPES, *_EDITS]
        )
        entries: Grouped = defaultdict(list)
        edits: Grouped = defaultdict(list)
        for row in bulk.read(history.order_by("balance_id", "at", "pk"), *_ENTRY):
            (edits if row.type in _EDITS else entries)[row.balance_id].append(row)
        lost = [each for each in balances if not (each.history_loaded or self._may_come(each))]
        return entries | _made_up(lost) if lost else entries, edits

    def _previous_lines(self, ids: Sequence[str]) -> dict[str, Any]:
        if self._previous is None:
            return {}
        frozen = self._previous.lines.filter(balance__in=bulk.among(ids))
        return {line.balance_id: line for line in bulk.read(frozen, *_CARRIED)}

    def _entered(
        self, balances: Sequence[Balance], around: Around, last_read: Mapping[str, datetime | None]
    ) -> Grouped:
        # A day's margin covers every time zone.
        began = midnight(self._period.month, UTC) + timedelta(days=1)
        unread = {key for key, at in last_read.items() if at and at < began}
        silent = [each.pk for each in balances if each.gone_at or each.account_id in unread]
        entered = Cutoff.objects.filter(balance__in=[*silent, *around], basis__in=TOLD)
        return _by_balance(entered)

    def _rare(self, model: type[Model], ids: Sequence[str]) -> Iterable[Any]:
        """Many portals have no such row, and naming the balances costs more than asking that."""
        rows = model._default_manager.order_by("pk")
        if model not in self._has_rows:
            self._has_rows[model] = rows.exists()
        return rows.filter(balance__in=bulk.among(ids)) if self._has_rows[model] else ()

    def _may_come(self, balance: Balance) -> bool:
        since = balance.history_awaited_since
        overdue = balance.history_loaded and since and self._period.now - since > LONGEST_WAIT
        return not (balance.gone_at or overdue or balance.id in self._unreadable)

    def _cutoffs(self, ids: Sequence[str]) -> dict[str, dict[date, Any]]:
        found: dict[str, dict[date, Any]] = defaultdict(dict)
        rows = Cutoff.objects.filter(balance__in=bulk.among(ids), month__in=self._turns)
        for cutoff in bulk.read(rows, *_CUTOFF):
            found[cutoff.balance_id][cutoff.month] = cutoff
        return found

    def _around(self, balances: Sequence[Balance], cutoffs: Mapping[str, Any]) -> Around:
        lacking = defaultdict(list)
        for balance in balances:
            for month in self._turns:
                if month not in cutoffs.get(balance.id, ()):
                    turn = midnight(month, balance.account.zone)
                    if (balance.created_at or turn) <= turn <= self._period.now:
                        lacking[month, turn].append(balance.pk)
        found: Around = defaultdict(dict)
        for (month, turn), ids in lacking.items():
            for key, seen in either_side(ids, turn).items():
                found[key][month] = seen
        return found


def _observations() -> QuerySet[Observation]:
    return Observation.objects.filter(balance=OuterRef("pk"))


def _balances(ids: Sequence[str], accounts: Mapping[str, Account]) -> list[Balance]:
    found = {}
    for row in bulk.read(Balance.objects.filter(pk__in=bulk.among(ids)), *_NEEDED):
        # One that has just moved to another account fetches that itself.
        related = {"account": accounts[row.account_id]} if row.account_id in accounts else {}
        found[row.id] = bulk.make(Balance, row._asdict(), **related)
    return [found[key] for key in ids]


def _seen(ids: Collection[str], ordered: QuerySet[Observation]) -> dict[str, Seen]:
    """Each balance's first observation in this order."""
    if not ids:
        return {}
    balances = Balance.objects.filter(pk__in=bulk.among(ids))
    chosen = balances.annotate(chosen=Subquery(ordered.values("pk")[:1])).values("chosen")
    rows = bulk.read(Observation.objects.filter(pk__in=chosen), "balance_id", *Seen._fields)
    return {key: Seen(*values) for key, *values in rows}


def _by_balance(rows: Iterable[Any]) -> Grouped:
    found = defaultdict(list)
    for row in rows:
        found[row.balance_id].append(row)
    return found


def _with_value_add(entries: Grouped) -> list[str]:
    grant = EntryType.VALUE_ADD
    return list({key: None for key, its in entries.items() for each in its if each.type == grant})


def _overspends(ids: Sequence[str]) -> dict[str, list[Seen]]:
    past = Observation.objects.filter(balance__in=ids, spent__gt=F("deposited"))
    found = defaultdict(list)
    for row in past.values("balance", "deposited").annotate(last=Max("at"), most=Max("spent")):
        found[row["balance"]].append(Seen(row["last"], row["most"], row["deposited"]))
    return found


def _made_up(balances: Sequence[Balance]) -> dict[str, list[HistoryEntry]]:
    """Entries for balances whose history is lost: one for each deposit that was observed."""
    observed = _by_balance(Observation.objects.filter(balance__in=balances).order_by("at", "pk"))
    found: dict[str, list[HistoryEntry]] = {}
    for balance in balances:
        entries, its = found.setdefault(balance.pk, []), observed[balance.pk]
        for earlier, seen in zip([None, *its], its, strict=False):
            entry = HistoryEntry(id=0, at=seen.at, amount=seen.deposited)
            entry.current = "" if seen.deposited is None else f"{seen.deposited:f}"
            if earlier is None:
                entry.type = EntryType.CREATED
                entry.at = min(balance.created_at or seen.at, seen.at - timedelta(microseconds=1))
            elif earlier.deposited == seen.deposited:
                continue
            elif earlier.deposited is None or seen.deposited is None:
                entry.type = EntryType.CAPPED if earlier.deposited is None else EntryType.UNCAPPED
            else:
                entry.amount = seen.deposited - earlier.deposited
                entry.type = EntryType.ADDED if entry.amount > 0 else EntryType.REMOVED
            entries.append(entry)
    return found
