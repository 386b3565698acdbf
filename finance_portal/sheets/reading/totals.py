"""Telling a totals row from a real one. In doubt a row is kept, to fail its checks in full view."""

import re
from collections.abc import Sequence
from contextlib import suppress

from finance_portal.sheets import currencies
from finance_portal.sheets.amounts import NumberFormat, read_number
from finance_portal.sheets.cells import Cell, Type
from finance_portal.sheets.errors import CellError
from finance_portal.sheets.reading.headers import Header
from finance_portal.sheets.reading.sheet import Line

_LONGEST_LABEL = 40
_TOTAL_WORDS = {
    *("total", "totals", "subtotal", "sum", "totale", "totaal", "totaux", "summe", "gesamt"),
    *("gesamtsumme", "gesamtergebnis", "合計"),
}
_QUALIFIERS = {"grand", "sub", "amount", "general", "général", "in", "row", "rows"}


def is_labelled_total(line: Line, header: Header) -> bool:
    """Whether the row says "Total" in a place where no real row could."""
    first = min(line.cells)
    if not _is_label(line.cells[first]):
        return False
    if first in header.positions(Type.ID):
        return True
    return first not in header.positions(Type.TEXT) and _holds_only_amounts(line, header)


def is_closing_total(line: Line, above: Sequence[Line], header: Header) -> bool:
    """Whether the last row holds nothing but the sums of those above.

    This covers a total with no label, and one whose label could be a balance named "Total".
    """
    amounts = [at for at in header.positions(Type.MONEY) if at in line.cells]
    is_labelled = any(map(_is_label, line.cells.values()))
    # A real row would not lack what all the others have.
    has_gap = any(
        at not in line.cells and all(at in it.cells for it in above) for at in header.columns
    )
    return (
        bool(amounts)
        and len(above) >= (1 if is_labelled else 2)
        and has_gap
        and _holds_only_amounts(line, header)
        and all(_adds_up(line, above, position) for position in amounts)
    )


def _is_label(cell: Cell) -> bool:
    if not isinstance(cell, str) or len(cell) > _LONGEST_LABEL:
        return False
    words = set(re.findall(r"[^\W\d_]+", cell.casefold()))
    others = words - _TOTAL_WORDS
    return others != words and all(it in _QUALIFIERS or currencies.is_code(it) for it in others)


def _holds_only_amounts(line: Line, header: Header) -> bool:
    return all(
        column.type is Type.MONEY or _is_label(cell) or currencies.is_code(str(cell).strip())
        for position, column in header.columns.items()
        if (cell := line.cells.get(position)) is not None
    )


def _adds_up(line: Line, above: Sequence[Line], position: int) -> bool:
    for number_format in NumberFormat:
        with suppress(CellError):
            total = sum(read_number(it.cells.get(position, 0), number_format) for it in above)
            if total == read_number(line.cells[position], number_format):
                return True
    return False
