"""IDs, which are longer than the 15 digits that a spreadsheet keeps of a number."""

import re
from decimal import Decimal

from finance_portal.sheets.cells import EXCEL_DIGITS, Cell, require, simplify
from finance_portal.sheets.errors import CellError, quote

# `'123` and `="123"` are the usual tricks to make Excel leave an ID alone.
_ID = re.compile(r"""'?(\d{1,32})(?:[.,]0)?|="(\d{1,32})\"""", re.ASCII)
_SCIENTIFIC = re.compile(r"\d+(?:[.,]\d+)?e\+?\d+", re.IGNORECASE)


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


def looks_rounded(id_: str) -> bool:
    """Whether Excel may have put zeros in place of the last digits.

    A real ID can end in zeros too, so the caller must weigh it against the IDs that it knows.
    """
    return set(id_[EXCEL_DIGITS:]) == {"0"}
