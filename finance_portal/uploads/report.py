"""A preview as the user sees it. It is stored, so that turning a page checks nothing again."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from django.db import models

from finance_portal.changes import selectors
from finance_portal.changes.kind import Caution, Line
from finance_portal.core.text import count
from finance_portal.sheets.reading.table import listing


class Status(models.TextChoices):
    READY = "ready"
    INVALID = "invalid"
    REPEAT = "repeat", "Already sent"
    UNCHANGED = "unchanged", "No change"
    BLANK = "blank", "Not filled in"
    OUT_OF_VIEW = "out_of_view", "Out of view"
    SKIPPED = "skipped", "Not to send"


class Repeats(models.TextChoices):
    """What becomes of rows that were sent before."""

    HOLD = "hold"
    AGAIN = "again"
    SKIP = "skip"


class Unseen(models.TextChoices):
    """What becomes of rows that the sheet hides, or of those that it strikes through."""

    SKIP = "skip"
    SEND = "send"


class Problem(NamedTuple):
    column: str
    message: str

    def __str__(self) -> str:
        return f"{self.column}: {self.message}" if self.column else self.message


@dataclass
class Entry:
    """One row of the file."""

    number: int
    status: Status
    written: str
    subject: str = ""
    account_id: str = ""
    account: str = ""
    title: str = ""
    lines: list[Line] = field(default_factory=list)
    amount: Decimal | None = None
    currency: str = ""
    effective_on: date | None = None
    problems: list[Problem] = field(default_factory=list)
    cautions: list[Caution] = field(default_factory=list)
    # Who sent the same row before, and when.
    sent_before: str = ""
    # Set only for a row that would otherwise be sent or refused.
    hidden: bool = False
    struck: bool = False
    # It opens spend on an uncapped balance, which no amount stands for.
    unlimited: bool = False

    @property
    def unseen(self) -> str:
        if self.struck:
            return "This row is struck through."
        return "This row is hidden or filtered out." if self.hidden else ""

    @property
    def needs_accepting(self) -> bool:
        return self.status == Status.READY and any(each.code for each in self.cautions)

    @property
    def remarks(self) -> list[str]:
        remarks = [*map(str, self.problems), self.sent_before, *(c.text for c in self.cautions)]
        return list(filter(None, [self.unseen, *remarks]))


class Sides(NamedTuple):
    """A currency's total, and how many rows make up each side of it."""

    total: selectors.Total
    adding: int
    removing: int


@dataclass
class Report:
    entries: list[Entry]
    notes: list[str]
    approvals_needed: int
    numbers_in_doubt: bool
    dates_in_doubt: bool
    # A digest of what would be sent. A confirmation carries it back.
    seal: str
    # Those about the file as a whole. Like a row's, they must be accepted.
    warnings: list[str] = field(default_factory=list)
    # How its sheet and columns were matched, where the headings alone do not say.
    matching: list[str] = field(default_factory=list)
    # What must be answered before any row can be read.
    question: str = ""

    @cached_property
    def counts(self) -> dict[Status, int]:
        found = Counter(entry.status for entry in self.entries)
        return {status: found[status] for status in Status}

    @property
    def summary(self) -> str:
        if self.question:
            return "Columns to match"
        parts = [f"{n:,} {status.label.lower()}" for status, n in self.counts.items() if n]
        return f"{count(len(self.entries), 'row')}: {', '.join(parts)}"

    @property
    def totals(self) -> list[selectors.Total]:
        ready = (entry for entry in self.entries if entry.status == Status.READY)
        return selectors.totals((entry.currency, entry.amount) for entry in ready)

    @property
    def sides(self) -> list[Sides]:
        ready = [entry for entry in self.entries if entry.status == Status.READY and entry.amount]
        rows = Counter((entry.currency, (entry.amount or 0) > 0) for entry in ready)
        return [Sides(it, rows[it.currency, True], rows[it.currency, False]) for it in self.totals]

    @property
    def unlimited(self) -> int:
        return sum(entry.unlimited for entry in self.entries if entry.status == Status.READY)

    @property
    def hidden_rows(self) -> str:
        return _row_list([entry.number for entry in self.entries if entry.hidden])

    @property
    def struck_rows(self) -> str:
        return _row_list([entry.number for entry in self.entries if entry.struck])

    @property
    def repeated(self) -> int:
        return sum(bool(entry.sent_before) for entry in self.entries)

    @property
    def to_accept(self) -> int:
        return sum(entry.needs_accepting for entry in self.entries)


def _row_list(numbers: list[int]) -> str:
    return listing("row", [str(number) for number in numbers]) if numbers else ""
