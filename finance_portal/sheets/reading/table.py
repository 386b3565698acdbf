"""The result of reading a file."""

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

from finance_portal.sheets.amounts import NumberFormat, prove_number_format
from finance_portal.sheets.cells import Cell, Type
from finance_portal.sheets.dates import DateOrder, prove_date_order
from finance_portal.sheets.errors import quote
from finance_portal.sheets.letters import look_western
from finance_portal.sheets.reading.decoding import WESTERN
from finance_portal.sheets.reading.headers import Expected
from finance_portal.sheets.units import Unit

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
    hidden: bool = False  # By hand, by a filter or in a closed group.
    struck: bool = False  # Whether one of these cells is struck through.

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
    hidden_sheets: list[str] = field(default_factory=list)  # Among those that are ignored.
    units: dict[str, Unit] = field(default_factory=dict)  # What the headings say, by key.
    warnings: list[str] = field(default_factory=list)  # About the sheet, not about one row.
    ditto_rows: list[int] = field(default_factory=list)

    @cached_property
    def number_format(self) -> NumberFormat | None:
        """What the amounts prove, if anything."""
        return prove_number_format(self.cells(Type.MONEY))

    @cached_property
    def date_order(self) -> DateOrder | None:
        """What the dates prove, if anything."""
        return prove_date_order(self.cells(Type.DATE, Type.DATETIME))

    @cached_property
    def letters_in_doubt(self) -> bool:
        """A short Chinese file can pass for a Korean one, so only a reader can tell."""
        if self.guessed_encoding == WESTERN:
            return not look_western(it for it in self.cells(Type.TEXT) if isinstance(it, str))
        return self.guessed_encoding is not None

    @property
    def notes(self) -> list[str]:
        """Sentences that tell the user what was left out or assumed."""
        notes = []
        for reason in Skip:
            if numbers := [str(number) for number, why in self.skipped.items() if why is reason]:
                notes.append(f"Skipped {listing('row', numbers)}: {reason}.")
        if self.ditto_rows:
            rows = listing("row", [str(number) for number in self.ditto_rows])
            notes.append(f"Read the ditto marks in {rows} as the cell above.")
        for noun, names in (
            ("column", self.ignored_columns),
            ("sheet", [name for name in self.ignored_sheets if name not in self.hidden_sheets]),
            ("hidden sheet", self.hidden_sheets),
        ):
            if names:
                notes.append(f"Did not read {listing(noun, [quote(name) for name in names])}.")
        if self.guessed_encoding:
            notes.append(
                f"The file does not state its encoding, and was read as {self.guessed_encoding}. "
                "If any letters look wrong, save it as XLSX or CSV UTF-8."
            )
        return notes

    def cells(self, *types: Type) -> list[Cell]:
        keys = [key for key, column in self.columns.items() if column.type in types]
        return [row[key] for row in self.rows for key in keys]


def listing(noun: str, items: list[str]) -> str:
    more = f" and {len(items) - _MOST_LISTED:,} more" if len(items) > _MOST_LISTED else ""
    return f"{noun}{'s' if len(items) > 1 else ''} {', '.join(items[:_MOST_LISTED])}{more}"
