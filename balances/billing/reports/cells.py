"""A cell of the report as what it means. Each reader raises `CellError`."""

import re
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache

from finance_portal.sheets.amounts import (
    AMOUNT_LIMIT,
    NumberFormat,
    has_two_readings,
    prove_number_format,
    read_unrounded,
)
from finance_portal.sheets.errors import CellError, quote
from finance_portal.sheets.ids import DamagedId, read_id
from finance_portal.sheets.text import read_boolean

from .columns import key_of

ZERO = Decimal(0)
# With the bounds of a plain number below, no sum comes near this many digits.
DIGITS = 400

NULLS = {"", "-", "null", "NULL", "Null", "(null)", "None", "\\N"}
# "Not available" will do for a name or a fee, but it does not say that nothing was spent.
NOTHING = NULLS | {"N/A", "n/a"}
_PLAIN = re.compile(r"-?\d{1,20}(?:\.\d{1,100})?(?:[eE][-+]?\d{1,2})?", re.ASCII)
_SWAPPED = str.maketrans(".,", ",.")
_ANY_ID = re.compile(r"[\w-]{1,64}", re.ASCII)
_UNBILLABLE = {"billable": False, "unbillable": True, "nonbillable": True, "notbillable": True}


def number_format_of(amounts: Iterable[str], delimiter: str) -> NumberFormat | None:
    """The first amount that has only one reading settles it. Criteo itself writes a point."""
    marked = (cell for cell in amounts if "." in cell or "," in cell)
    proven = next(filter(None, (prove_number_format([cell]) for cell in marked)), None)
    return proven or (None if delimiter in (";", "\t") else NumberFormat.POINT)


def number(cell: str, currency: str, number_format: NumberFormat | None) -> Decimal:
    if cell in NULLS:
        return ZERO
    if number_format is None and has_two_readings(cell):
        raise CellError(
            f"{quote(cell)} may have decimals or thousands, and no other amount shows which."
        )
    as_plain = cell.translate(_SWAPPED) if number_format is NumberFormat.COMMA else cell
    if _PLAIN.fullmatch(as_plain):
        found = Decimal(as_plain)
    else:
        found = read_unrounded(cell, currency, number_format or NumberFormat.POINT)
    if abs(found) >= AMOUNT_LIMIT:
        raise CellError(f"{quote(cell)} is too large for an amount.")
    return found


@lru_cache(maxsize=1024)
def identifier(cell: str) -> str:
    """Empty where there is none."""
    if cell in NOTHING:
        return ""
    try:
        return read_id(cell)
    except DamagedId:
        raise CellError(damaged(cell)) from None
    except CellError:
        if _ANY_ID.fullmatch(cell):
            return cell
        raise


def tidy_id(cell: str) -> str:
    """For an ID that nothing is billed by, so that one which is no ID is kept as it is."""
    try:
        return cell if cell.isdecimal() else identifier(cell)
    except CellError:
        return cell


def damaged(id_: str) -> str:
    return (
        f"Excel damaged the ID {quote(id_)}, as it keeps only 15 digits of a number. "
        "Use the file as it came from Criteo, without saving it in Excel."
    )


@lru_cache(maxsize=64)
def currency_code(cell: str) -> str:
    if not re.fullmatch("[A-Za-z]{3}", cell):
        raise CellError(f"{quote(cell)} is not a currency's code, such as USD.")
    return cell.upper()


@lru_cache(maxsize=64)
def is_unbillable(cell: str) -> bool:
    if cell in NOTHING:
        return False
    found = _UNBILLABLE.get(key_of(cell))
    return read_boolean(cell) if found is None else found


@lru_cache(maxsize=64)
def budget_model(cell: str) -> str:
    return {"retailer": "Retailer", "criteo": "Criteo"}.get(key_of(cell), cell)
