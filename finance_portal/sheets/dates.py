"""Dates as people write them. `03/04/2027` is never guessed."""

import re
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime
from enum import StrEnum
from functools import cache

from babel import Locale

from finance_portal.sheets.cells import Cell, require, simplify
from finance_portal.sheets.errors import AmbiguousDate, CellError, quote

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
_WEEKDAY = re.compile(r"^(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? ")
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


def prove_date_order(values: Iterable[Cell]) -> DateOrder | None:
    """The order that these dates prove; None when they prove neither or both."""
    proven: set[DateOrder] = set()
    for value in values:
        if isinstance(value, str) and len(readings := _readings(value)) == 1:
            proven.update(readings)
    return proven.pop() if len(proven) == 1 else None


def _readings(written: str) -> dict[DateOrder, date]:
    """What the text means in each order that gives a real day."""
    text = simplify(written).casefold()
    if len(text) > _LONGEST_TEXT:
        return {}
    text = _WEEKDAY.sub("", _TIME.sub("", text))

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
            return date(full_year, int(month) if month.isdecimal() else _months()[month], int(day))
    return None


@cache
def _months() -> dict[str, int]:
    """Month names and abbreviations, without any on which the languages disagree."""
    meanings: dict[str, set[int]] = defaultdict(set)
    for language in _LANGUAGES:
        for width in ("wide", "abbreviated"):
            for number, name in Locale.parse(language).months["format"][width].items():
                meanings[name.casefold().rstrip(".")].add(number)
    return {name: numbers.pop() for name, numbers in meanings.items() if len(numbers) == 1}
