"""Cells that stand for more than their own place: merged ones, and ditto marks."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise

from finance_portal.sheets.cells import Cell, Unreadable
from finance_portal.sheets.reading.limits import MAX_CELLS, Allowance
from finance_portal.sheets.reading.sheet import Area, Line
from finance_portal.sheets.units import NO_UNIT, split_unit

_DITTO_MARKS = {'"', '""', "''", "”", "“", "„", "〃", '-"-', "ditto", "dito", "dto.", "idem"}
_LONGEST_DITTO = 8
_NOTHING_ABOVE = Unreadable("This ditto mark has no cell in view right above it. Enter the value.")

# For a row and a position in it, the row that holds the merged cell which covers it.
Covered = dict[int, dict[int, int]]


def spread(lines: Sequence[Line], areas: Sequence[Area]) -> Covered:
    """Give each line the merged cells that reach down into it, in place of what they cover."""
    numbers = [line.number for line in lines]
    work = Allowance(MAX_CELLS, f"has more than {MAX_CELLS:,} merged cells")
    covered: Covered = {}
    for area in areas:
        inside = lines[bisect_left(numbers, area.top) : bisect_right(numbers, area.bottom)]
        if not inside:
            continue
        value = inside[0].cells.get(area.left) if inside[0].number == area.top else None
        for line in inside:
            work.spend(min(len(line.cells), area.right - area.left) + 1)
            _clear(line, area)
            if value is not None:
                line.cells[area.left] = value
                if line.number != area.top:
                    covered.setdefault(line.number, {})[area.left] = area.top
    return covered


def join_header(header: Line, lines: Sequence[Line], areas: Sequence[Area]) -> tuple[Line, range]:
    """A header that merged cells stretch over several rows, as one line; and those rows."""
    tall = [area for area in areas if area.top <= header.number <= area.bottom]
    band = range(
        min((area.top for area in tall), default=header.number),
        max((area.bottom for area in tall), default=header.number) + 1,
    )
    inside = [line for line in lines if line.number in band]
    if len(inside) == 1 or not all(isinstance(c, str) for it in inside for c in it.cells.values()):
        return header, range(header.number, header.number + 1)
    parts: dict[int, list[str]] = {}
    for line in inside:
        for position, cell in line.cells.items():
            parts.setdefault(position, []).append(str(cell))
    # A heading that spans several columns names their group. It is kept only for its unit.
    for area in areas:
        if area.top == band.start and area.right > area.left and area.left in parts:
            group = parts[area.left].pop(0) if len(parts[area.left]) > 1 else ""
            if split_unit(group)[1] != NO_UNIT:
                for position in (at for at in parts if area.left <= at <= area.right):
                    parts[position].insert(0, group)
    cells: dict[int, Cell] = {at: " ".join(dict.fromkeys(parts[at])) for at in sorted(parts)}
    return Line(header.number, cells, header.width, struck=header.struck), band


def repeat_dittos(lines: Sequence[Line]) -> list[int]:
    """Put the cell above in place of each ditto mark. Returns the rows that had one."""
    rows: dict[int, None] = {}
    for above, line in pairwise([Line(0, {}), *lines]):
        for position, cell in line.cells.items():
            if isinstance(cell, str) and len(cell) < _LONGEST_DITTO and _is_ditto(cell):
                is_adjacent = above.number == line.number - 1 and above.hidden <= line.hidden
                source = above.cells if is_adjacent else {}
                line.cells[position] = source.get(position, _NOTHING_ABOVE)
                rows[line.number] = None
    return list(rows)


def _is_ditto(text: str) -> bool:
    return text.strip().lower() in _DITTO_MARKS


def _clear(line: Line, area: Area) -> None:
    span = range(area.left, area.right + 1)
    for position in span if len(span) < len(line.cells) else [*line.cells]:
        if position in span:
            line.cells.pop(position, None)
