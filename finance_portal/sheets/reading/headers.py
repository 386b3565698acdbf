"""The columns that an upload expects, and the row that names them."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from finance_portal.sheets.cells import Cell, Type
from finance_portal.sheets.errors import SheetError, quote
from finance_portal.sheets.reading.sheet import Line

SEARCHED_LINES = 100

_LONGEST_HEADING = 100


@dataclass(frozen=True)
class Expected:
    """A column, found by its header, key or an alias in any case, spacing or punctuation.

    `type` lets the reader tell a totals row from a real one, notice an amount split at its comma,
    and prove the number format and date order. `required` is about the column, not its cells.
    """

    key: str
    header: str
    type: Type = Type.TEXT
    aliases: Sequence[str] = ()
    required: bool = False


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
                    f"Columns {_letters(first)} and {_letters(position)} in row "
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

    def header(self, line: Line) -> Header:
        found = self._match(line)
        keys = {column.key for column in found.values()}
        missing = [it for it in self._columns if it.required and it.key not in keys]
        return Header(line, found, missing)

    def _match(self, line: Line) -> dict[int, Expected]:
        names = ((position, _fold(cell)) for position, cell in line.cells.items())
        return {at: self._by_name[name] for at, name in names if name in self._by_name}


def _fold(cell: Cell) -> str:
    if not isinstance(cell, str) or len(cell) > _LONGEST_HEADING:
        return ""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", cell).casefold()))


def _letters(position: int) -> str:
    rest, last = divmod(position, 26)
    return (_letters(rest - 1) if rest else "") + chr(ord("A") + last)
