"""From a file to its rows, one at a time. It knows nothing of the database."""

import re
from collections import Counter, defaultdict, deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from decimal import Decimal
from typing import IO, NamedTuple, TypeVar

from finance_portal.core.text import count
from finance_portal.sheets.errors import CellError, SheetError
from finance_portal.sheets.reading.streaming import NotATable, Record, Stream
from finance_portal.sheets.reading.totals import has_total_label

from . import cells
from .columns import AMOUNTS, START_DATE, Columns, Unreadable, is_known, key_of

T = TypeVar("T")

MOST_ROWS = 1_000_000
MOST_RETAILERS = 100
_IDS = ("account_id", "balance_id", "campaign_id", "line_item_id")
_TOTAL_NAMES = {"total", "subtotal", "grandtotal"}
# So many rows that end with the same number of decimals show how the last should end.
_ROWS_THAT_SET_A_PATTERN = 5
_DECIMALS = re.compile(r"-?\d+[.,](\d+)")
_ISO_DAY = re.compile(r"\d{4}-\d\d-\d\d")
_HALF_A_CENT = Decimal("0.005")


class Key(NamedTuple):
    """What the rows of one total have in common."""

    account_id: str
    balance_id: str
    currency: str
    retailer: str
    unbillable: bool
    budget_model: str


class Item(NamedTuple):
    campaign_id: str
    campaign_name: str
    line_item_id: str
    line_item_name: str


class Labels(NamedTuple):
    account_name: str
    category: str
    service: str
    balance_name: str
    po_number: str
    payment_option: str


class Line(NamedTuple):
    key: Key
    item: Item
    labels: Labels
    amounts: list[Decimal]  # In the order of AMOUNTS.
    others: dict[str, str]  # The filled cells by key, with each number spelt plainly.


class Parser:
    """Iterate over it once, for its lines. What it noticed is complete after that."""

    def __init__(self, file: IO[bytes]) -> None:
        with _refusing():
            self._stream = Stream(file, knows=is_known)
            self.columns = Columns.under(self._stream.header.cells)
            places = [self.columns.known[name] for name in AMOUNTS]
            amounts = (
                cell for _, row in self._stream for at in places for cell in row[at : at + 1]
            )
            self._format = cells.number_format_of(amounts, self._stream.delimiter)
        self.figures = self.columns.may_be_figures
        self.rows = 0
        self.latest_start = ""
        self.doubts: list[str] = []
        self._retailers: set[str] = set()
        self._counts: Counter[str] = Counter()
        # Working media so far: in all, and since the last totals row, and each by currency.
        self._in_all: defaultdict[str, Decimal] = defaultdict(Decimal)
        self._in_group: defaultdict[str, Decimal] = defaultdict(Decimal)

    def __iter__(self) -> Iterator[Line]:
        endings: deque[str] = deque(maxlen=_ROWS_THAT_SET_A_PATTERN + 1)
        with _refusing():
            for record in self._stream:
                if record.cells == self._stream.header.cells:
                    continue
                row = self._whole(record)
                named = {name: row[place] for name, place in self.columns.known.items()}
                if _is_total(named):
                    self._check_total(record.number, named)
                    endings.clear()
                    continue
                if (rows := self.rows + 1) > MOST_ROWS:
                    raise Unreadable(f"A report can have up to {MOST_ROWS:,} rows.")
                self.rows = rows
                endings.append(row[-1])
                yield self._line(record.number, named, row)
        self.doubts += self._stream.doubts
        if self._stream.ends_open and _breaks_off(endings):
            raise Unreadable(
                f"The file is cut off in the last cell of row {record.number}. If that cell is "
                "whole, add a line break at the end of the file."
            )

    @property
    def notes(self) -> list[str]:
        totals, blanks = self._counts["totals"], self._counts["blanks"]
        encoding = self._stream.guessed_encoding
        found = {
            f"Left out {count(totals, 'row')} of totals.": totals,
            f"Took empty working media as zero in {count(blanks, 'row')}.": blanks,
            f"The file is not in Unicode, and was read as {encoding}. Check the names.": encoding,
        }
        return [note for note, applies in found.items() if applies]

    def _whole(self, record: Record) -> list[str]:
        row, width = [cell.strip() for cell in record.cells], len(self.columns.headers)
        if len(row) < width:
            raise Unreadable(
                f"Row {record.number} is cut off: it has {len(row)} of {width} cells. "
                "Get the whole file again."
            )
        if any(row[width:]):
            raise Unreadable(
                f"Row {record.number} has more cells than the header, so its columns are unsure."
            )
        return row[:width]

    def _line(self, number: int, named: dict[str, str], row: list[str]) -> Line:
        def read(name: str, reader: Callable[..., T], *more: object) -> T:
            try:
                return reader(named[name], *more)
            except CellError as error:
                header = self.columns.headers[self.columns.known[name]]
                raise Unreadable(f"Row {number}, {header}: {error}") from error

        def text(name: str) -> str:
            cell = named.get(name, "")
            return "" if cell in cells.NOTHING else cell.replace("\N{NO-BREAK SPACE}", " ")

        if not (account_id := read("account_id", cells.identifier)):
            raise Unreadable(f"Row {number} has no account ID, so nobody can be billed for it.")
        key = Key(
            account_id,
            read("balance_id", cells.identifier),
            read("currency", cells.currency_code),
            text("retailer"),
            read("unbillable", cells.is_unbillable),
            cells.budget_model(text("budget_model")),
        )
        self._retailers.add(key.retailer)
        if len(self._retailers) > MOST_RETAILERS:
            raise Unreadable(f"A report can name up to {MOST_RETAILERS} retailers.")
        amounts = [read(name, cells.number, key.currency, self._format) for name in AMOUNTS]
        for sums in (self._in_all, self._in_group):
            sums[key.currency] += amounts[0]
        self._counts["blanks"] += named["working_media"] in cells.NOTHING
        others = self._others(row, key.currency)
        if any(amounts):
            self.latest_start = max(self.latest_start, _iso_day(others.get(START_DATE, "")))
        item = Item(*(cells.tidy_id(text(it)) if it in _IDS else text(it) for it in Item._fields))
        return Line(key, item, Labels(*map(text, Labels._fields)), amounts, others)

    def _others(self, row: list[str], currency: str) -> dict[str, str]:
        filled = {
            k: row[at] for k, at in self.columns.others.items() if row[at] not in cells.NOTHING
        }
        for key in self.figures & filled.keys():
            try:
                filled[key] = f"{cells.number(filled[key], currency, self._format):f}"
            except CellError:
                self.figures.remove(key)
        return filled

    def _check_total(self, number: int, named: dict[str, str]) -> None:
        """It is the only sign that whole rows are missing."""
        self._counts["totals"] += 1
        sums = [
            each
            for by_currency in (self._in_all, self._in_group)
            for each in (*by_currency.values(), sum(by_currency.values()))
        ]
        self._in_group.clear()
        with suppress(CellError):
            currency = named["currency"].upper() or next(iter(self._in_all), "USD")
            stated = cells.number(named["working_media"], currency, self._format)
            agrees = any(abs(stated - each) <= _HALF_A_CENT * (self.rows + 1) for each in sums)
            if stated and self.rows and not agrees and not self.doubts:
                self.doubts.append(
                    f"Row {number} gives a total of {stated:,f}, which the rows above it do not "
                    "add up to. Some may be missing."
                )


@contextmanager
def _refusing() -> Iterator[None]:
    try:
        yield
    except NotATable as error:
        raise Unreadable(f"{error} The portal needs the report as CSV.") from error
    except SheetError as error:
        raise Unreadable(str(error)) from error


def _is_total(named: dict[str, str]) -> bool:
    """By its IDs, as an advertiser or a campaign can be called Total."""
    ids = [cell for name in _IDS if (cell := named.get(name, "")) not in cells.NOTHING]
    if not ids or any(map(has_total_label, ids)):
        return True
    names = (key_of(named.get(name, "")) for name in ("campaign_name", "line_item_name"))
    return named.get("line_item_id") == "" and not _TOTAL_NAMES.isdisjoint(names)


def _breaks_off(endings: deque[str]) -> bool:
    """Whether the last row ends with fewer decimals than each of those before it."""
    decimals = [len(found[1]) if (found := _DECIMALS.fullmatch(it)) else 0 for it in endings]
    *before, last = decimals or [0]
    return len(before) == _ROWS_THAT_SET_A_PATTERN and min(before) == max(before) > last


def _iso_day(cell: str) -> str:
    return found[0] if (found := _ISO_DAY.match(cell)) else ""
