"""A month's lines, frozen or worked out now, in memory that does not grow with their number."""

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from datetime import date
from typing import NamedTuple, TypeVar

from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone

from balances.models import Balance, HistoryEntry
from finance_portal.accounts.models import Account

from . import accounting, months
from .evidence import Evidence, Period
from .gathering import Gatherer, money_entries, unreadable_histories
from .models import Closing, Line
from .terms import Agreed

__all__ = [
    "ACCOUNTS_AT_ONCE",
    "BALANCES_AT_ONCE",
    "Statement",
    "Worked",
    "in_batches",
    "unreadable_histories",
]

ACCOUNTS_AT_ONCE = 20
BALANCES_AT_ONCE = 500

T = TypeVar("T")


def in_batches(items: Sequence[T], size: int) -> Iterator[Sequence[T]]:
    return (items[start : start + size] for start in range(0, len(items), size))


class Worked(NamedTuple):
    line: Line
    evidence: Evidence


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
            terms=Agreed.in_month(month),
        )
        self._gatherer = Gatherer(self.period, self.previous)
        self.only: Sequence[str] | None = None

    def of_only(self, balance_ids: Sequence[str]) -> "Statement":
        part = copy(self)
        part.only = balance_ids
        return part

    def lines(self, accounts: QuerySet[Account]) -> Iterator[Line]:
        """Account by account."""
        if self.closing:
            return self._frozen(self.closing, accounts)
        lines = (line for batch in self.batches(accounts, self.period) for line, _ in batch)
        return (line for line in lines if not line.dormant)

    def period_of(self, closing: Closing) -> Period:
        """The month as a closing that is under way sees it."""
        period = replace(self.period, last_entry_at_end=closing.last_entry_id)
        if self.previous:
            return period
        return replace(period, last_entry_at_start=closing.last_entry_id)

    def lines_to_freeze(self, closing: Closing) -> Iterator[Line]:
        """Dormant lines too, since the next month opens from them."""
        for batch in self.batches(Account.objects.all(), self.period_of(closing)):
            for line, _ in batch:
                line.frozen_by = closing
                yield line

    def line(self, balance: Balance) -> Line | None:
        if self.closing:
            return self.closing.lines.filter(balance=balance).first()
        ids = list(self._balances().filter(pk=balance.pk).values_list("pk", flat=True))
        found = self.work_out(ids, {balance.account_id: balance.account}, self.period)
        return next((line for line, _ in found), None)

    def entries(self, lines: Sequence[Line]) -> list[tuple[Line, HistoryEntry]]:
        """The history behind these lines, oldest first."""
        found = []
        for batch in in_batches(lines, BALANCES_AT_ONCE):
            line_of = {line.balance_id: line for line in batch}
            entries = money_entries(list(line_of)).select_related("balance", "change__requested_by")
            found += [
                (line_of[entry.balance_id], entry)
                for entry in entries
                if accounting.belongs(entry, line_of[entry.balance_id], self.period)
            ]
        return sorted(found, key=lambda pair: (pair[1].at, pair[1].pk))

    def _frozen(self, closing: Closing, accounts: QuerySet[Account]) -> Iterator[Line]:
        for group in _groups(accounts):
            lines = closing.lines.filter(account__in=group, dormant=False).order_by("pk")
            if self.only is not None:
                lines = lines.filter(balance__in=self.only)
            for line in lines.iterator(BALANCES_AT_ONCE):
                line.account = group[line.account_id]
                yield line

    def batches(
        self, accounts: QuerySet[Account], period: Period, *, for_journal: bool = False
    ) -> Iterator[Iterator[Worked]]:
        """Every line afresh, dormant or not."""
        # No cursor stays open: on SQLite, it would keep the caller from writing.
        for group in _groups(accounts):
            balances = self._balances().filter(account__in=group)
            ordered = balances.order_by("account__search_text", "account_id", "search_text", "pk")
            for ids in in_batches(list(ordered.values_list("pk", flat=True)), BALANCES_AT_ONCE):
                yield self.work_out(ids, group, period, for_journal=for_journal)

    def work_out(
        self,
        ids: Sequence[str],
        accounts: dict[str, Account],
        period: Period,
        *,
        for_journal: bool = False,
    ) -> Iterator[Worked]:
        for evidence in self._gatherer.evidence(ids, accounts, for_journal=for_journal):
            if line := accounting.line_for(evidence, period):
                yield Worked(line, evidence)

    def _balances(self) -> QuerySet[Balance]:
        found = Balance.objects.all()
        if self.only is not None:
            found = found.filter(pk__in=self.only)
        if self._limit is None:
            return found
        return found.filter(Exists(self._limit.lines.filter(balance=OuterRef("pk"))))


def _groups(accounts: QuerySet[Account]) -> Iterator[dict[str, Account]]:
    ids = list(accounts.order_by("search_text", "pk").values_list("pk", flat=True))
    return (Account.objects.in_bulk(group) for group in in_batches(ids, ACCOUNTS_AT_ONCE))
