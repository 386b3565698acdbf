"""How numbers, dates and times are written.

Text is in the standard format unless a page is being rendered. So whatever is stored, audited,
mailed or exported is the same whoever caused it, and no service has to take care of that.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from datetime import date, datetime, tzinfo

from django.utils import timezone

MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
NO_BREAK = "\N{NO-BREAK SPACE}"


@dataclass(frozen=True)
class Numbers:
    group: str
    decimal: str
    symbol_last: bool = False
    # Above the thousands, digits go in pairs.
    lakhs: bool = False

    @property
    def key(self) -> str:
        return next(key for key, each in NUMBERS.items() if each == self)

    def write(self, standard: str) -> str:
        """Takes digits as in `1,234.50`, without a sign."""
        if self.group == "," and not self.lakhs:
            return standard
        whole, point, fraction = standard.partition(".")
        if self.lakhs and len(head := whole[:-4].replace(",", "")) > 2:
            pairs = [head[max(end - 2, 0) : end] for end in range(len(head), 0, -2)]
            whole = ",".join(reversed(pairs)) + whole[-4:]
        return whole.replace(",", self.group) + (point and self.decimal) + fraction

    def with_symbol(self, symbol: str, standard: str) -> str:
        digits = self.write(standard)
        return f"{digits}{NO_BREAK}{symbol.rstrip()}" if self.symbol_last else symbol + digits


@dataclass(frozen=True)
class Dates:
    """Patterns over `d`, `m`, `y` and the month's `name`."""

    whole: str
    without_year: str
    twelve_hours: bool = False

    def write(self, day: date, *, year: bool = True) -> str:
        pattern = self.whole if year else self.without_year
        return pattern.format(d=day.day, m=day.month, y=day.year, name=MONTHS[day.month - 1])

    def clock(self, at: datetime) -> str:
        if self.twelve_hours:
            return f"{at.hour % 12 or 12}:{at.minute:02} {'AM' if at.hour < 12 else 'PM'}"
        return f"{at.hour:02}:{at.minute:02}"


# Users' choices are stored under these keys.
NUMBERS = {
    "point": Numbers(",", "."),
    "space": Numbers(NO_BREAK, ",", symbol_last=True),
    "comma": Numbers(".", ",", symbol_last=True),
    "apostrophe": Numbers("'", "."),
    "lakh": Numbers(",", ".", lakhs=True),
}
DATES = {
    "day_name": Dates("{d} {name} {y}", "{d} {name}"),
    "name_day": Dates("{name} {d}, {y}", "{name} {d}", twelve_hours=True),
    "dmy": Dates("{d:02}/{m:02}/{y}", "{d:02}/{m:02}"),
    "dmy_points": Dates("{d:02}.{m:02}.{y}", "{d:02}.{m:02}."),
    "mdy": Dates("{m:02}/{d:02}/{y}", "{m:02}/{d:02}", twelve_hours=True),
    "iso": Dates("{y}-{m:02}-{d:02}", "{name} {d}"),
}


@dataclass(frozen=True)
class Format:
    numbers: Numbers = NUMBERS["point"]
    dates: Dates = DATES["day_name"]
    # None is the portal's own.
    own_zone: tzinfo | None = None

    @property
    def zone(self) -> tzinfo:
        return self.own_zone or timezone.get_current_timezone()


STANDARD = Format()

_reader: ContextVar[Format] = ContextVar("reader", default=STANDARD)
_current: ContextVar[Format] = ContextVar("format", default=STANDARD)


def reader() -> Format:
    """That of the person at the keyboard, in which they also type."""
    return _reader.get()


def current() -> Format:
    """That in which text is written here and now."""
    return _current.get()


@contextmanager
def read_by(someones: Format) -> Iterator[None]:
    token = _reader.set(someones)
    try:
        yield
    finally:
        _reader.reset(token)


@contextmanager
def using(chosen: Format) -> Iterator[None]:
    token = _current.set(chosen)
    try:
        yield
    finally:
        _current.reset(token)
