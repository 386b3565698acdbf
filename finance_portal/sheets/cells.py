"""What a cell can hold, and the first steps that every reader of one takes."""

import unicodedata
from dataclasses import dataclass
from datetime import date, time, timedelta
from decimal import Decimal
from enum import StrEnum

from finance_portal.sheets.errors import CellError

# Spreadsheets keep this many significant digits of a number and lose the rest.
EXCEL_DIGITS = 15

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u202a\u202b\u202c\u2060\ufeff"))
_LOOKALIKES = dict.fromkeys(map(ord, "−–‒‐‑"), "-") | dict.fromkeys(map(ord, "’‘ʼ"), "'")


class Type(StrEnum):
    """What a column holds. The notes say what a row to be written has there."""

    TEXT = "text"
    ID = "id"
    MONEY = "money"  # A Decimal, in the currency under the row's "currency" key.
    RATE = "rate"  # A Decimal fraction.
    INTEGER = "integer"
    DATE = "date"
    DATETIME = "datetime"  # Written in the time zone that it carries.
    BOOLEAN = "boolean"
    LIST = "list"  # Of strings.


@dataclass(frozen=True, slots=True)
class Percentage:
    """A number that the sheet shows as a percentage: 15% is `Percentage(0.15)`."""

    fraction: float

    def __str__(self) -> str:
        return f"{self.fraction * 100:.{EXCEL_DIGITS}g}%"


class Figure(float):
    """A number, with what its cell shows of it: 1250 may show as `1,250.00 €`, `001250` or `1`."""

    __slots__ = ("currency", "shown")
    shown: str
    currency: str  # The code, in the formats that store one.

    def __new__(cls, number: float, shown: str = "", currency: str = "") -> "Figure":
        figure = super().__new__(cls, number)
        figure.shown, figure.currency = shown, currency
        return figure


@dataclass(frozen=True, slots=True)
class Unreadable:
    """A cell with no value to trust, such as `#REF!`. Reading it raises the reason."""

    reason: str

    def __str__(self) -> str:
        return "(unreadable)"


Cell = str | bool | int | float | Decimal | date | time | timedelta | Percentage | Unreadable | None


def is_empty(value: Cell) -> bool:
    return value is None or (isinstance(value, str) and not trim(value))


def require(value: Cell, what: str) -> None:
    """Refuse a cell that is empty or unreadable. `what` completes "Enter ..."."""
    if isinstance(value, Unreadable):
        raise CellError(value.reason)
    if is_empty(value):
        raise CellError(f"Enter {what}.")


def trim(text: str) -> str:
    """Drop outer spaces, and the invisible marks that come along with copied text."""
    return (text if text.isascii() else text.translate(_INVISIBLE)).strip()


def simplify(text: str) -> str:
    """Spell digits, spaces, minus signs and apostrophes as a keyboard does."""
    if not text.isascii():
        text = "".join(map(_narrow, trim(text))).translate(_LOOKALIKES)
    return " ".join(text.split())


def _narrow(char: str) -> str:
    # Full NFKC would also turn a footnote mark into a digit: 100² into 1002.
    is_wide = unicodedata.east_asian_width(char) == "F"
    return unicodedata.normalize("NFKC", char) if is_wide else char
