"""Finding the one table in a file: its sheet and its header."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice

from finance_portal.sheets.cells import Type, is_empty
from finance_portal.sheets.errors import SheetError, quote
from finance_portal.sheets.reading.grid import Grid, Tab
from finance_portal.sheets.reading.headers import SEARCHED_LINES, Expected, Header, Headings
from finance_portal.sheets.reading.limits import (
    MAX_CELLS,
    MAX_SHEETS,
    MAX_UNPACKED_BYTES,
    TOO_MANY_CELLS,
    Allowance,
    TooLarge,
)
from finance_portal.sheets.reading.rows import tabulate
from finance_portal.sheets.reading.sheet import Line, Sheet
from finance_portal.sheets.reading.table import Table


@dataclass(frozen=True, eq=False)
class _Candidate:
    sheet: Sheet
    header: Header
    top: list[Line]
    rest: Iterator[Line]

    @property
    def has_rows(self) -> bool:
        known = self.header.columns or self.header.line.cells
        below = (line for line in self.top if line.number > self.header.line.number)
        is_long = len(self.top) == SEARCHED_LINES
        return is_long or any(not known.keys().isdisjoint(line.cells) for line in below)

    def is_complete(self, one_of: Sequence[Sequence[str]]) -> bool:
        keys = {column.key for column in self.header.columns.values()}
        return bool(keys) and not self.header.missing and all(keys & {*it} for it in one_of)


def find_table(
    sheets: Iterable[Sheet], columns: Sequence[Expected], *, only: str | None = None
) -> Table:
    return known_table(find_grid(sheets, columns, only=only), columns)


def known_table(grid: Grid, columns: Sequence[Expected]) -> Table:
    """The table by its known headings alone, for a caller that has no one to ask."""
    if grid.doubt:
        raise SheetError(grid.doubt)
    header = grid.headings.header(grid.header)
    if not header.columns:
        raise no_header(columns)
    if header.missing:
        names = " or ".join(quote(column.header) for column in header.missing)
        raise SheetError(
            f"The header in row {header.line.number} has no {names} column. "
            "Add or rename it, or start from the template."
        )
    header.check_unique()
    return tabulate(grid, header.columns)


def no_header(columns: Sequence[Expected]) -> SheetError:
    names = ", ".join(quote(column.header) for column in columns if not column.instead_of)
    return SheetError(
        f"No header row was found in the first {SEARCHED_LINES} rows. "
        f"Add a row that names the columns: {names}."
    )


def find_grid(
    sheets: Iterable[Sheet],
    columns: Sequence[Expected],
    *,
    one_of: Sequence[Sequence[str]] = (),
    only: str | None = None,
    header_row: int | None = None,
) -> Grid:
    headings, meter = Headings(columns), _Meter()
    found: list[_Candidate] = []
    for count, sheet in enumerate(sheets, start=1):
        if count > MAX_SHEETS:
            raise TooLarge(f"has more than {MAX_SHEETS} sheets")
        lines = meter.filled(sheet.lines)
        if top := list(islice(lines, SEARCHED_LINES)):
            header = headings.header(max(top, key=headings.likeness))
            found.append(_Candidate(sheet, header, top, lines))
    if not found:
        raise SheetError("There is nothing to read: the file is empty.")

    chosen, doubt = _choose(found, one_of) if only is None else (_named(found, only), "")
    line = chosen.header.line if header_row is None else _numbered(chosen.top, header_row)
    grid = Grid.of(chosen.sheet, line, chain(chosen.top, chosen.rest), headings)
    grid.tabs, grid.doubt = [Tab(each.sheet.name, each.sheet.hidden) for each in found], doubt
    return grid


class _Meter:
    """Drops what is blank, and bounds what repeats and shared strings can make of a small file."""

    def __init__(self) -> None:
        self._cells = Allowance(MAX_CELLS, TOO_MANY_CELLS)
        self._characters = Allowance(MAX_UNPACKED_BYTES)

    def filled(self, lines: Iterable[Line]) -> Iterator[Line]:
        for line in lines:
            self._cells.spend(len(line.cells))
            self._characters.spend(
                sum(len(it) for it in line.cells.values() if isinstance(it, str))
            )
            if cells := {at: cell for at, cell in line.cells.items() if not is_empty(cell)}:
                yield replace(line, cells=cells)


def _choose(found: list[_Candidate], one_of: Sequence[Sequence[str]]) -> tuple[_Candidate, str]:
    """The likeliest sheet in view, and the reason to ask if another may be meant."""
    complete = [each for each in found if each.is_complete(one_of)]
    # One matching word, as on the "About" sheet of an export, does not make a second table.
    enough = min(2, max((len(each.header.columns) for each in complete), default=0))
    tables = [each for each in complete if each.has_rows and len(each.header.columns) >= enough]
    shown = [each for each in found if not each.sheet.hidden]
    best = max(
        shown or found,
        key=lambda it: (it in tables, len(it.header.columns), it.has_rows, it.sheet.active),
    )
    rivals = [each for each in shown if each is best or _is_rival(each, best, each in tables)]
    if len(rivals) > 1:
        return best, f"Several sheets have rows to upload: {_names(rivals)}. Choose one."
    if best.sheet.hidden or (tables and best not in tables):
        return best, f"The rows to upload are on a hidden sheet: {_names(tables or found)}."
    return best, ""


def _is_rival(other: _Candidate, best: _Candidate, is_table: bool) -> bool:
    cells = other.header.line.cells
    # The sheet that was left open is the one in view, even if some of its headings are unknown.
    was_open = other.sheet.active and other.header.positions(Type.ID) and _has_figures(other)
    return is_table or (other.has_rows and bool(was_open or cells == best.header.line.cells))


def _has_figures(candidate: _Candidate) -> bool:
    """Whether a column of unknown meaning holds numbers, as a mere list of names does not."""
    return any(
        position not in candidate.header.columns and str(cell).lstrip("-($€£¥ ")[:1].isdigit()
        for line in candidate.top
        if line.number > candidate.header.line.number
        for position, cell in line.cells.items()
    )


def _names(candidates: Sequence[_Candidate]) -> str:
    return ", ".join(quote(each.sheet.name) for each in candidates)


def _named(found: Sequence[_Candidate], name: str) -> _Candidate:
    for each in found:
        if each.sheet.name == name:
            return each
    raise SheetError(f"The file has no sheet named {quote(name)} with anything on it.")


def _numbered(top: Sequence[Line], number: int) -> Line:
    for line in top:
        if line.number == number:
            return line
    raise SheetError(
        f"Row {number} cannot be the header: it is empty, or not among the first {SEARCHED_LINES}."
    )
