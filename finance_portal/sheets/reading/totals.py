"""Telling a totals row from a real one. In doubt a row is kept, to fail its checks in full view."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal

from finance_portal.sheets import currencies
from finance_portal.sheets.amounts import AMOUNT_LIMIT, likeliest_number
from finance_portal.sheets.cells import Cell, Type
from finance_portal.sheets.errors import CellError, quote
from finance_portal.sheets.reading.headers import Header
from finance_portal.sheets.reading.sheet import Line
from finance_portal.sheets.text import plain_words

_LONGEST_LABEL = 200
_TOTAL_WORD = re.compile(
    r"(?:sub|sous|grand)?tot(?:al|als|ale|ali|ales|aal|aux)|sum|somme|suma|summa|soma|razem"
    r"|(?:zwischen|gesamt|end|teil)?(?:summe|ergebnis)|(?:ins)?gesamt(?:betrag)?|合計|小計|総計|合计"
)
# A quick way past the cells that hold none of those.
_HINT = re.compile("tot|sum|som|razem|ergebnis|gesamt|計|计", re.IGNORECASE)
_QUALIFIERS = {"grand", "sub", "sous", "amount", "montant", "general", "net", "in", "row", "rows"}


def find_totals(
    lines: Sequence[Line], header: Header, removes: Callable[[Line], bool]
) -> dict[int, str]:
    """The totals rows by number, each with a warning if it disagrees with the other rows."""
    labels = {line.number: found for line in lines if (found := _labels(line))}
    may_close = _may_close([line for line in lines if line.number not in labels], header)
    if not labels and not may_close:
        return {}
    sums, judge = _Sums(header, removes), _Judge(header)
    totals: dict[int, str] = {}
    unproven: list[tuple[Line, str]] = []
    for line in lines:
        if line.number in labels:
            is_total = judge.is_total(line, labels[line.number], sums)
        else:
            is_total = line is lines[-1] and may_close and sums.agree_in_full(line)
        if not is_total:
            sums.add(line)
            judge.above = line.cells
            continue
        totals[line.number] = judge.doubt(line, sums)
        if warning := sums.disagreement(line):
            unproven.append((line, warning))
        sums.close_group()
    sums.close_group()
    # A total may also stand above its rows.
    return totals | {line.number: text for line, text in unproven if not sums.agree_below(line)}


def is_labelled_total(line: Line, header: Header) -> bool:
    """Whether the row says "Total" in a place where no real row could."""
    return line.number in find_totals([line], header, lambda _: False)


def is_closing_total(line: Line, above: Sequence[Line], header: Header) -> bool:
    """Whether the last row holds nothing but the sums of those above."""
    return find_totals([*above, line], header, lambda _: False).get(line.number) == ""


def has_total_label(cell: Cell) -> bool:
    return _beside_total(cell) is not None


class _Judge:
    """Weighs a labelled row against the real rows above it."""

    def __init__(self, header: Header) -> None:
        self._header = header
        self._others = [at for at, it in header.columns.items() if it.type is not Type.MONEY]
        self._subject = [at for at, it in header.columns.items() if it.subject]
        self._subject = self._subject or header.positions(Type.ID, Type.TEXT)
        self.above: dict[int, Cell] = {}  # The last real row.

    def is_total(self, line: Line, labels: dict[int, str], sums: "_Sums") -> bool:
        # "Alder Foods Total" is as plain as "Total" under a row of Alder Foods.
        names = {_rest(plain_words(it)) for it in self.above.values() if isinstance(it, str)}
        is_plain = not {"", *names}.isdisjoint(labels.values())
        if not labels.keys().isdisjoint(self._header.positions(Type.ID)):
            return True
        if own := self._filled(line, labels, self._subject):
            is_same = all(self.above.get(at) == line.cells[at] for at in own)
            # An advertiser may be named "Total", and then the row above says so too.
            is_new = any(self.above.get(at) != line.cells[at] for at in labels)
            return is_plain and is_same and is_new and sums.agree(line)
        if labels.keys().isdisjoint(self._subject):
            return is_plain or sums.agree(line)
        # The label stands where a name does, and a balance may be named "Total".
        return is_plain and (not self._filled(line, labels, self._others) or sums.agree(line))

    def doubt(self, line: Line, sums: "_Sums") -> str:
        """One equal row above is too little proof where the row could also be a real one."""
        if sums.rows_in_group == 1 and self._filled(line, _labels(line), self._subject):
            return f"Row {line.number} is skipped as a total, though it could be a row to send."
        return ""

    def _filled(self, line: Line, labels: dict[int, str], positions: list[int]) -> list[int]:
        filled = (at for at in positions if at in line.cells and at not in labels)
        return [at for at in filled if not _is_currency(line.cells[at])]


class _Sums:
    """Running sums of the amounts, in each way that a sheet may total them."""

    def __init__(self, header: Header, removes: Callable[[Line], bool]) -> None:
        self._positions, self._removes = header.positions(Type.MONEY), removes
        self._texts = header.positions(Type.TEXT)
        self._sums: dict[int, dict[str, Decimal]] = {at: {} for at in self._positions}
        # What each sum stood at where a group of rows began, and at each total.
        self._starts: dict[tuple[int, str], set[Decimal]] = defaultdict(lambda: {Decimal(0)})
        self._at_row: dict[int, dict[int, dict[str, Decimal]]] = {}
        self._group: dict[int, Decimal] = defaultdict(Decimal)
        self.rows_in_group = 0

    def add(self, line: Line) -> None:
        self.rows_in_group += 1
        for position, number in self._numbers(line):
            self._group[position] += number
            removes = number < 0 or self._removes(line)
            shares = {"all": number, "removed" if removes else "added": number}
            shares["net"] = -abs(number) if removes else number
            if not line.hidden:
                shares["in view"] = number
            if not line.struck:
                shares["not struck"] = number
            for at in self._texts:
                if _is_currency(cell := line.cells.get(at)):
                    shares[str(cell).strip().upper()] = number
            sums = self._sums[position]
            for way, share in shares.items():
                sums[way] = sums.get(way, 0) + share

    def close_group(self) -> None:
        for position, sums in self._sums.items():
            for way, total in sums.items():
                self._starts[position, way].add(total)
        self._group.clear()
        self.rows_in_group = 0

    def agree(self, line: Line) -> bool:
        return any(self._numbers(line)) and not self.disagreement(line)

    def agree_in_full(self, line: Line) -> bool:
        """Without a label, only the sum of every row, or of its currency's, makes a total."""
        ways = [*(str(cell).strip().upper() for cell in line.cells.values()), "net", "in view"]
        found = [
            any(self._sums[position].get(way) == number for way in ("all", *ways))
            for position, number in self._numbers(line)
        ]
        return bool(found) and all(found)

    def disagreement(self, line: Line) -> str:
        self._at_row[line.number] = {at: dict(sums) for at, sums in self._sums.items()}
        for position, number in self._numbers(line):
            sums = self._sums[position]
            if number and not self._is_span(position, sums, -number):
                above = self._group[position] if self.rows_in_group else sums.get("all", 0)
                return (
                    f"The total in row {line.number} is {quote(line.cells[position])}, but the "
                    f"rows above it add up to {above:,}. A row may be missing or mistyped."
                )
        return ""

    def agree_below(self, line: Line) -> bool:
        """Once every group is closed: whether rows from this one down add up to it."""
        then = self._at_row[line.number]
        return all(
            self._is_span(position, dict.fromkeys(("all", "net"), Decimal(0)) | then[position], n)
            for position, n in self._numbers(line)
        )

    def _is_span(self, position: int, sums: dict[str, Decimal], number: Decimal) -> bool:
        """Whether some group begins or ends `number` away from these sums."""
        return any(
            total + step in self._starts[position, way]
            for way, total in sums.items()
            for step in ((number, -number) if way in {"net", "removed"} else (number,))
        )

    def _numbers(self, line: Line) -> Iterator[tuple[int, Decimal]]:
        for position in self._positions:
            with suppress(CellError):
                if abs(number := likeliest_number(line.cells.get(position))) < AMOUNT_LIMIT:
                    yield position, number


def _may_close(lines: Sequence[Line], header: Header) -> bool:
    """Whether the last row, though it has no label, has only amounts where all others have more."""
    if len(lines) < 3:
        return False
    *above, last = lines
    return all(
        column.type is Type.MONEY or _is_currency(last.cells[at])
        for at, column in header.columns.items()
        if at in last.cells
    ) and any(at not in last.cells and all(at in it.cells for it in above) for at in header.columns)


def _labels(line: Line) -> dict[int, str]:
    """The cells that speak of a total, each with what else it says."""
    rests = ((at, _beside_total(cell)) for at, cell in line.cells.items())
    return {at: rest for at, rest in rests if rest is not None}


def _beside_total(cell: Cell) -> str | None:
    if not isinstance(cell, str) or len(cell) > _LONGEST_LABEL or not _HINT.search(cell):
        return None
    words = plain_words(cell)
    return _rest(words) if any(map(_TOTAL_WORD.fullmatch, words)) else None


def _rest(words: Sequence[str]) -> str:
    return " ".join(
        word
        for word in words
        if word not in _QUALIFIERS and not _TOTAL_WORD.fullmatch(word) and not _is_currency(word)
    )


def _is_currency(cell: Cell) -> bool:
    return isinstance(cell, str) and currencies.is_code(cell.strip())
