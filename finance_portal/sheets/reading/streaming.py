"""A table that a program wrote, read row by row in flat memory.

Unlike `read_table` it takes any length, and mends nothing: a broken quote means a broken file.
It reads every row, whatever a workbook hides, and says so in `doubts`.
"""

import codecs
import csv
import io
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from functools import partial
from itertools import islice
from typing import IO, Any, NamedTuple

from finance_portal.sheets.errors import SheetError, as_written, quote
from finance_portal.sheets.reading import WORKBOOK_STARTS, read_workbook
from finance_portal.sheets.reading.decoding import detect_encoding
from finance_portal.sheets.reading.delimited import DECLARATION, DELIMITERS
from finance_portal.sheets.reading.foreign import check_start
from finance_portal.sheets.reading.headers import SEARCHED_LINES, column_letters
from finance_portal.sheets.reading.limits import MAX_BYTES, check_size
from finance_portal.sheets.reading.sheet import Line, Sheet
from finance_portal.sheets.reading.table import listing

_BLOCK = 64 * 1024
_LONGEST_LINE = 256 * 1024
_WIDEST = 500
# A bad byte is read as a NUL, which no text has, so that its line can be named.
_AS_NUL = "finance_portal.nul"
codecs.register_error(_AS_NUL, lambda error: ("\0", getattr(error, "end", 0)))


class Record(NamedTuple):
    number: int  # As a spreadsheet shows it, from 1.
    cells: list[str]


class NotATable(SheetError):
    """The file is of another kind. The message says which, and gives no advice."""


Records = Callable[[], Iterator[Record]]


class _Reading(NamedTuple):
    """One way to read the file: a text with a delimiter, or a sheet of a workbook."""

    records: Records
    delimiter: str = ""
    sheet: Sheet | None = None
    lines: Sequence[Line] = ()

    @property
    def is_hidden(self) -> bool:
        return bool(self.sheet and self.sheet.hidden)


class Stream:
    """The header is the early row with the most headings that `knows` knows."""

    def __init__(self, file: IO[bytes], *, knows: Callable[[str], bool]) -> None:
        self._file, self._knows = file, knows
        self.guessed_encoding: str | None = None
        # Once the rows were read: whether the last has no line break, and so may be cut short.
        self.ends_open = False
        file.seek(0)
        start = file.read(_BLOCK)
        readings = self._sheets() if start.startswith(WORKBOOK_STARTS) else self._texts(start)
        found = [(*self._header_in(each.records), each) for each in readings]
        if not found:
            raise NotATable("The file is empty.")
        known, self.header, chosen = max(found, key=lambda it: (it[0], not it[2].is_hidden))
        self.delimiter, self._records = chosen.delimiter, chosen.records
        # Sentences on how what is read differs from what a person sees in the workbook.
        self.doubts = list(_out_of_view(chosen, self.header))
        if rivals := [
            quote(each.sheet.name)
            for count, _, each in found
            if each.sheet and each is not chosen and not each.is_hidden and 2 * count > known
        ]:
            self.doubts.append(f"Did not read {listing('sheet', rivals)}, with like headings.")

    def __iter__(self) -> Iterator[Record]:
        """The rows below the header that hold anything, afresh each time."""
        return (record for record in self._records() if record.number > self.header.number)

    def _header_in(self, records: Records) -> tuple[int, Record]:
        best = 0, Record(0, [])
        with suppress(_BadQuote):
            for record in islice(records(), SEARCHED_LINES):
                if (known := sum(map(self._knows, record.cells[:_WIDEST]))) > best[0]:
                    best = known, record
        return best

    def _sheets(self) -> Iterator[_Reading]:
        self._file.seek(0)
        check_size(data := self._file.read(MAX_BYTES + 1))
        for sheet in read_workbook(data):
            lines = list(sheet.lines)
            yield _Reading(partial(_records_of, lines), sheet=sheet, lines=lines)

    def _texts(self, start: bytes) -> Iterator[_Reading]:
        _check_kind(start)
        self._encoding, self.guessed_encoding = detect_encoding(self._sample(start))
        text = start.decode(self._encoding, "replace").lstrip("\ufeff")
        _check_kind(text)
        if text.strip():
            declared = DECLARATION.match(text)
            for mark in declared[1] if declared else DELIMITERS:
                yield _Reading(partial(self._delimited, mark), mark)

    def _sample(self, start: bytes) -> bytes:
        """The start, and enough lines with accents from further on, wherever they are."""
        sample = bytearray(start + self._file.readline(_BLOCK))
        while len(sample) < 4 * _BLOCK and (line := self._file.readline(_BLOCK)):
            if not line.isascii():
                sample += line
        return bytes(sample)

    def _delimited(self, delimiter: str) -> Iterator[Record]:
        number = 0
        try:
            reader = csv.reader(
                self._lines(), delimiter=delimiter, skipinitialspace=True, strict=True
            )
            for number, cells in enumerate(reader, start=1):
                if any(map(str.strip, cells)):
                    yield Record(number, cells)
        except csv.Error as error:
            raise _BadQuote(
                f'Row {number + 1} has a quotation mark (") out of place, or is cut off inside one.'
            ) from error

    def _lines(self) -> Iterator[str]:
        view = io.BufferedReader(_View(self._file), _BLOCK)
        with closing(io.TextIOWrapper(view, self._encoding, _AS_NUL, newline="")) as text:
            for number, line in enumerate(iter(partial(text.readline, _LONGEST_LINE), ""), start=1):
                if len(line) == _LONGEST_LINE:
                    raise SheetError(f"Line {number} has more than {_LONGEST_LINE:,} characters.")
                if "\0" in line:
                    raise SheetError(
                        f"Line {number} has a character that cannot be read: the file is damaged "
                        "or cut off."
                    )
                # Files that were joined have a mark at each seam, and old ones end with Ctrl-Z.
                if line := line.lstrip("\ufeff").rstrip("\x1a"):
                    self.ends_open = line[-1] not in "\r\n"
                    yield line


def _records_of(lines: list[Line]) -> Iterator[Record]:
    width = max((max(line.cells, default=0) + 1 for line in lines), default=0)
    if width > _WIDEST:
        raise SheetError(f"A sheet has more than {_WIDEST} columns.")
    for line in lines:
        yield Record(line.number, [as_written(line.cells.get(at, "")) for at in range(width)])


def _out_of_view(reading: _Reading, header: Record) -> Iterator[str]:
    if (sheet := reading.sheet) is None:
        return
    if sheet.hidden:
        yield f"Read the sheet {quote(sheet.name)}, which is hidden."
    body = [line for line in reading.lines if line.number > header.number and line.cells]
    if hidden := [str(line.number) for line in body if line.hidden]:
        yield f"Counted {listing('row', hidden)}, which the sheet hides or filters out."
    if struck := [str(line.number) for line in body if line.struck]:
        yield f"Counted {listing('row', struck)}, which the sheet strikes through."
    if sheet.layout.may_strike:
        yield "Counted any rows that a conditional format strikes through."
    if columns := [
        column_letters(at)
        for at, heading in enumerate(header.cells)
        if heading and at in sheet.layout.hidden_columns
    ]:
        yield f"Read {listing('column', columns)}, which the sheet hides."


class _BadQuote(SheetError):
    """With the wrong delimiter, a good file has these too."""


class _View(io.RawIOBase):
    """Reads a file from its start, at a position of its own, and never closes it."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file, self._position = file, 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self._file.seek(self._position)
        block = self._file.read(len(buffer))
        buffer[: len(block)] = block
        self._position += len(block)
        return len(block)


def _check_kind(start: bytes | str) -> None:
    if isinstance(start, bytes) and start.startswith(b"\x1f\x8b"):
        raise NotATable("This is a compressed file.")
    try:
        check_start(start)
    except SheetError as error:
        raise NotATable(f"{str(error).partition(', not a')[0].partition('. ')[0]}.") from error
