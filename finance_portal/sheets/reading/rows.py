"""From a grid, and what each of its columns is, to the real rows."""

from collections.abc import Callable, Mapping, Sequence

from finance_portal.sheets.cells import Type, Unreadable
from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading.grid import Grid
from finance_portal.sheets.reading.headers import Expected, Header
from finance_portal.sheets.reading.limits import MAX_ROWS, TOO_MANY_ROWS, TooLarge
from finance_portal.sheets.reading.ragged import check_alignment
from finance_portal.sheets.reading.sheet import Line
from finance_portal.sheets.reading.table import Row, Skip, Table
from finance_portal.sheets.reading.totals import find_totals
from finance_portal.sheets.units import split_unit

_MERGED_AMOUNT = Unreadable(
    "This amount is merged over several rows, so it could be for each or for all together. "
    "Give each row its own."
)


def tabulate(
    grid: Grid,
    columns: Mapping[int, Expected],
    *,
    removes: Callable[[Line], bool] = lambda line: False,
) -> Table:
    """`columns` are by position. `removes` tells the rows that a totals row may subtract."""
    header = Header(grid.header, dict(columns), [])
    skipped = dict.fromkeys((line.number for line in grid.titles), Skip.TITLE)
    lines = []
    for line in grid.lines:
        if line.cells == header.line.cells:
            skipped[line.number] = Skip.HEADER
        elif columns.keys().isdisjoint(line.cells.keys() - grid.covered.get(line.number, {})):
            skipped[line.number] = Skip.OUTSIDE
        else:
            lines.append(line)

    totals = find_totals(lines, header, removes)
    kept = [line for line in lines if line.number not in totals]
    if len(kept) > MAX_ROWS:
        raise TooLarge(TOO_MANY_ROWS)
    if not kept:
        raise SheetError("There are no rows under the header.")
    if grid.sheet.delimiter:
        check_alignment(kept, header, grid.sheet.delimiter)
    struck = {line.number: line.struck for line in grid.lines if line.struck}
    rows = [_row(line, header, struck, grid.covered.get(line.number, {})) for line in kept]
    _refuse_merged_amounts(rows, header, grid)
    others = [tab for tab in grid.tabs if tab.name != grid.sheet.name]
    return Table(
        sheet=grid.sheet.name,
        columns={column.key: column for column in columns.values()},
        rows=rows,
        skipped=dict(sorted((skipped | dict.fromkeys(totals, Skip.TOTALS)).items())),
        ignored_columns=header.extra,
        ignored_sheets=[tab.name for tab in others],
        guessed_encoding=grid.guessed_encoding,
        hidden_sheets=[tab.name for tab in others if tab.hidden],
        units={
            column.key: split_unit(str(header.line.cells.get(position, "")))[1]
            for position, column in columns.items()
            if column.type in (Type.MONEY, Type.RATE)
        },
        warnings=list(filter(None, totals.values())),
        ditto_rows=grid.ditto_rows,
    )


def _row(
    line: Line, header: Header, struck: Mapping[int, frozenset[int]], tops: Mapping[int, int]
) -> Row:
    cells = {it.key: line.cells[at] for at, it in header.columns.items() if at in line.cells}
    # A merged cell has its format in its top row only.
    own = line.struck | {at for at, top in tops.items() if at in struck.get(top, ())}
    # A column that is struck through from its heading down says nothing about any one row.
    is_struck = any(at in header.columns for at in own - header.line.struck)
    return Row(line.number, cells, line.hidden, is_struck)


def _refuse_merged_amounts(rows: Sequence[Row], header: Header, grid: Grid) -> None:
    for position in header.positions(Type.MONEY) if grid.covered else ():
        sharing: dict[int, list[Row]] = {}
        for row in rows:
            top = grid.covered.get(row.number, {}).get(position, row.number)
            sharing.setdefault(top, []).append(row)
        for row in (row for group in sharing.values() if len(group) > 1 for row in group):
            row.cells[header.columns[position].key] = _MERGED_AMOUNT
