"""The columns that an upload expects, and the row that names them."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from finance_portal.sheets.cells import Cell, Type
from finance_portal.sheets.errors import SheetError, quote
from finance_portal.sheets.letters import ungarbled
from finance_portal.sheets.reading.sheet import Line
from finance_portal.sheets.units import split_unit

SEARCHED_LINES = 100

_LONGEST_HEADING = 100
# `Amount (-)` is not just `Amount`.
_MINUS = re.compile(r"\( ?[-−–] ?\)")
_FIGURE = re.compile(r"\W*\d")


@dataclass(frozen=True)
class Expected:
    """A column, found by its header, key or an alias in any case, spacing or punctuation.

    `type` lets the reader tell a totals row from a real one, notice an amount split at its comma,
    and prove the number format and date order. `required` is about the column, not its cells.
    The heading of an amount or a rate may also give a unit: `Amount (USD)`.
    """

    key: str
    header: str
    type: Type = Type.TEXT
    aliases: Sequence[str] = ()
    required: bool = False
    # The key of a required column that this one can stand in for.
    instead_of: str = ""
    # Whether it names what a row is about. A totals row leaves all such columns empty.
    subject: bool = False


@dataclass(frozen=True)
class Header:
    line: Line
    columns: dict[int, Expected]  # By position.
    missing: list[Expected]

    @property
    def extra(self) -> list[str]:
        return [str(cell).strip() for at, cell in self.line.cells.items() if at not in self.columns]

    def positions(self, *types: Type) -> list[int]:
        return [at for at, column in self.columns.items() if column.type in types]

    def check_unique(self) -> None:
        seen: dict[str, int] = {}
        for position, column in self.columns.items():
            if (first := seen.setdefault(column.key, position)) != position:
                raise SheetError(
                    f"Columns {column_letters(first)} and {column_letters(position)} in row "
                    f"{self.line.number} both mean {quote(column.header)}. Remove or rename one."
                )


class Headings:
    """Recognises the names of the expected columns."""

    def __init__(self, columns: Sequence[Expected]) -> None:
        self._columns = columns
        # A header wins over another column's alias or key.
        self._by_name = {
            _fold(name): column for column in columns for name in (column.key, *column.aliases)
        } | {_fold(column.header): column for column in columns}
        self._by_name.pop("", None)

    def count(self, line: Line) -> int:
        return len({column.key for column in self._match(line).values()})

    def likeness(self, line: Line) -> tuple[int, bool, bool, int, int]:
        """Ranks lines as the header. One known word may as well be a title, or a row's "Add"."""
        count, width = self.count(line), len(line.cells)
        if count > 1:
            return count, not line.hidden, True, 0, 0
        return 0, is_all_words(line), width > 1, count, width

    def header(self, line: Line) -> Header:
        found = self._match(line)
        keys = {key for column in found.values() for key in (column.key, column.instead_of)}
        missing = [it for it in self._columns if it.required and it.key not in keys]
        return Header(line, found, missing)

    def _match(self, line: Line) -> dict[int, Expected]:
        found = ((position, self._column(cell)) for position, cell in line.cells.items())
        return {position: column for position, column in found if column}

    def _column(self, cell: Cell) -> Expected | None:
        if not isinstance(cell, str) or len(cell) > _LONGEST_HEADING or _MINUS.search(cell):
            return None
        if column := self._by_name.get(_fold(ungarbled(cell))):
            return column
        column = self._by_name.get(_fold(split_unit(cell)[0]))
        return column if column and column.type in (Type.MONEY, Type.RATE) else None


def is_all_words(line: Line) -> bool:
    return all(isinstance(cell, str) and not _FIGURE.match(cell) for cell in line.cells.values())


def column_letters(position: int) -> str:
    rest, last = divmod(position, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)


def _fold(name: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).casefold()))
