"""Signs that a column with an unknown heading changes what its rows mean.

A clue only ever leads to a question. A column that shows none is ignored, as an owner's name or a
comment should be.
"""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from itertools import islice

from finance_portal.sheets.amounts import likeliest_number
from finance_portal.sheets.cells import Cell, Percentage
from finance_portal.sheets.dates import possible_days
from finance_portal.sheets.errors import CellError
from finance_portal.sheets.reading.grid import GridColumn
from finance_portal.sheets.units import currency_mark, split_unit

from . import vocabulary as words
from .directions import Direction
from .vocabulary import word_of

_SAMPLED = 50
_LONGEST_PHRASE = 3
_LONGEST_CODE = 3
# What is left of a date of this century that lost its format.
_DAY_COUNT = re.compile(r"[4-6]\d{4}")


class Sample:
    """A column, as the clues look at it."""

    def __init__(self, column: GridColumn, today: date) -> None:
        self.heading = word_of(split_unit(column.heading)[0]) or word_of(column.heading)
        self.unit = split_unit(column.heading)[1]
        self.cells = list(dict.fromkeys(column.cells))
        self._today = today

    def is_headed(self, terms: Collection[str]) -> bool:
        return any(word in terms for word in self.heading.split())

    def mostly(self, test: Callable[[Cell], object]) -> bool:
        first = self.cells[:_SAMPLED]
        return bool(first) and 2 * sum(map(bool, map(test, first))) >= len(first)

    @cached_property
    def words(self) -> set[str]:
        # Among ten thousand figures, only a cell without digits at its end can be a word.
        rest = self.cells[_SAMPLED:]
        texts = (cell for cell in rest if isinstance(cell, str) and not cell[-1].isdigit())
        return {word_of(cell) for cell in (*self.cells[:_SAMPLED], *texts)}

    @cached_property
    def is_numeric(self) -> bool:
        return self.mostly(_is_number)

    @cached_property
    def is_dated(self) -> bool:
        return self.mostly(possible_days)

    @cached_property
    def has_later_date(self) -> bool:
        cells = self.cells if self.is_dated else islice(self.cells, _SAMPLED)
        return any(day > self._today for cell in cells for day in possible_days(cell))


@dataclass(frozen=True)
class Doubt:
    reason: str  # Completes "Column “X” ...".
    suggestion: str = ""  # A field's key; empty where the portal will not guess.


Clue = Callable[[Sample], Doubt | None]


def directions(direction: Direction) -> Clue:
    doubt = Doubt("may say which way each row goes", direction.key)

    def clue(sample: Sample) -> Doubt | None:
        # What only ever says "Add" agrees with how a row is read anyway.
        said = sample.words - direction.adding_words
        if not said or (said == {"-"} and "+" not in sample.words):
            return None
        if sample.is_headed(words.REMARKS):
            is_all = len(sample.words) > 1 and sample.words <= words.DIRECTIONS
            return doubt if is_all or said & (words.REMOVES | direction.removing_words) else None
        is_flag = _names_a_direction(sample) and said <= words.YES | words.NO | {"-"}
        is_told = _tells_directions(sample, direction)
        is_headed = sample.heading in words.DIRECTION_HEADINGS
        return doubt if _is_coded(sample) or is_flag or is_told or is_headed else None

    return clue


def second_amounts(*, added: str = "", removed: str = "") -> Clue:
    """Debits and credits in columns of their own, or an amount that replaces the one read."""

    def clue(sample: Sample) -> Doubt | None:
        if not sample.is_numeric:
            return None
        if removed and (_names_a_direction(sample) or sample.heading in words.SIDE_CODES):
            key = removed if sample.is_headed(words.REMOVES) else ""
            key = added if sample.is_headed(words.ADDS) else key
            return Doubt("may hold amounts to add or to remove", key)
        if sample.is_headed(words.REPLACING) and sample.is_headed(words.AMOUNTS):
            return Doubt("may hold the amounts that are meant")
        return None

    return clue


def later_dates(key: str = "", *, harmless: Collection[str] = ()) -> Clue:
    """Without a key, the upload cannot wait for a date, and the user must know that."""
    reason = "may say when each row takes effect" + ("" if key else ", and these are sent at once")

    def clue(sample: Sample) -> Doubt | None:
        is_likely = not sample.is_headed(harmless) and _may_time_rows(sample)
        return Doubt(reason, key) if is_likely else None

    return clue


def end_dates(key: str) -> Clue:
    def clue(sample: Sample) -> Doubt | None:
        is_ending = sample.is_headed(words.ENDING) and any(map(_has_digits, sample.words))
        is_likely = is_ending or _may_time_rows(sample)
        return Doubt("may say when each balance ends", key) if is_likely else None

    return clue


def currencies(key: str) -> Clue:
    def clue(sample: Sample) -> Doubt | None:
        is_likely = sample.cells and all(currency_mark(str(it).strip()) for it in sample.cells)
        if is_likely and not sample.is_headed(words.REMARKS):
            return Doubt("may give the currency of each amount", key)
        return None

    return clue


def choices(key: str, terms: Collection[str], reason: str) -> Clue:
    """A column of nothing but a field's own words."""
    return lambda sample: (
        Doubt(reason, key) if sample.words and all(it in terms for it in sample.words) else None
    )


def settings(terms: Collection[str]) -> Clue:
    """Rates or switches, under a heading with one of these words."""

    def clue(sample: Sample) -> Doubt | None:
        if not sample.cells or sample.is_headed(words.FORMER | words.REMARKS):
            return None
        is_setting = sample.is_numeric or sample.mostly(_is_rate_or_switch)
        if is_setting and sample.is_headed({*terms, *words.FEES, *words.REPLACING}):
            return Doubt("may hold a rate or a switch to set")
        return None

    return clue


def is_amount(cell: Cell) -> bool:
    """Whether it is a number other than zero."""
    return _is_number(cell) and bool(likeliest_number(cell))


def _may_time_rows(sample: Sample) -> bool:
    """Dates that have passed cannot: what they time is due, and goes now."""
    if sample.is_headed(words.OTHER_DATES):
        return False
    if sample.is_dated:
        return sample.has_later_date
    is_headed = sample.is_headed(words.TIMING) and not sample.is_headed(words.RECORD_KEEPING)
    if sample.is_numeric:
        return is_headed and sample.mostly(lambda cell: _DAY_COUNT.fullmatch(word_of(cell)))
    is_filled = bool(sample.words - words.YES - words.NO - {"-", "n a"})
    return not sample.is_headed(words.REMARKS) and (
        (is_headed and is_filled) or sample.has_later_date
    )


def _names_a_direction(sample: Sample) -> bool:
    rest = [word for word in sample.heading.split() if word not in words.FILLERS]
    terms = words.DIRECTIONS | {"in", "out"}
    return bool(rest) and (" ".join(rest) in terms or all(word in terms for word in rest))


def _is_coded(sample: Sample) -> bool:
    """`C` and `D` are also grades, so one of them alone needs a heading that is a code too."""
    is_enough = len(sample.words) > 1 or len(sample.heading) <= _LONGEST_CODE
    is_enough |= sample.is_headed(words.KINDS) or sample.words <= words.SIDE_CODES | {"-1"}
    return is_enough and sample.words != {"1"} and any(sample.words <= it for it in words.CODES)


def _tells_directions(sample: Sample, direction: Direction) -> bool:
    """One plain word is enough. The others must make up half of the column: "Link" is a brand."""
    plain = words.REMOVES | direction.removing_words | {"debit", "refund"}
    # A short phrase may start or end with the word: "Remove budget", "Guthaben abziehen".
    phrases = (word.split() for word in sample.words if word)
    if any(len(it) <= _LONGEST_PHRASE and not plain.isdisjoint((it[0], it[-1])) for it in phrases):
        return True
    told = sample.words & words.DIRECTIONS
    is_many = 2 * len(told) >= len(sample.words) or sample.is_headed(words.KINDS)
    return is_many and bool(told - direction.adding_words)


def _is_number(cell: Cell) -> bool:
    try:
        likeliest_number(cell)
    except CellError:
        return False
    return True


def _is_rate_or_switch(cell: Cell) -> bool:
    is_switch = word_of(cell) in words.YES | words.NO | {"on", "off"}
    return is_switch or isinstance(cell, Percentage) or str(cell).endswith("%")


def _has_digits(text: str) -> bool:
    return any(map(str.isdigit, text))
