"""A month's lines, frozen or worked out now, in memory that does not grow with their number."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from typing import Any, TypeVar

from django.db.models import Exists, OuterRef, QuerySet, Subquery
from django.utils import timezone

from balances.models import Balance, HistoryEntry, Observation
from balances.models.history import MONEY_TYPES
from finance_portal.accounts.models import Account
from finance_portal.sync.models import Job

from . import accounting, months
from .accounting import Evidence, Period
from .models import Closing, Cutoff, Line

ACCOUNTS_AT_ONCE = 20
BALANCES_AT_ONCE = 500

T = TypeVar("T")


def in_batches(items: Sequence[T], size: int) -> Iterator[Sequence[T]]:
    return (items[start : start + size] for start in range(0, len(items), size))


class Statement:
    """One month. It takes no account of who asks: pass it only accounts that they may see."""

    def __init__(self, month: date) -> None:
        self.month = month
        before = months.shift(month, -1)
        closings = list(Closing.objects.in_force().filter(month__gte=before)[:2])
        self.previous = next((each for each in closings if each.month == before), None)
        # Months before the first closed one lead up to its opening, so they share its limit.
        self._limit = next((each for each in closings if each.month >= month), None)
        self.closing = self._limit if self._limit and self._limit.month == month else None
        self.period = Period(
            month=month,
            now=timezone.now(),
            last_entry_at_start=closings[0].last_entry_id if closings else None,
            last_entry_at_end=self._limit.last_entry_id if self._limit else None,
            follows_closed=self.previous is not None,
        )

    def lines(self, accounts: QuerySet[Account]) -> Iterator[Line]:
        """Account by account."""
        if self.closing:
            return self._frozen(self.closing, accounts)
        return (line for line in self._work_out(accounts, self.period) if not line.dormant)

    def lines_to_freeze(self, closing: Closing) -> Iterator[Line]:
        """Dormant lines too, since the next month opens from them."""
        period = replace(self.period, last_entry_at_end=closing.last_entry_id)
        if not self.previous:
            period = replace(period, last_entry_at_start=closing.last_entry_id)
        for line in self._work_out(Account.objects.all(), period):
            line.frozen_by = closing
            yield line

    def line(self, balance: Balance) -> Line | None:
        if self.closing:
            return self.closing.lines.filter(balance=balance).first()
        found = self._evidence([balance.pk], {balance.account_id: balance.account})
        return next((accounting.line_for(evidence, self.period) for evidence in found), None)

    def entries(self, lines: Sequence[Line]) -> list[tuple[Line, HistoryEntry]]:
        """The history behind these lines, oldest first."""
        found = []
        for batch in in_batches(lines, BALANCES_AT_ONCE):
            line_of = {line.balance_id: line for line in batch}
            entries = _money_entries(list(line_of)).select_related(
                "balance", "change__requested_by"
            )
            found += [
                (line_of[entry.balance_id], entry)
                for entry in entries
                if accounting.belongs(entry, line_of[entry.balance_id], self.period)
            ]
        return sorted(found, key=lambda pair: (pair[1].at, pair[1].pk))

    def _frozen(self, closing: Closing, accounts: QuerySet[Account]) -> Iterator[Line]:
        for group in _groups(accounts):
            lines = closing.lines.filter(account__in=group, dormant=False).order_by("pk")
            for line in lines.iterator(BALANCES_AT_ONCE):
                line.account = group[line.account_id]
                yield line

    def _work_out(self, accounts: QuerySet[Account], period: Period) -> Iterator[Line]:
        # No cursor stays open: on SQLite, it would keep the caller from writing.
        for group in _groups(accounts):
            balances = Balance.objects.filter(account__in=group).order_by(
                "account__search_text", "account_id", "search_text", "pk"
            )
            for ids in in_batches(list(balances.values_list("pk", flat=True)), BALANCES_AT_ONCE):
                for evidence in self._evidence(ids, group):
                    if line := accounting.line_for(evidence, period):
                        yield line

    def _evidence(self, ids: Sequence[str], accounts: dict[str, Account]) -> Iterator[Evidence]:
        first = Observation.objects.filter(balance=OuterRef("pk")).order_by("at", "pk")
        balances = Balance.objects.filter(pk__in=ids).annotate(
            first_at=Subquery(first.values("at")[:1]),
            first_spent=Subquery(first.values("spent")[:1]),
        )
        if self._limit:
            balances = balances.filter(Exists(self._limit.lines.filter(balance=OuterRef("pk"))))
        found = {balance.pk: balance for balance in balances}
        # Named rows serve as entries at a fraction of the cost of models.
        entries: dict[str, list[Any]] = defaultdict(list)
        columns = ("id", "balance_id", "at", "type", "current", "amount")
        for entry in _money_entries(ids).values_list(*columns, named=True):
            entries[entry.balance_id].append(entry)
        cutoffs: dict[str, dict[date, Cutoff]] = defaultdict(dict)
        turns = [self.month, months.shift(self.month, 1)]
        for cutoff in Cutoff.objects.filter(balance__in=ids, month__in=turns):
            cutoffs[cutoff.balance_id][cutoff.month] = cutoff
        frozen = self.previous.lines.filter(balance__in=ids) if self.previous else ()
        previous = {line.balance_id: line for line in frozen}
        unreadable = set(unreadable_histories().values_list("key", flat=True))
        for key in ids:
            if balance := found.get(key):
                balance.account = accounts.get(balance.account_id) or balance.account
                unspent_until = balance.first_at if balance.first_spent == 0 else None
                may_come = not balance.gone_at and key not in unreadable
                yield Evidence(
                    balance, entries[key], cutoffs[key], previous.get(key), unspent_until, may_come
                )


def unreadable_histories() -> QuerySet[Job]:
    """A history that has failed for an hour or so becomes an exception, or no month could close."""
    return Job.objects.filter(feed="history", failures__gt=5)


def _groups(accounts: QuerySet[Account]) -> Iterator[dict[str, Account]]:
    ids = list(accounts.order_by("search_text", "pk").values_list("pk", flat=True))
    return (Account.objects.in_bulk(group) for group in in_batches(ids, ACCOUNTS_AT_ONCE))


def _money_entries(balance_ids: Sequence[str]) -> QuerySet[HistoryEntry]:
    entries = HistoryEntry.objects.filter(balance__in=balance_ids, type__in=MONEY_TYPES)
    return entries.order_by("at", "pk")
