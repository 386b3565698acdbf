"""Finding the one table in a file: its sheet, its header and its real rows."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from finance_portal.sheets.cells import is_empty
from finance_portal.sheets.errors import SheetError, quote
from finance_portal.sheets.reading.headers import SEARCHED_LINES, Expected, Header, Headings
from finance_portal.sheets.reading.limits import (
    MAX_CELLS,
    MAX_ROWS,
    MAX_SHEETS,
    MAX_UNPACKED_BYTES,
    Allowance,
    TooLarge,
)
from finance_portal.sheets.reading.ragged import check_alignment
from finance_portal.sheets.reading.sheet import Line, Sheet
from finance_portal.sheets.reading.table import Row, Skip, Table
from finance_portal.sheets.reading.totals import is_closing_total, is_labelled_total


def find_table(
    sheets: Iterable[Sheet], columns: Sequence[Expected], *, only: str | None = None
) -> Table:
    headings, meter = Headings(columns), _Meter()
    names: list[str] = []
    tables: list[Table] = []
    incomplete: list[Header] = []
    for count, sheet in enumerate(sheets, start=1):
        if count > MAX_SHEETS:
            raise TooLarge("has too many sheets")
        lines = meter.filled(sheet.lines)
        if not (top := list(islice(lines, SEARCHED_LINES))):
            continue
        names.append(sheet.name)
        if only in {None, sheet.name}:
            header = headings.header(max(top, key=headings.count))
            if header.columns and not header.missing:
                tables.append(_read(sheet, header, chain(top, lines)))
            else:
                incomplete.append(header)

    if not names:
        raise SheetError("There is nothing to read: the file is empty.")
    if only is not None and only not in names:
        raise SheetError(f"The file has no sheet named {quote(only)} with anything on it.")
    if not tables:
        raise _no_header(incomplete, columns)
    table = _choose(tables)
    table.ignored_sheets = [name for name in names if name != table.sheet]
    return table


class _Meter:
    """Drops what is blank, and bounds what repeats and shared strings can make of a small file."""

    def __init__(self) -> None:
        self._cells = Allowance(MAX_CELLS)
        self._characters = Allowance(MAX_UNPACKED_BYTES)

    def filled(self, lines: Iterable[Line]) -> Iterator[Line]:
        for line in lines:
            self._cells.spend(len(line.cells))
            self._characters.spend(
                sum(len(it) for it in line.cells.values() if isinstance(it, str))
            )
            if cells := {at: cell for at, cell in line.cells.items() if not is_empty(cell)}:
                yield Line(line.number, cells, line.width)


def _read(sheet: Sheet, header: Header, lines: Iterable[Line]) -> Table:
    header.check_unique()
    kept: list[Line] = []
    skipped: dict[int, Skip] = {}
    for line in lines:
        if line is header.line:
            continue
        if reason := _reason_to_skip(line, header):
            skipped[line.number] = reason
        else:
            kept.append(line)
        # One more may yet turn out to be a closing total.
        if max(len(kept), len(skipped)) > MAX_ROWS + 1:
            raise TooLarge("has too many rows")

    if kept and is_closing_total(kept[-1], kept[:-1], header):
        skipped[kept.pop().number] = Skip.TOTALS
    if len(kept) > MAX_ROWS:
        raise TooLarge("has too many rows")
    if sheet.delimiter:
        check_alignment(kept, header, sheet.delimiter)
    return Table(
        sheet=sheet.name,
        columns={column.key: column for column in header.columns.values()},
        rows=[_row(line, header) for line in kept],
        skipped=skipped,
        ignored_columns=header.extra,
    )


def _reason_to_skip(line: Line, header: Header) -> Skip | None:
    if line.number < header.line.number:
        return Skip.TITLE
    if line.cells == header.line.cells:
        return Skip.HEADER
    if is_labelled_total(line, header):
        return Skip.TOTALS
    if line.cells.keys().isdisjoint(header.columns):
        return Skip.OUTSIDE
    return None


def _row(line: Line, header: Header) -> Row:
    cells = {it.key: line.cells[at] for at, it in header.columns.items() if at in line.cells}
    return Row(line.number, cells)


def _choose(tables: list[Table]) -> Table:
    # One matching word, as on the "About" sheet of an export, does not make a second table.
    enough = min(2, max(len(table.columns) for table in tables))
    rivals = [table for table in tables if table.rows and len(table.columns) >= enough]
    if not rivals:
        raise SheetError("There are no rows under the header.")
    if len(rivals) > 1:
        names = ", ".join(quote(table.sheet) for table in rivals)
        raise SheetError(
            f"Several sheets have rows to upload: {names}. Put the rows on one sheet and delete "
            "the others, including any that are hidden."
        )
    return rivals[0]


def _no_header(candidates: list[Header], columns: Sequence[Expected]) -> SheetError:
    closest = max(candidates, key=lambda header: len(header.columns))
    if closest.columns:
        names = " or ".join(quote(column.header) for column in closest.missing)
        return SheetError(
            f"The header in row {closest.line.number} has no {names} column. "
            "Add or rename it, or start from the template."
        )
    names = ", ".join(quote(column.header) for column in columns)
    return SheetError(f"No header row was found. Add a row that names the columns: {names}.")
