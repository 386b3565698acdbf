"""An uploaded sheet that gives each account a value. It is taken whole or not at all.

There is no preview in which to ask, so only what the sheet shows is used: rows that it hides or
strikes through are left out and named, and any other doubt refuses the file.
"""

from collections.abc import Callable, Container, Iterator, Sequence
from typing import TypeVar

from finance_portal.core.errors import PortalError
from finance_portal.core.text import count
from finance_portal.sheets.cells import Cell
from finance_portal.sheets.errors import CellError, SheetError
from finance_portal.sheets.ids import read_id
from finance_portal.sheets.reading import Expected, Row, Table, Type, read_grid
from finance_portal.sheets.reading.search import known_table
from finance_portal.sheets.reading.table import listing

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
        table = _table_in_view(content, [ACCOUNT_ID, column])
    except SheetError as error:
        raise PortalError(str(error)) from error
    values: dict[str, T] = {}
    problems = []
    # A blank cell changes nothing, so a sheet can be filled in bit by bit.
    filled = [row for row in table.rows if row[column.key] is not None]
    for row in (row for row in filled if not (row.hidden or row.struck)):
        try:
            key = _account_id(row[ACCOUNT_ID.key], accounts)
            values[key] = read(row[column.key], key, values.get(key))
        except (CellError, PortalError) as error:
            problems.append(f"Row {row.number}: {error}")
    if problems:
        more = len(problems) - MOST_NAMED
        rest = [f"And {count(more, 'more row')}."] if more > 0 else []
        raise PortalError(" ".join(["Nothing was saved.", *problems[:MOST_NAMED], *rest]))
    return values, [*_left_out(filled), *table.notes]


def _table_in_view(content: bytes, columns: Sequence[Expected]) -> Table:
    grid = read_grid(content, columns=columns)
    if grid.doubt:
        raise SheetError(
            f"{grid.doubt.removesuffix(' Choose one.')} "
            "Upload a file that shows only the sheet that you mean, or paste its cells."
        )
    for each in grid.columns:
        if each.known_as and each.cells and (each.hidden or each.struck):
            state = "hidden" if each.hidden else "struck through"
            raise SheetError(
                f"Nothing was saved. The {each.title} is {state}. "
                "Undo that if it is to be read, or else delete it."
            )
    if grid.sheet.layout.may_strike:
        raise SheetError(
            "Nothing was saved. A conditional format strikes cells of this sheet through, and the "
            "portal cannot tell which. Paste only the rows that are to be saved."
        )
    return known_table(grid, columns)


def _left_out(rows: Sequence[Row]) -> Iterator[str]:
    struck = [str(row.number) for row in rows if row.struck and not row.hidden]
    if hidden := [str(row.number) for row in rows if row.hidden]:
        yield f"Left out {listing('row', hidden)}: hidden or filtered out."
    if struck:
        yield f"Left out {listing('row', struck)}: struck through."
    if hidden or struck:
        yield "An account with no other row keeps what it had: remove that on the account's page."


def _account_id(cell: Cell, accounts: Container[str]) -> str:
    if cell is None:
        raise PortalError("It has no account ID.")
    if (key := read_id(cell)) not in accounts:
        raise PortalError("There is no such account among those that you can see.")
    return key
