"""Reads the cells of one row, and gathers all that is wrong with them."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import partial
from typing import TypeVar

from finance_portal.accounts.models import Account
from finance_portal.changes.kind import Caution
from finance_portal.core.text import storable
from finance_portal.sheets import currencies
from finance_portal.sheets.amounts import (
    NumberFormat,
    bare_rate,
    has_two_readings,
    hides_digits,
    is_dash,
    read_amount,
    read_rate,
)
from finance_portal.sheets.cells import Cell, Figure
from finance_portal.sheets.dates import DateOrder, read_date
from finance_portal.sheets.errors import AmbiguousDate, AmbiguousNumber, CellError, quote
from finance_portal.sheets.reading import Expected, Row, Type
from finance_portal.sheets.text import read_code, read_text, read_word
from finance_portal.sheets.units import NO_UNIT, Unit

from .directions import Meaning
from .report import Problem
from .vocabulary import word_of

T = TypeVar("T")

# The code of a warning that the sheet may not mean what is read from it.
AS_SHOWN = "as_shown"
# From here up, a bare fraction is as likely to be meant as percents: 0.5 for half of one.
_DOUBTFUL_FRACTION = Decimal("0.25")

DATE = Expected(
    "effective_on",
    "Date",
    Type.DATE,
    aliases=(
        *("Effective date", "Takes effect", "Effective", "Effective from", "Value date"),
        *("Scheduled date", "Scheduled for", "Valid from"),
        *("Date d'effet", "Date de valeur", "Date de prise d'effet", "Date d'exécution"),
        *("Datum", "Gültig ab", "Wirksam ab", "Wertstellung", "Valutadatum", "Ausführungsdatum"),
    ),
)
CURRENCY = Expected(
    "currency",
    "Currency",
    aliases=(
        *("Ccy", "Currency code", "Account currency", "Devise", "Monnaie", "Währung"),
        *("Moneda", "Divisa", "Waluta"),
    ),
)


@dataclass
class Spelling:
    """How one file writes numbers and dates, and whether a row was left in doubt."""

    number_format: NumberFormat | None
    date_order: DateOrder | None
    numbers_in_doubt: bool = False
    dates_in_doubt: bool = False
    # Whether the user chose the number format. What other rows prove is a weaker reason.
    is_picked: bool = False
    units: Mapping[str, Unit] = field(default_factory=dict)
    # The keys of the rates that some row gives as a bare number of percents.
    in_percents: Collection[str] = ()
    title_currencies: Collection[str] = ()
    meaning: Callable[[str], Meaning | None] = lambda word: None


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

    def raw(self, key: str) -> Cell:
        return self._row[key]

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

    def wording(self, key: str) -> str:
        """Text to be sent. Excel makes a date of `March 2027`, and keeps no trace of the words."""
        text = self.text(key)
        if isinstance(self._row[key], date):
            self.warn(f"{self._headers[key]} holds a date, and is sent as {quote(text)}.", AS_SHOWN)
        return text

    def code(self, key: str) -> str:
        return self.read(key, read_code) or ""

    def meaning(self, key: str) -> Meaning | None:
        """Of the row's direction, if its word is known or was explained."""
        return self._spelling.meaning(word_of(self._row[key]))

    def rate(self, key: str) -> Decimal | None:
        unit = self._spelling.units.get(key, NO_UNIT)
        number = None if unit.percent else bare_rate(self._row[key])
        if number and 0 < number < 1:
            written = quote(self._row[key])
            if key in self._spelling.in_percents:
                self.refuse(key, f"Other rows give percents, and {written} is no whole one.")
                return None
            if number >= _DOUBTFUL_FRACTION:
                self.warn(f"{written} is read as {number:.0%}.", AS_SHOWN)
        return self.read(key, partial(read_rate, unit=unit))

    def day(self, key: str, *, required: bool = False) -> date | None:
        reader = partial(read_date, date_order=self._spelling.date_order)
        return self.read(key, reader, required=required)

    def amount(self, key: str, currency: str) -> Decimal | None:
        """A required amount, which the row's Currency cell must not contradict."""
        if (stated := self.text("currency")) and not currencies.fits(stated, currency):
            self.refuse("currency", f"The account is in {currency}, not in {quote(stated)}.")
        cell, spelling = self._row[key], self._spelling
        if is_dash(cell):
            return Decimal(0).scaleb(-currencies.decimals(currency))
        unit = spelling.units.get(key, NO_UNIT)
        # Where three decimals are real, another row's spelling is no reason to read 1,250 so.
        takes_format = spelling.is_picked or currencies.decimals(currency) < 3
        reader = partial(
            read_amount,
            currency=currency,
            number_format=spelling.number_format if takes_format else None,
            settled=spelling.is_picked,
            unit=unit,
        )
        if (amount := self.read(key, reader, required=True)) is not None:
            self._warn_of_amount(cell, amount, currency, is_stated=bool(stated or unit.currencies))
        return amount

    def _warn_of_amount(
        self, cell: Cell, amount: Decimal, currency: str, *, is_stated: bool
    ) -> None:
        if isinstance(cell, Figure) and hides_digits(cell):
            self.warn(f"The cell shows {quote(cell.shown)}, but holds {quote(cell)}.", AS_SHOWN)
        if abs(amount) < 1000 and currencies.decimals(currency) < 3 and has_two_readings(cell):
            self.warn(f"In the chosen number format, {quote(cell)} is only {amount}.", AS_SHOWN)
        marks = () if is_stated else self._spelling.title_currencies
        if marks and not any(currencies.fits(mark, currency) for mark in marks):
            self.warn(f"The title says {', '.join(marks)}, and this is in {currency}.", AS_SHOWN)
