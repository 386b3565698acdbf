"""Amounts are Decimals everywhere, and whole ten-thousandths in the database."""

from collections.abc import Iterable
from decimal import Decimal, InvalidOperation
from functools import cache
from typing import Any

from babel.numbers import get_currency_precision, get_currency_symbol
from django.core.exceptions import ValidationError
from django.db import models

from . import formats
from .errors import PortalError

PLACES = 4
_UNIT, _UNITS_IN_ONE = Decimal(10) ** -PLACES, Decimal(10) ** PLACES
# Criteo's doubles hold 15 digits, and three of them can be decimals.
LARGEST_INPUT = Decimal(10) ** 12


class MoneyField(models.Field[Any, Any]):
    """SQLite keeps a decimal column as a float; a scaled integer is exact on every database."""

    def get_internal_type(self) -> str:
        return "BigIntegerField"

    def from_db_value(self, value: int | None, *args: object) -> Decimal | None:
        return None if value is None else _UNIT * Decimal(value)

    def to_python(self, value: Any) -> Decimal | None:
        if isinstance(value, float):
            raise TypeError("Money is never a float.")
        try:
            return None if value is None else Decimal(value)
        except InvalidOperation as error:
            raise ValidationError("Enter an amount.") from error

    def get_prep_value(self, value: Any) -> int | None:
        return to_units([self.to_python(value)])[0]


def from_units(column: Iterable[int | Decimal | None]) -> list[Decimal | None]:
    """The amounts that a `MoneyField` stored as these."""
    return [None if units is None else _UNIT * units for units in column]


def to_units(amounts: Iterable[Decimal | int | None]) -> list[int | None]:
    """What a `MoneyField` stores for these."""
    column: list[int | None] = []
    for amount in amounts:
        if amount is None:
            column.append(None)
        elif (scaled := _UNITS_IN_ONE * amount) == (units := int(scaled)):
            column.append(units)
        else:
            raise ValueError(f"{amount} has more than {PLACES} decimal places.")
    return column


@cache
def precision(currency: str) -> int:
    return get_currency_precision(currency)


@cache
def symbol(currency: str) -> str:
    sign = get_currency_symbol(currency, locale="en_US")
    return f"{sign}\N{NO-BREAK SPACE}" if sign[-1:].isalpha() else sign


def _places(amount: Decimal, currency: str) -> int:
    """The currency's decimals, or more where Criteo reports more: nothing is rounded."""
    return max(precision(currency), len(f"{amount:f}".partition(".")[2].rstrip("0")))


def plain(amount: Decimal, currency: str) -> str:
    """For files and stored values: 1234.50"""
    return f"{amount:.{_places(amount, currency)}f}"


def display(amount: Decimal, currency: str, *, signed: bool = False) -> str:
    """For people: $1,234.50, or on a page as its reader writes that."""
    sign = "−" if amount < 0 else "+" if signed and amount > 0 else ""
    digits = f"{abs(amount):,.{_places(amount, currency)}f}"
    return sign + formats.current().numbers.with_symbol(symbol(currency), digits)


def percent(rate: Decimal) -> str:
    return formats.current().numbers.write(f"{(rate * 100).normalize():f}") + "%"


def check_amount(amount: Decimal, currency: str, *, field: str) -> None:
    if not amount.is_finite() or abs(amount) >= LARGEST_INPUT:
        raise PortalError("This amount is too large for Criteo to keep exactly.", field=field)
    if _places(amount, currency) > (most := precision(currency)):
        allowed = f"at most {most}" if most else "no"
        raise PortalError(f"{currency} amounts have {allowed} decimal places.", field=field)
