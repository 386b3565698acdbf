"""The result of reading a file."""

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

from finance_portal.sheets.amounts import NumberFormat, prove_number_format
from finance_portal.sheets.cells import Cell, Type
from finance_portal.sheets.dates import DateOrder, prove_date_order
from finance_portal.sheets.errors import quote
from finance_portal.sheets.reading.decoding import WESTERN
from finance_portal.sheets.reading.headers import Expected

_MOST_LISTED = 10


class Skip(StrEnum):
    """Why a row that is not empty was left out."""

    TITLE = "above the header"
    TOTALS = "totals"
    HEADER = "the header again"
    OUTSIDE = "nothing in the columns that are read"


@dataclass(frozen=True, slots=True)
class Row:
    number: int  # As the user's spreadsheet shows it.
    cells: dict[str, Cell]  # The filled cells, by column key.

    def __getitem__(self, key: str) -> Cell:
        """The raw cell; None if it is blank or the file lacks the column."""
        return self.cells.get(key)


@dataclass
class Table:
    sheet: str  # Empty for a text file.
    columns: dict[str, Expected]  # Those that the file has, by key.
    rows: list[Row]
    skipped: dict[int, Skip]  # By row number.
    ignored_columns: list[str]
    ignored_sheets: list[str] = field(default_factory=list)
    guessed_encoding: str | None = None

    @cached_property
    def number_format(self) -> NumberFormat | None:
        """What the amounts prove, if anything."""
        return prove_number_format(self._cells(Type.MONEY))

    @cached_property
    def date_order(self) -> DateOrder | None:
        """What the dates prove, if anything."""
        return prove_date_order(self._cells(Type.DATE, Type.DATETIME))

    @property
    def letters_in_doubt(self) -> bool:
        """A short Chinese file can pass for a Korean one, so only a reader can tell."""
        return self.guessed_encoding not in (None, WESTERN)

    @property
    def notes(self) -> list[str]:
        """Sentences that tell the user what was left out or assumed."""
        notes = []
        for reason in Skip:
            if numbers := [str(number) for number, why in self.skipped.items() if why is reason]:
                notes.append(f"Skipped {_listing('row', numbers)}: {reason}.")
        for noun, names in (("column", self.ignored_columns), ("sheet", self.ignored_sheets)):
            if names:
                notes.append(f"Did not read {_listing(noun, [quote(name) for name in names])}.")
        if self.guessed_encoding:
            notes.append(
                f"The file does not state its encoding, and was read as {self.guessed_encoding}. "
                "If any letters look wrong, save it as XLSX or CSV UTF-8."
            )
        return notes

    def _cells(self, *types: Type) -> list[Cell]:
        keys = [key for key, column in self.columns.items() if column.type in types]
        return [row[key] for row in self.rows for key in keys]


def _listing(noun: str, items: list[str]) -> str:
    more = f" and {len(items) - _MOST_LISTED:,} more" if len(items) > _MOST_LISTED else ""
    return f"{noun}{'s' if len(items) > 1 else ''} {', '.join(items[:_MOST_LISTED])}{more}"
