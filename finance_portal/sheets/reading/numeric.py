"""Excel keeps dates and percentages as plain numbers; only the cell's style tells them apart."""

import math
import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum, auto

from finance_portal.sheets.cells import Cell, Figure, Percentage, Unreadable
from finance_portal.sheets.reading.formats import LONGEST_FORMAT, Format, parse_format

_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_INVISIBLE = Unreadable("This cell's format hides its text. Empty it, or format it as Text.")
_SECONDS_PER_DAY = 86_400
# The 30th, because Excel counts a 29 February 1900 that never was.
EPOCH_1900 = datetime.fromisoformat("1899-12-30")
EPOCH_1904 = datetime.fromisoformat("1904-01-01")


class Shown(Enum):
    NUMBER = auto()
    PERCENTAGE = auto()
    DATE = auto()


_BUILT_IN = {
    **dict.fromkeys((9, 10), Shown.PERCENTAGE),
    **dict.fromkeys((*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)), Shown.DATE),
    **dict.fromkeys(range(71, 82), Shown.DATE),
}


def shown_as(format_id: int, code: str | None) -> Shown:
    if not code:
        return _BUILT_IN.get(format_id, Shown.NUMBER)
    symbols = _LITERALS.sub(" ", code[:LONGEST_FORMAT]).lower()
    if "%" in symbols:
        return Shown.PERCENTAGE
    # The digit placeholder rules out an unquoted currency, such as `#,##0.00 USD`.
    has_digits = re.search(r"[#0?]|general", re.sub(r"s[.,]0+", "s", symbols))
    is_date = re.search(r"(?<![a-z])[dmyh]+(?![a-z])|yy|mm", symbols) and not has_digits
    return Shown.DATE if is_date else Shown.NUMBER


@dataclass(frozen=True)
class Style:
    """As much of a cell's style as bears on what it means."""

    shown: Shown = Shown.NUMBER
    format: Format | None = None
    struck: bool = False

    @classmethod
    def of(cls, format_id: int, code: str | None, *, struck: bool) -> "Style":
        shown = shown_as(format_id, code)
        return cls(shown, parse_format(format_id, code) if shown is Shown.NUMBER else None, struck)

    def number(self, number: float, epoch: datetime) -> Cell:
        text = self.format.show(number) if self.format and math.isfinite(number) else None
        return numeric_cell(number, self.shown, epoch) if text is None else Figure(number, text)

    def text(self, text: str) -> Cell:
        shown = self.format.show_text(text) if self.format else text
        return _INVISIBLE if text.strip() and not shown.strip() else shown


PLAIN = Style()


def numeric_cell(number: float, shown: Shown, epoch: datetime) -> Cell:
    if shown is Shown.NUMBER:
        return number
    if shown is Shown.PERCENTAGE:
        return Percentage(number)
    try:
        moment = epoch + timedelta(seconds=round(number * _SECONDS_PER_DAY))
    except (OverflowError, ValueError):
        return Unreadable("This cell is formatted as a date but does not hold one.")
    return moment.time() if 0 <= number < 1 else moment
