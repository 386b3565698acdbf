"""Signs that a column with an unknown heading changes what its rows mean.

A clue only ever leads to a question. A column that shows none is ignored, as an owner's name or a
comment should be.
"""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from itertools import islice, pairwise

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
_SHORTEST_STEM = 5
# Criteo's IDs are far longer, and an amount seldom is.
_SHORTEST_ID = 9
_MOST_WAYS = 4
_LABELS = words.LABELS | words.REMARKS | words.RECORD_KEEPING
_LABEL_STEMS, _DIRECTION_STEMS = (
    tuple(word for word in terms if len(word) >= _SHORTEST_STEM)
    for terms in (_LABELS, words.DIRECTION_HEADINGS)
)
# What is left of a date of this century that lost its format.
_DAY_COUNT = re.compile(r"[4-6]\d{4}")
# A day, a month in any language, and a year.
_SPELLED_DATE = re.compile(r"\d{1,2} (?:[^\W\d]+ ){1,3}(2\d{3})(?: [^\W\d]+)?")


class Sample:
    """A column, as the clues look at it."""

    def __init__(self, column: GridColumn, today: date) -> None:
        self.heading = word_of(split_unit(column.heading)[0]) or word_of(column.heading)
        self.unit = split_unit(column.heading)[1]
        self.cells = list(dict.fromkeys(column.cells))
        self.filled = len(column.cells)
        self._today = today

    def is_headed(self, terms: Collection[str]) -> bool:
        """Whether one of the heading's words, or two in a row, are among these."""
        said = self.heading.split()
        return any(it in terms for it in (*said, *map(" ".join, pairwise(said))))

    @cached_property
    def is_label(self) -> bool:
        """Whether the heading is known to be harmless, also as part of a compound word."""
        if self.heading.endswith(_DIRECTION_STEMS):
            return False
        is_compound = self.heading.startswith(_LABEL_STEMS) or self.heading.endswith(_LABEL_STEMS)
        return is_compound or self.is_headed(_LABELS)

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

    @cached_property
    def has_unread_date(self) -> bool:
        """One that may lie ahead, and lacks its year or has its month in an unknown language."""

        def is_unread(cell: Cell) -> bool:
            if spelled := _SPELLED_DATE.fullmatch(word := word_of(cell)):
                return int(spelled[1]) >= self._today.year and not possible_days(cell)
            is_worded = _has_digits(word) and any(map(str.isalpha, word))
            return is_worded and bool(possible_days(f"{cell} {self._today.year}"))

        return self.mostly(is_unread)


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
        is_named = _names_a_direction(sample) or sample.is_headed(words.KEEPING)
        is_flag = is_named and said <= words.YES | words.NO | {"-"}
        is_told = _tells_directions(sample, direction)
        is_headed = sample.heading in words.DIRECTION_HEADINGS
        return doubt if _is_coded(sample) or is_flag or is_told or is_headed else None

    return clue


def sorts_rows(sample: Sample, direction: Direction, rows: int) -> bool:
    """Whether it has the shape of a direction in any language: a few words for all the `rows`, or
    one that marks some of them.

    So has a column of owners. Only a heading or values that are known tell the two apart.
    """
    said = sample.words - {"-", "n a"}
    is_few = len(said) == 2 or 2 < len(said) <= min(_MOST_WAYS, sample.filled // 2)
    is_mark = len(said) == 1 and (sample.filled < rows or said != sample.words)
    if not (is_few or is_mark) or not sample.heading or sample.is_label:
        return False
    if any(_has_digits(it) or len(it.split()) > _LONGEST_PHRASE for it in said):
        return False
    if not sample.is_headed(words.KINDS) and all(map(_is_name, sample.cells)):
        return False
    harmless = words.PURPOSES | words.YES | words.NO | direction.adding_words
    return any(it not in harmless and harmless.isdisjoint(it.split()) for it in said)


def removals(sample: Sample, direction: Direction) -> set[str]:
    """The values that plainly take away, alone or in a short phrase such as "Remove budget"."""
    plain = words.REMOVES | direction.removing_words | {"debit", "refund"}

    def is_removal(phrase: list[str]) -> bool:
        if len(phrase) > _LONGEST_PHRASE or plain.isdisjoint((phrase[0], phrase[-1])):
            return False
        return (
            sample.heading not in words.NAMED
            or set(phrase) <= plain | words.AMOUNTS | words.FILLERS
        )

    return {it for it in sample.words - {"", "direct debit"} if is_removal(it.split())}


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


def transfers(sample: Sample) -> Doubt | None:
    is_headed = sample.is_headed(words.ENDS_OF_TRANSFER) and sample.is_headed(words.BALANCES)
    # "Balance to date" holds amounts, where the other end of a transfer has an ID or a name.
    if is_headed and sample.mostly(lambda cell: is_id(cell) or not _is_number(cell)):
        return Doubt("may name a second balance, and an upload makes no transfers")
    return None


def later_dates(key: str = "", *, harmless: Collection[str] = ()) -> Clue:
    """Without a key, the upload cannot wait for a date, and the user must know that."""
    reason = "may say when each row takes effect" + ("" if key else ", and these are sent at once")

    def clue(sample: Sample) -> Doubt | None:
        is_likely = not sample.is_headed(harmless) and _may_time_rows(sample)
        return Doubt(reason, key) if is_likely else None

    return clue


def end_dates(key: str) -> Clue:
    def clue(sample: Sample) -> Doubt | None:
        is_headed = sample.is_headed(words.ENDING) or sample.heading in words.DURATIONS
        is_headed |= sample.heading in words.UP_TO
        is_timed = any(_has_digits(word) or _is_month(word) for word in sample.words)
        is_likely = (is_headed and is_timed) or _may_time_rows(sample)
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


def switches(terms: Collection[str], reason: str) -> Clue:
    """A yes under a heading with one of these words."""
    return lambda sample: (
        Doubt(reason) if sample.is_headed(terms) and sample.words & words.YES else None
    )


def settings(terms: Collection[str]) -> Clue:
    """Percentages, and other rates or switches under a heading with one of these words."""

    def clue(sample: Sample) -> Doubt | None:
        if not sample.cells or sample.is_headed(words.FORMER | words.REMARKS | words.OTHER_RATES):
            return None
        is_named = sample.is_headed({*terms, *words.FEES})
        is_rate = sample.mostly(_is_rate) and (is_named or sample.is_headed(words.REPLACING))
        is_percent = sample.mostly(_is_percentage) and not sample.is_label
        if is_rate or is_percent or (is_named and sample.mostly(_is_switch)):
            return Doubt("may hold a rate or a switch to set")
        return None

    return clue


def is_amount(cell: Cell) -> bool:
    """Whether it is a number other than zero."""
    return _is_number(cell) and bool(likeliest_number(cell))


def is_id(cell: Cell) -> bool:
    return isinstance(cell, str) and len(cell) >= _SHORTEST_ID and cell.strip().isdecimal()


def is_negative(cell: Cell) -> bool:
    return _is_number(cell) and likeliest_number(cell) < 0


def _may_time_rows(sample: Sample) -> bool:
    """Dates that have passed cannot: what they time is due, and goes now."""
    if sample.is_headed(words.OTHER_DATES):
        return False
    if sample.is_dated:
        return sample.has_later_date
    is_headed = sample.is_headed(words.TIMING) and not sample.is_headed(words.RECORD_KEEPING)
    if sample.is_numeric:
        # The month and the year are then in columns of their own.
        if sample.heading in words.DAYS:
            return sample.mostly(_is_day_of_month)
        return is_headed and sample.mostly(lambda cell: _DAY_COUNT.fullmatch(word_of(cell)))
    is_filled = bool(sample.words - words.YES - words.NO - {"-", "n a"})
    is_unread = not sample.is_label and sample.has_unread_date
    return not sample.is_headed(words.REMARKS) and (
        (is_headed and is_filled) or sample.has_later_date or is_unread
    )


def _names_a_direction(sample: Sample) -> bool:
    rest = [word for word in sample.heading.split() if word not in words.FILLERS]
    terms = words.DIRECTIONS | {"in", "out"}
    return bool(rest) and (" ".join(rest) in terms or all(word in terms for word in rest))


def _is_coded(sample: Sample) -> bool:
    """`C` and `D` are also grades, so one of them alone needs a heading that is a code too."""
    is_enough = len(sample.words) > 1 or len(sample.heading) <= _LONGEST_CODE
    is_enough &= sample.heading not in words.NAMED
    is_enough |= sample.is_headed(words.KINDS) or sample.words <= words.SIDE_CODES | {"-1"}
    return is_enough and sample.words != {"1"} and any(sample.words <= it for it in words.CODES)


def _tells_directions(sample: Sample, direction: Direction) -> bool:
    """One plain word is enough. The others must make up half of the column: "Cut" is a brand."""
    if removals(sample, direction):
        return True
    told = sample.words & words.DIRECTIONS - words.MAPS
    is_many = 2 * len(told) >= len(sample.words) or sample.is_headed(words.KINDS)
    return is_many and bool(told - direction.adding_words)


def _is_number(cell: Cell) -> bool:
    try:
        likeliest_number(cell)
    except CellError:
        return False
    return True


def _is_day_of_month(cell: Cell) -> bool:
    return _is_number(cell) and likeliest_number(cell) in range(1, 32)


def _is_month(word: str) -> bool:
    return bool(possible_days(f"1 {word} 2000"))


def _is_percentage(cell: Cell) -> bool:
    return isinstance(cell, Percentage) or str(cell).endswith("%")


def _is_rate(cell: Cell) -> bool:
    return _is_percentage(cell) or (_is_number(cell) and 0 <= likeliest_number(cell) <= 100)


def _is_switch(cell: Cell) -> bool:
    return word_of(cell) in words.YES | words.NO | {"on", "off"}


def _is_name(cell: Cell) -> bool:
    """Of a person or a company: "Ada Byron", or a mail address."""
    text = str(cell).strip()
    return "@" in text or (" " in text and text.istitle())


def _has_digits(text: str) -> bool:
    return any(map(str.isdigit, text))
