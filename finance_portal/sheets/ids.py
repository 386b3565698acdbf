"""IDs, which are longer than the 15 digits that a spreadsheet keeps of a number."""

import re
from decimal import Decimal

from finance_portal.sheets.cells import EXCEL_DIGITS, Cell, require, simplify
from finance_portal.sheets.errors import CellError, quote

# `'123` and `="123"` are the usual tricks to make Excel leave an ID alone.
_ID = re.compile(r"""'?(\d{1,32})(?:[.,]0)?|="(\d{1,32})\"""", re.ASCII)
_SCIENTIFIC = re.compile(r"\d+(?:[.,]\d+)?e\+?\d{1,4}", re.IGNORECASE)
_LONGEST = 32


class DamagedId(CellError):
    """The ID lost digits in a spreadsheet. It must never be matched to a near one."""

    def __init__(self, written: object) -> None:
        super().__init__(
            f"Excel damaged the ID {quote(written)}: it keeps only {EXCEL_DIGITS} digits of a "
            "number. Format the column as Text and paste the IDs again, or start from the template."
        )


def read_id(value: Cell) -> str:
    require(value, "an ID")
    if isinstance(value, str):
        text = simplify(value)
        if match := _ID.fullmatch(text):
            return match[1] or match[2]
        if _SCIENTIFIC.fullmatch(text):
            raise DamagedId(value)
    elif isinstance(value, int | float | Decimal) and not isinstance(value, bool):
        if float(value) >= 10**EXCEL_DIGITS:
            raise DamagedId(value)
        if float(value).is_integer() and value >= 0:
            return str(int(value))
    raise CellError(f"{quote(value)} is not an ID. An ID has only digits.")


def rounded_from(value: Cell) -> range:
    """The IDs of which a spreadsheet could have left this, by rounding or by cutting digits off."""
    if isinstance(value, float) and value < 10**EXCEL_DIGITS:
        return range(0)
    text = f"{value:.{EXCEL_DIGITS - 1}e}" if isinstance(value, float) else simplify(str(value))
    if len(text) <= _LONGEST and _SCIENTIFIC.fullmatch(text):
        number = Decimal(text.replace(",", "."))
    elif (match := _ID.fullmatch(text)) and looks_rounded(digits := match[1] or match[2]):
        number = Decimal(digits)
    else:
        return range(0)
    if number.adjusted() >= _LONGEST:
        return range(0)
    # A spreadsheet drops zeros at the end of what it shows, but never keeps more than 15 digits.
    step = 10 ** max(0, int(number.as_tuple().exponent), number.adjusted() + 1 - EXCEL_DIGITS)
    # The margin is for the binary number that the digits passed through.
    margin = int(number) >> 52
    return range(int(number) - step // 2 - margin, int(number) + step + margin)


def looks_rounded(id_: str) -> bool:
    """Whether Excel may have put zeros in place of the last digits.

    A real ID can end in zeros too, so the caller must weigh it against the IDs that it knows.
    """
    return set(id_[EXCEL_DIGITS:]) == {"0"}
