"""An uploaded sheet that gives each account a value. It is taken whole or not at all."""

from collections.abc import Callable, Container
from typing import TypeVar

from finance_portal.core.errors import PortalError
from finance_portal.core.text import count
from finance_portal.sheets.cells import Cell
from finance_portal.sheets.errors import CellError, SheetError
from finance_portal.sheets.ids import read_id
from finance_portal.sheets.reading import Expected, Type, read_table

MOST_NAMED = 10
ACCOUNT_ID = Expected("account_id", "Account ID", Type.ID, required=True)

T = TypeVar("T")


def read_sheet(
    content: bytes,
    *,
    column: Expected,
    accounts: Container[str],
    read: Callable[[Cell, str, T | None], T],
) -> tuple[dict[str, T], list[str]]:
    """The values by account ID, and what was left out of the file.

    `read` gets a cell, its account's ID, and what earlier rows gave that account.
    """
    try:
        table = read_table(content, columns=[ACCOUNT_ID, column])
    except SheetError as error:
        raise PortalError(str(error)) from error
    values: dict[str, T] = {}
    problems = []
    # A blank cell changes nothing, so a sheet can be filled in bit by bit.
    for row in (row for row in table.rows if row[column.key] is not None):
        try:
            key = _account_id(row[ACCOUNT_ID.key], accounts)
            values[key] = read(row[column.key], key, values.get(key))
        except (CellError, PortalError) as error:
            problems.append(f"Row {row.number}: {error}")
    if problems:
        more = len(problems) - MOST_NAMED
        rest = [f"And {count(more, 'more row')}."] if more > 0 else []
        raise PortalError(" ".join(["Nothing was saved.", *problems[:MOST_NAMED], *rest]))
    return values, table.notes


def _account_id(cell: Cell, accounts: Container[str]) -> str:
    if cell is None:
        raise PortalError("It has no account ID.")
    if (key := read_id(cell)) not in accounts:
        raise PortalError("There is no such account among those that you can see.")
    return key
