"""The columns of an export, and how each type of value is spelled as text."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from finance_portal.sheets import currencies
from finance_portal.sheets.cells import Type

Row = Mapping[str, Any]
About = Sequence[tuple[str, str]]
Speller = Callable[[Any, Row], str]


@dataclass(frozen=True)
class Column:
    key: str
    header: str
    type: Type = Type.TEXT
    total: bool = False


def row_of(record: object, attributes: Mapping[str, str], given: Row) -> Row:
    """`attributes` names the record's attribute for each key. It is read unless one is `given`."""
    row = dict(given)
    for key, name in attributes.items():
        if key not in row:
            row[key] = getattr(record, name)
    return row


def currency_of(row: Row) -> str:
    return row.get("currency") or ""


def spell(column: Column, row: Row) -> str:
    """The cell as text for a person, in a form that the reading side takes back."""
    value = row[column.key]
    return "" if value is None else speller(column.type)(value, row)


def speller(type_: Type) -> Speller:
    """`spell` for the values that are not None. A writer asks once for each column."""
    match type_:
        case Type.MONEY:
            return lambda value, row: spell_exactly(
                value, places=currencies.decimals(currency_of(row))
            )
        case Type.RATE:
            return lambda value, row: spell_exactly(value * 100, places=0) + "%"
        case Type.DATETIME:
            return lambda value, row: value.isoformat(" ", "seconds")
        case Type.BOOLEAN:
            return lambda value, row: "Yes" if value else "No"
        case Type.LIST:
            return lambda value, row: ", ".join(map(str, value))
        case _:
            return lambda value, row: str(value)


def spell_exactly(number: Decimal, *, places: int) -> str:
    """Every decimal that counts, and at least `places` of them."""
    whole, _, fraction = f"{Decimal(number or 0):f}".partition(".")
    fraction = fraction.rstrip("0").ljust(places, "0")
    return f"{whole}.{fraction}" if fraction else whole
