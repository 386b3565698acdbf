"""Dates as people write them. `03/04/2027` is never guessed."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date, datetime
from enum import StrEnum
from functools import cache
from itertools import product
from typing import Any

from babel import Locale

from finance_portal.sheets.cells import Cell, require, simplify
from finance_portal.sheets.errors import AmbiguousDate, CellError, quote
from finance_portal.sheets.text import plain_words

_LANGUAGES = ("en", "en_GB", "de", "es", "fr", "it", "nl", "pt")
_LONGEST_TEXT = 64
_YEARS = range(1900, 2200)
_CENTURY_PIVOT = 69  # As in POSIX: 68 is 2068, and 69 is 1969.

_TIME = re.compile(
    r"(?:t|,? (?:at )?)(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?(?: ?[ap]\.?m\.?)?"
    r"(?: ?(?:z|utc|gmt))?(?: ?[-+]\d\d(?::?\d\d)?)?$"
)
# What Excel shows of a date that lost its format. Macs once counted from another year.
_DAY_COUNT = re.compile(r"\d{5}(?:[.,]\d+)?")
_WEEKDAY = re.compile(r"(?P<name>[^\W\d_]+)(?:-feira)?\.?,? (?:den |der |le |the )?(?P<rest>.+)")
_ARTICLE = re.compile(r"^(?:le|am|den) ")
# As Excel and Windows spell them, where that is neither the standard nor the start of the name.
_OTHER_MONTHS = {"mrz": 3, "maerz": 3, "jan": 1, "janner": 1, "feber": 2, "jun": 6, "jul": 7}
_SHORTEST_NAME = 3
_YEAR = r"(?P<year>\d{4}|\d\d)"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th|er)?"
_NAME = r"(?P<month>[^\W\d_]+)"
_GAP = r"(?:[-/., ]+(?:de |of )?)"
_FIXED_ORDER = [
    re.compile(pattern)
    for pattern in (
        r"(?P<year>\d{4})[-/.年] ?(?P<month>\d\d?)[-/.月] ?(?P<day>\d\d?)[.日]?",
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
        rf"{_DAY}{_GAP}?{_NAME}{_GAP}?{_YEAR}",
        rf"{_NAME}{_GAP}{_DAY}{_GAP}{_YEAR}",
        rf"(?P<year>\d{{4}}){_GAP}{_NAME}{_GAP}{_DAY}",
    )
]
_EITHER_ORDER = re.compile(rf"(?P<first>\d\d?)([-/.]) ?(?P<second>\d\d?)\2 ?{_YEAR}")


class DateOrder(StrEnum):
    DAY_FIRST = "dmy"
    MONTH_FIRST = "mdy"

    @property
    def example(self) -> str:
        return "31/12/2027" if self is DateOrder.DAY_FIRST else "12/31/2027"


def read_date(value: Cell, *, date_order: DateOrder | None = None) -> date:
    """Read the day as it is written; a time of day and its zone are dropped.

    `date_order` matters only for a spelling with two readings.
    """
    require(value, "a date")
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value

    readings = _readings(value) if isinstance(value, str) else {}
    days = set(readings.values())
    if not days and _DAY_COUNT.fullmatch(str(value).strip()):
        raise CellError(
            f"{quote(value)} is a number, not a date. Format the column as Date and save again."
        )
    if not days and isinstance(value, str) and _without_weekday(_tidy(value))[1]:
        raise CellError(f"{quote(value)} is not a date: that day falls on another weekday.")
    if not days and isinstance(value, str) and _readings(f"{value} 2028"):
        raise CellError(f"{quote(value)} is not a date without its year. Write it like 2027-12-31.")
    if not days:
        raise CellError(f"{quote(value)} is not a date. Write it like 2027-12-31.")
    if len(days) == 1:
        return days.pop()
    if date_order is not None:
        return readings[date_order]
    choices = " or ".join(f"{day.day} {day:%B %Y}" for day in readings.values())
    raise AmbiguousDate(
        f"{quote(value)} could mean {choices}. Pick a date order, or write it like 2027-12-31."
    )


def possible_days(value: Cell) -> set[date]:
    """Every day that the cell could mean. To tell what a column holds, never to send."""
    if isinstance(value, date):
        return {read_date(value)}
    return set(_readings(value).values()) if isinstance(value, str) else set()


def prove_date_order(values: Iterable[Cell]) -> DateOrder | None:
    """The order that these dates prove; None when they prove neither or both.

    `13.04.2027` says nothing of `03/04/2027`, which someone else may have typed.
    """
    proven: set[DateOrder] = set()
    proving: set[str] = set()
    doubtful: set[str] = set()
    for value in {value for value in values if isinstance(value, str)}:
        if match := _EITHER_ORDER.search(_tidy(value)):
            readings = _readings(value)
            if len(readings) == 1:
                proven.update(readings)
                proving.add(match[2])
            elif len(set(readings.values())) > 1:
                doubtful.add(match[2])
    return proven.pop() if len(proven) == 1 and doubtful <= proving else None


def _tidy(written: str) -> str:
    text = simplify(written).casefold()
    return _ARTICLE.sub("", _TIME.sub("", text)) if len(text) <= _LONGEST_TEXT else ""


def _readings(written: str) -> dict[DateOrder, date]:
    """What the text means in each order that gives a real day."""
    text = _tidy(written)
    # `mar` starts both `Mar 4, 2027` and the French `mar. 2 mars 2027`.
    if readings := _plain_readings(text):
        return readings
    weekdays, readings = _without_weekday(text)
    return {order: day for order, day in readings.items() if day.weekday() in weekdays}


def _without_weekday(text: str) -> tuple[set[int], dict[DateOrder, date]]:
    """The weekdays that the first word can name, and the readings of the rest."""
    if (match := _WEEKDAY.fullmatch(text)) and (days := _weekdays().get(_fold(match["name"]))):
        return days, _plain_readings(match["rest"])
    return set(), {}


def _plain_readings(text: str) -> dict[DateOrder, date]:
    if match := _EITHER_ORDER.fullmatch(text):
        year, first, second = match.group("year", "first", "second")
        days = {
            DateOrder.DAY_FIRST: _build(year, second, first),
            DateOrder.MONTH_FIRST: _build(year, first, second),
        }
        return {order: day for order, day in days.items() if day}
    for pattern in _FIXED_ORDER:
        if (match := pattern.fullmatch(text)) and (day := _build(**match.groupdict())):
            return dict.fromkeys(DateOrder, day)
    return {}


def _build(year: str, month: str, day: str) -> date | None:
    full_year = int(year)
    if len(year) == 2:
        full_year += 2000 if full_year < _CENTURY_PIVOT else 1900
    if full_year in _YEARS:
        with suppress(KeyError, ValueError):
            number = int(month) if month.isdecimal() else _months()[_fold(month)]
            return date(full_year, number, int(day))
    return None


@cache
def _months() -> dict[str, int]:
    """Month names and abbreviations, without any on which the languages disagree."""
    meanings = _names(Locale.parse(language).months for language in _LANGUAGES)
    return {name: min(found) for name, found in meanings.items() if len(found) == 1} | _OTHER_MONTHS


@cache
def _weekdays() -> dict[str, set[int]]:
    return _names(Locale.parse(language).days for language in _LANGUAGES)


def _names(calendars: Iterable[Mapping[str, Any]]) -> dict[str, set[int]]:
    """What each name can mean, in full, as it is abbreviated, or cut off anywhere."""
    meanings: dict[str, set[int]] = defaultdict(set)
    for calendar, context in product(calendars, ("format", "stand-alone")):
        for width in ("wide", "abbreviated"):
            for number, name in calendar[context][width].items():
                word = plain_words(name)[0]
                for length in range(min(_SHORTEST_NAME, len(word)), len(word) + 1):
                    meanings[word[:length]].add(number)
    return dict(meanings)


def _fold(name: str) -> str:
    return "".join(plain_words(name))
