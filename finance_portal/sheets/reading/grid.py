"""One sheet's cells under their headings, before it is settled what each column is."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from finance_portal.sheets.cells import Cell
from finance_portal.sheets.errors import quote
from finance_portal.sheets.reading import merges
from finance_portal.sheets.reading.headers import Expected, Headings, column_letters
from finance_portal.sheets.reading.limits import MAX_ROWS, TOO_MANY_ROWS, TooLarge
from finance_portal.sheets.reading.sheet import Line, Sheet

# Each row may have a subtotal or a remark under it.
_MOST_LINES = 2 * (MAX_ROWS + 1) + 1


class Tab(NamedTuple):
    name: str
    hidden: bool


@dataclass
class GridColumn:
    position: int
    heading: str
    # What it is called in a message or an answer: its heading, unless that is empty or shared.
    name: str
    known_as: Expected | None
    cells: list[Cell]  # The filled ones.
    hidden: bool
    struck: bool

    @property
    def letters(self) -> str:
        return column_letters(self.position)

    @property
    def title(self) -> str:
        if self.name == self.heading:
            return f"column {quote(self.heading)}"
        return f"column {self.letters} {quote(self.heading) if self.heading else ''}".strip()


@dataclass
class Grid:
    sheet: Sheet
    header: Line
    titles: list[Line]
    lines: list[Line]
    covered: merges.Covered
    ditto_rows: list[int]
    headings: Headings
    # Every sheet of the file that has something on it.
    tabs: list[Tab] = field(default_factory=list)
    # Why another sheet may be the one that is meant.
    doubt: str = ""
    guessed_encoding: str | None = None

    @classmethod
    def of(cls, sheet: Sheet, header: Line, lines: Iterable[Line], headings: Headings) -> "Grid":
        every = list(islice(lines, _MOST_LINES + 1))
        if len(every) > _MOST_LINES:
            raise TooLarge(TOO_MANY_ROWS)
        covered = merges.spread(every, sheet.layout.merged)
        header, band = merges.join_header(header, every, sheet.layout.merged)
        titles = [line for line in every if line.number < band.start and line.cells]
        body = [line for line in every if line.number >= band.stop and line.cells]
        return cls(sheet, header, titles, body, covered, merges.repeat_dittos(body), headings)

    @cached_property
    def columns(self) -> list[GridColumn]:
        """Those with a heading or a cell, from the left."""
        cells: dict[int, list[Cell]] = {position: [] for position in self.header.cells}
        for line in self.lines:
            if line.cells != self.header.cells:
                for position, cell in line.cells.items():
                    cells.setdefault(position, []).append(cell)
        texts = {at: " ".join(str(cell).split()) for at, cell in self.header.cells.items()}
        uses = Counter(text.casefold() for text in texts.values())
        known: dict[int, Expected] = self.headings.header(self.header).columns
        return [
            GridColumn(
                position=at,
                heading=(text := texts.get(at, "")),
                name=text if uses[text.casefold()] == 1 else f"Column {column_letters(at)}",
                known_as=known.get(at),
                cells=cells[at],
                hidden=at in self.sheet.layout.hidden_columns,
                struck=at in self.header.struck,
            )
            for at in sorted(cells)
        ]

    def first_lines(self, number: int) -> Sequence[Line]:
        return list(islice((line for line in self.lines if not line.hidden), number))
