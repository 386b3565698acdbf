"""Excel keeps dates and percentages as plain numbers; only the cell's format tells them apart."""

import re
from datetime import datetime, timedelta
from enum import Enum, auto

from finance_portal.sheets.cells import Cell, Percentage, Unreadable

_LONGEST_FORMAT = 255
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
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
}


def shown_as(format_id: int, code: str | None) -> Shown:
    if not code:
        return _BUILT_IN.get(format_id, Shown.NUMBER)
    symbols = _LITERALS.sub("", code[:_LONGEST_FORMAT]).lower()
    if "%" in symbols:
        return Shown.PERCENTAGE
    # The digit placeholder rules out an unquoted currency, such as `#,##0.00 USD`.
    is_date = re.search(r"(?<![a-z])(?:d+|m+|y+|h+)(?![a-z])|yy", symbols) and "#" not in symbols
    return Shown.DATE if is_date else Shown.NUMBER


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
