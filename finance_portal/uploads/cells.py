"""Reads the cells of one row, and gathers all that is wrong with them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import partial
from typing import TypeVar

from finance_portal.accounts.models import Account
from finance_portal.changes.kind import Caution
from finance_portal.core.text import storable
from finance_portal.sheets import currencies
from finance_portal.sheets.amounts import NumberFormat, read_amount
from finance_portal.sheets.cells import Cell
from finance_portal.sheets.dates import DateOrder, read_date
from finance_portal.sheets.errors import AmbiguousDate, AmbiguousNumber, CellError, quote
from finance_portal.sheets.reading import Expected, Row, Type
from finance_portal.sheets.text import read_text, read_word

from .report import Problem

T = TypeVar("T")

DATE = Expected("effective_on", "Date", Type.DATE, aliases=("Effective date", "Takes effect"))


@dataclass
class Spelling:
    """How one file writes numbers and dates, and whether a row was left in doubt."""

    number_format: NumberFormat | None
    date_order: DateOrder | None
    numbers_in_doubt: bool = False
    dates_in_doubt: bool = False


class Cells:
    def __init__(self, row: Row, headers: Mapping[str, str], spelling: Spelling) -> None:
        self.number = row.number
        self.problems: list[Problem] = []
        self.cautions: list[Caution] = []
        # What the row is about, once that is known.
        self.subject = ""
        self.account: Account | None = None
        self._row, self._headers, self._spelling = row, headers, spelling

    @property
    def written(self) -> str:
        cells = self._row.cells.items()
        return storable("; ".join(f"{self._headers[key]} {quote(cell)}" for key, cell in cells))

    def filled(self, *keys: str) -> bool:
        return any(key in self._row.cells for key in keys)

    def says(self, key: str, word: str) -> bool:
        return isinstance(cell := self._row[key], str) and read_word(cell) == word

    def refuse(self, key: str | None, message: str) -> None:
        self.problems.append(Problem(self._headers.get(key or "", ""), storable(message)))

    def warn(self, text: str, code: str = "") -> None:
        self.cautions.append(Caution(text, code))

    def read(self, key: str, reader: Callable[[Cell], T], *, required: bool = False) -> T | None:
        """None for a cell that is empty or has a problem."""
        if not (required or self.filled(key)):
            return None
        try:
            return reader(self._row[key])
        except CellError as error:
            self._spelling.numbers_in_doubt |= isinstance(error, AmbiguousNumber)
            self._spelling.dates_in_doubt |= isinstance(error, AmbiguousDate)
            self.refuse(key, str(error))
            return None

    def text(self, key: str) -> str:
        return self.read(key, read_text) or ""

    def day(self, key: str, *, required: bool = False) -> date | None:
        reader = partial(read_date, date_order=self._spelling.date_order)
        return self.read(key, reader, required=required)

    def amount(self, key: str, currency: str) -> Decimal | None:
        """A required amount, which the row's Currency cell must not contradict."""
        if (stated := self.text("currency")) and not currencies.fits(stated, currency):
            self.refuse("currency", f"The account is in {currency}, not in {quote(stated)}.")
        reader = partial(
            read_amount, currency=currency, number_format=self._spelling.number_format, settled=True
        )
        return self.read(key, reader, required=True)
