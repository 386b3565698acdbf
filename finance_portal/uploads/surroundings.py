"""What a sheet says outside the cells that are read, and that its user must be asked about."""

import re
from collections.abc import Iterator
from datetime import date
from itertools import pairwise

from finance_portal.sheets.cells import Type
from finance_portal.sheets.dates import possible_days
from finance_portal.sheets.errors import as_written, quote
from finance_portal.sheets.reading import Table
from finance_portal.sheets.reading.sheet import Line
from finance_portal.sheets.units import split_unit

from . import vocabulary as words
from .clues import is_negative
from .directions import Direction
from .matching import Matching
from .vocabulary import word_of

_LONGEST_TITLE = 200
# Where a title gives a scale: `(€000)`, `in thousands`.
_UNIT = re.compile(r"(?:\(|\b(?:in|en)\b) ?([^()]{1,30})", re.IGNORECASE)
_DATE = re.compile(r"(?=\b((?:\S+ ){0,2}\S*\d{2})\b)")
_LONGEST_CAPTION = 4
_TAKING_AWAY = (words.REMOVES | words.UNMAPS | words.REMOVAL_LISTS) - {"minus"}
_STARTING = words.TIMING | words.terms("from, partir")


def row_warnings(matching: Matching) -> dict[int, str]:
    """By row number: a cell that is not read, and calls its row off or gives it a unit."""
    found = {}
    for match in matching.matches:
        if match.field or match.answer:
            continue
        stops = words.STOPS | words.NO if match.sample.heading in words.GATES else words.STOPS
        if match.sample.heading in words.UNITS:
            scaled = (it for it in match.sample.cells if split_unit(str(it))[1].scale != 1)
            stops |= set(map(word_of, scaled))
        if stops.isdisjoint(match.sample.words):
            continue
        for line in matching.grid.lines:
            if word_of(cell := line.cells.get(match.column.position)) in stops:
                found[line.number] = f"This row says {quote(cell)} in {match.column.title}."
    return found


def title_currencies(matching: Matching) -> list[str]:
    units = (split_unit(_text(line))[1] for line in matching.grid.titles)
    return [mark for unit in units for mark in unit.currencies]


def warnings(matching: Matching, table: Table, today: date) -> Iterator[str]:
    yield from table.warnings
    if matching.grid.sheet.layout.may_strike:
        yield (
            "A conditional format strikes cells of this sheet through, and the portal cannot tell "
            "which. Check that no row below is struck through in your sheet."
        )
    for key, unit in table.units.items():
        if unit.scale != 1 and table.columns[key].type is Type.MONEY:
            name = table.columns[key].header
            yield f"Each {name} is multiplied by {unit.scale:,}, as its heading says."
    for line in (*matching.grid.titles, *filter(_is_caption, matching.grid.lines)):
        yield from _of_title(line, table, today)
    yield from _of_taking_away(matching, table)


def _is_caption(line: Line) -> bool:
    """Words on a line of their own, between the rows or under them."""
    if len(texts := set(line.cells.values())) != 1 or line.hidden:
        return False
    return isinstance(text := texts.pop(), str) and any(map(str.isalpha, text))


def _of_title(line: Line, table: Table, today: date) -> Iterator[str]:
    text, types = _text(line), {column.type for column in table.columns.values()}
    said = f"Row {line.number} says {quote(text)}"
    units = (split_unit(phrase) for phrase in [text, *_UNIT.findall(text)])
    if Type.MONEY in types and any(unit.scale != 1 and not rest for rest, unit in units):
        yield f"{said}, but amounts are sent as they are written."
    cells = [*line.cells.values(), *_DATE.findall(text)]
    is_later = any(day > today for cell in cells for day in possible_days(cell))
    is_dated = any(row[key] for row in table.rows for key in _keys(table, Type.DATE))
    if is_later and not is_dated and not _STARTING.isdisjoint(word_of(text).split()):
        yield f"{said}, but rows without a date of their own are sent now."


def _of_taking_away(matching: Matching, table: Table) -> Iterator[str]:
    """A sheet of refunds need not have a minus sign anywhere."""
    direction = matching.kind.direction
    if not direction or any(
        it.key == direction.key or it.instead_of for it in table.columns.values()
    ):
        return
    keys = _keys(table, Type.MONEY)
    signed = {row.number for row in table.rows if any(is_negative(row[key]) for key in keys)}
    yield from _of_sections(matching, direction, signed)
    if signed:
        return
    texts = [matching.grid.sheet.name, *map(_text, matching.grid.titles)]
    texts += [it.column.heading for it in matching.matches if it.field and it.answer]
    for text in texts:
        if _takes_away(text, direction):
            yield f"The sheet says {quote(text)}, but every row means: {direction.adds.lower()}."
            return


def _of_sections(matching: Matching, direction: Direction, signed: set[int]) -> Iterator[str]:
    """A caption such as "Removals", over rows that have no minus sign."""
    grid = matching.grid
    lines = (line for line in grid.lines if line.cells != grid.header.cells)
    for caption, line in pairwise(lines):
        if not _is_caption(caption) or _is_caption(line) or line.number in signed:
            continue
        text = _text(caption)
        if len(text.split()) <= _LONGEST_CAPTION and _takes_away(text, direction):
            yield (
                f"Row {caption.number} says {quote(text)}, "
                f"but the row under it means: {direction.adds.lower()}."
            )


def _takes_away(text: str, direction: Direction) -> bool:
    said = set(re.sub("top ups?", "topup", word_of(text)).split())
    return bool(said & _TAKING_AWAY) and not said & direction.adding_words


def _keys(table: Table, type_: Type) -> list[str]:
    return [key for key, column in table.columns.items() if column.type is type_]


def _text(line: Line) -> str:
    return " ".join(map(as_written, dict.fromkeys(line.cells.values())))[:_LONGEST_TITLE]
