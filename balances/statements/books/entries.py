"""A month's new postings, worked out batch by batch: for a draft, and for closing."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cache
from itertools import count
from typing import NamedTuple

from django.db.models import Count, Q, QuerySet, Sum

from balances.statements import bulk, months, selectors
from balances.statements.accounting import ZERO
from balances.statements.evidence import Period
from balances.statements.lines import Statement, Worked
from balances.statements.models import Closing, Line, Move, Note, Posting, Terms
from finance_portal.accounts.models import Account
from finance_portal.core import money

from .charges import Charges
from .positions import Position, position_of
from .subtraction import Key, Month
from .tie_out import Tally

_ORDER = {movement: index for index, movement in enumerate(Move.values)}
_ESTIMABLE = (Move.SPENT, Move.UNCAPPED_SPENT)
_MAY_BE_UNKNOWN = (Move.ADDED, Move.REMOVED, Move.CAPPING, Move.SPENT, Move.UNCAPPED_SPENT)


class Entry(NamedTuple):
    """A `Posting`, at a fraction of the cost of a model."""

    closing_id: int | None
    month: date
    number: str
    entry: str
    movement: str
    terms: str
    debit: str
    credit: str
    billed_by: str
    former_biller: str
    currency: str
    amount: Decimal | None
    rounded: Decimal | None
    estimated: bool
    problem: str
    balance_id: str
    account_id: str
    account_name: str
    name: str
    po_number: str


# What is to be posted under a key: its amount, that in whole cents, and its problem.
_Due = tuple[Key, Decimal | None, Decimal | None, str]


@dataclass(slots=True)
class _Posted:
    """One balance's sums: of the earlier months, and of those and this one."""

    before: dict[Key, Decimal] = field(default_factory=dict)
    to_date: dict[Key, Decimal] = field(default_factory=dict)
    rounded: dict[Key, Decimal] = field(default_factory=dict)
    problems: set[str] = field(default_factory=set)


class Books:
    """Without a closing, the entries are a draft. `tally` is whole once every batch is taken."""

    def __init__(self, statement: Statement, closing: Closing | None = None) -> None:
        self._statement, self._month = statement, statement.month
        self._period = statement.period_of(closing) if closing else statement.period
        self._first_month = selectors.first_month() or date.max
        follows_open = statement.previous is None and self._month > self._first_month
        self._earlier = Statement(months.shift(self._month, -1)) if follows_open else None
        self._has_posted = Closing.objects.completed().exists()
        self._numbers, self._charges = count(1), Charges()
        self._closing_id, self._month_text = closing.pk if closing else None, f"{self._month:%Y-%m}"
        self._prefix, self._suffix = f"D{self._month:%y%m}", "-draft"
        if closing:
            self._prefix = f"J{self._month:%y%m}-{closing.run}"
            self._suffix = f"-run{closing.run}" if closing.run > 1 else ""
        self.tally = Tally(self._month)

    def batches(self, accounts: QuerySet[Account]) -> Iterator[tuple[list[Line], list[Entry]]]:
        for batch in map(list, self._statement.batches(accounts, self._period, for_journal=True)):
            entries = list(self._entries(batch)) if self._month >= self._first_month else []
            yield [line for line, _ in batch], entries

    def _entries(self, batch: Sequence[Worked]) -> Iterator[Entry]:
        ids = [line.balance_id for line, _ in batch] if self._has_posted else []
        all_posted = _posted(ids, self._month)
        self._anticipate(batch, all_posted)
        for line, position, month in self._months(batch, self._period, all_posted):
            posted = all_posted[line.balance_id]
            standing, to_date, new = month.standing, posted.to_date, {}
            for key in sorted(standing | to_date, key=_rank):
                if amount := standing.get(key, ZERO) - to_date.get(key, ZERO):
                    new[key] = amount
            self.tally.add(line, position, month.revenue_of_earlier)
            self.tally.post(line.currency, posted.before, to_date, new)
            places = money.precision(line.currency)
            due: list[_Due] = []
            for key, amount in new.items():
                whole = round(standing.get(key, ZERO), places)
                due.append((key, amount, whole - posted.rounded.get(key, ZERO), ""))
            for movement, problem in _problems(line):
                if movement not in posted.problems:
                    key = Key(movement, line.terms, "", "", line.billed_by)
                    due.append((key, None, None, problem))
            yield from self._numbered(line, due)

    def _anticipate(self, batch: Sequence[Worked], all_posted: dict[str, _Posted]) -> None:
        """A draft leaves out what the open months before it are going to post."""
        if self._earlier is None:
            return
        accounts = {line.account_id: line.account for line, _ in batch}
        ids, period = [line.balance_id for line, _ in batch], self._earlier.period
        earlier = list(self._earlier.work_out(ids, accounts, period, for_journal=True))
        for line, _, month in self._months(earlier, period, all_posted):
            posted = all_posted[line.balance_id]
            for key, amount in month.due.items():
                for sums in (posted.before, posted.to_date, posted.rounded):
                    sums[key] = sums.get(key, ZERO) + amount

    def _months(
        self, batch: Sequence[Worked], period: Period, all_posted: dict[str, _Posted]
    ) -> Iterator[tuple[Line, Position, Month]]:
        before = {line.balance_id: all_posted[line.balance_id].before for line, _ in batch}
        charged = self._charges.to_date(period.month, [line for line, _ in batch], before)
        for line, evidence in batch:
            position = position_of(line, evidence, period, charged.get(line.balance_id))
            restates = period.terms.of(line.billed_by, line.account_id).restates
            yield line, position, Month(line, position, before[line.balance_id], restates=restates)

    def _numbered(self, line: Line, due: Sequence[_Due]) -> Iterator[Entry]:
        whose = (line.balance_id, line.account_id, line.account_name, line.name, line.po_number)
        stem, estimated = f"{self._month_text}-{line.balance_id}", line.estimated
        seen: dict[str, int] = {}
        for key, amount, rounded, problem in due:
            movement = key.movement
            ordinal = seen[movement] = seen.get(movement, 0) + 1
            name = f"{movement}-{ordinal}" if ordinal > 1 else movement
            yield Entry(
                self._closing_id,
                self._month,
                f"{self._prefix}-{next(self._numbers):06}" if key.debit else "",
                f"{stem}-{name}{self._suffix}",
                *key,
                line.currency,
                amount,
                rounded,
                estimated and movement in _ESTIMABLE,
                problem,
                *whose,
            )


@cache
def _rank(key: Key) -> tuple[int, Key]:
    return _ORDER[key.movement], key


def _posted(balance_ids: Sequence[str], month: date) -> dict[str, _Posted]:
    postings = Posting.objects.filter(
        balance__in=bulk.among(balance_ids), month__lte=month, closing__closed_at__isnull=False
    )
    sums = {
        "before": Sum("amount", filter=Q(month__lt=month)),
        "to_date": Sum("amount"),
        "whole": Sum("rounded"),
        "problems": Count("pk", filter=Q(month=month, amount=None)),
    }
    by = ("balance_id", *Key._fields)
    found: dict[str, _Posted] = defaultdict(_Posted)
    for row in bulk.read(postings.values(*by).annotate(**sums), *by, *sums):
        posted, key = found[row.balance_id], Key._make(row[1 : len(by)])
        if row.to_date is not None:
            posted.to_date[key], posted.rounded[key] = row.to_date, row.whole
        if row.before is not None:
            posted.before[key] = row.before
        if row.problems:
            posted.problems.add(key.movement)
    return found


def _problems(line: Line) -> Iterator[tuple[str, str]]:
    if not line.has_exception or line.terms == Terms.NOT_OURS:
        return
    unknown = line.unknown
    for movement in _MAY_BE_UNKNOWN:
        if movement in unknown:
            yield movement, f"Not posted: not known. {line.remarks}"
    if line.value_add is None:
        yield Move.VALUE_ADD, f"Not posted: not known. {line.remarks}"
    if line.difference:
        shown = money.display(line.difference, line.currency, signed=True)
        why = Note.HISTORY_BEHIND if line.is_waiting else Note.DIFFERENCE
        yield Move.DIFFERENCE, f"Not posted: {shown}. {why.label}"
