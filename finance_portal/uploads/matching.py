"""What each column of a file is: by its heading, by the user's answers, or still in doubt."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

from finance_portal.sheets.cells import Type
from finance_portal.sheets.errors import quote
from finance_portal.sheets.reading import Expected, Grid
from finance_portal.sheets.reading.grid import GridColumn
from finance_portal.sheets.reading.headers import is_all_words
from finance_portal.sheets.reading.search import no_header
from finance_portal.sheets.reading.sheet import Line
from finance_portal.sheets.reading.totals import has_total_label

from . import repeats, suggestions
from . import vocabulary as words
from .answers import IGNORE, Answers, merged, spelled_out
from .clues import Doubt, Sample, is_amount, is_negative, removals, sorts_rows
from .directions import Meaning
from .errors import UnreadableFile
from .registry import UploadKind
from .vocabulary import word_of

MOST_VALUES = 20
_SORTS_ROWS = Doubt("sorts the rows by words that the portal does not know, perhaps by direction")

# Finds the answers that were given for headings with this signature.
Recall = Callable[[str], Answers | None]


@dataclass
class Match:
    column: GridColumn
    sample: Sample
    # What it is read as without an answer, or why it needs one.
    automatic: Expected | None = None
    doubt: Doubt | None = None
    answer: str = ""
    field: Expected | None = None

    @property
    def is_open(self) -> bool:
        return bool(self.doubt and not self.answer)

    @property
    def question(self) -> str:
        title = self.column.title
        return f"{title[0].upper()}{title[1:]} {self.doubt.reason}." if self.doubt else ""


@dataclass(frozen=True)
class Value:
    """One of the values of a direction column."""

    word: str
    written: str
    rows: int
    meaning: Meaning | None

    @property
    def title(self) -> str:
        return quote(self.written) if self.word else "An empty cell"


class Matching:
    def __init__(
        self,
        kind: type[UploadKind],
        grid: Grid,
        answers: Answers,
        *,
        today: date,
        recall: Recall | None = None,
    ) -> None:
        self.kind, self.grid = kind, grid
        self.fields = {column.key: column for column in kind.columns}
        self.matches = [Match(column, Sample(column, today)) for column in grid.columns]
        self.answers = spelled_out(answers, kind, grid)
        self._match_headings()
        if recall and (earlier := recall(self.signature)):
            self.answers = merged(self._still_true(spelled_out(earlier, kind, grid)), self.answers)
        self._note_overlooked()
        for match in self.matches:
            match.answer = self.answers.columns.get(match.column.name, "")
        taken = set(self.answers.columns.values())
        for match in self.matches:
            key = match.answer or (match.automatic.key if match.automatic else "")
            match.field = self.fields.get(key) if match.answer or key not in taken else None

    @cached_property
    def signature(self) -> str:
        """The same for the same headings in any order. Hiding a column makes it another."""
        columns = [each for each in self.grid.columns if each.heading]
        return repeats.digest(
            sorted(
                (it.name.casefold(), it.heading.casefold(), it.hidden, it.struck) for it in columns
            )
        )

    @property
    def columns(self) -> dict[int, Expected]:
        return {each.column.position: each.field for each in self.matches if each.field}

    @cached_property
    def suggestions(self) -> dict[int, str]:
        """A key or `IGNORE` for each position; "" where the user must choose unaided."""
        chosen = {
            each.column.position: each.answer
            or (each.field.key if each.field else each.doubt.suggestion if each.doubt else IGNORE)
            for each in self.matches
        }
        spare = {
            each.column.position: each.sample
            for each in self.matches
            if not (each.field or each.answer) and each.doubt in (None, _SORTS_ROWS)
        }
        lacking = self._lacking(set(chosen.values()))
        if any(each.is_open and each.sample.is_numeric for each in self.matches):
            lacking = [group for group in lacking if group[0].type is not Type.MONEY]
        return chosen | suggestions.fill(lacking, spare)

    @cached_property
    def questions(self) -> list[str]:
        """All that must be answered before a row is read."""
        questions = [self.grid.doubt, *self._missing(), *self._twice()]
        questions += [each.question for each in self.matches if each.is_open]
        if (match := self._direction) and self.asks_meanings(match):
            values = self.values(match)
            if len(values) > MOST_VALUES:
                questions.append(
                    f"There are more than {MOST_VALUES} values in {match.column.title}, "
                    "which is too many for a direction."
                )
            elif unknown := [value.title for value in values if not value.meaning]:
                names = ", ".join(unknown).replace("An empty", "an empty")
                questions.append(f"Say what {names} in {match.column.title} should do.")
        return list(filter(None, questions))

    def require_header(self) -> None:
        """Refuse what no answer could mend."""
        is_unknown = not any(each.column.known_as for each in self.matches)
        if is_unknown and (len(self.matches) < 2 or not is_all_words(self.grid.header)):
            raise UnreadableFile(str(no_header(self.kind.columns)))
        if not self.grid.lines and len(self.grid.tabs) < 2:
            raise UnreadableFile("There are no rows under the header.")

    def asks_meanings(self, match: Match) -> bool:
        direction = self.kind.direction
        is_known = match.column.known_as is match.field
        return bool(direction and not (direction.default and is_known))

    def values(self, match: Match) -> list[Value]:
        """Those that a column has in rows with something to send, were it the direction."""
        found: dict[str, list[str]] = defaultdict(list)
        for line in filter(self._is_entered, self.grid.lines):
            cell = line.cells.get(match.column.position)
            found[word_of(cell)].append(str(cell))
        if [*found] == [""]:
            return []
        return [Value(word, it[0], len(it), self.meaning(word)) for word, it in found.items()]

    def meaning(self, word: str) -> Meaning | None:
        if word in self.answers.meanings:
            return Meaning(self.answers.meanings[word])
        return self.kind.direction.known(word) if self.kind.direction else None

    def removes(self, line: Line) -> bool:
        """Whether the row takes money away though its amount has no minus sign."""
        match = self._direction
        cell = line.cells.get(match.column.position) if match else None
        return bool(match) and self.meaning(word_of(cell)) is Meaning.REMOVE

    @property
    def explanation(self) -> list[str]:
        """How the file was read, wherever its own headings do not say so."""
        parts = [f"Sheet {quote(self.answers.sheet)} is read."] if self.answers.sheet else []
        if self.answers.header_row:
            parts.append(f"The header is in row {self.answers.header_row}.")
        for each in self.matches:
            if each.answer or (each.field and word_of(each.field.header) != each.sample.heading):
                state = "Hidden" if each.column.hidden else "Struck" if each.column.struck else ""
                title = f"{state} {each.column.title}".strip()
                use = f"read as {each.field.header}" if each.field else "ignored"
                parts.append(f"{title[0].upper()}{title[1:]} is {use}.")
        if (match := self._direction) and self.kind.direction and self.answers.meanings:
            labels = self.kind.direction.labels
            values = (value for value in self.values(match) if value.meaning)
            parts += [
                f"{it.title} means: {labels[it.meaning].lower()}." for it in values if it.meaning
            ]
        return parts

    @cached_property
    def _direction(self) -> Match | None:
        key = self.kind.direction.key if self.kind.direction else None
        return next((it for it in self.matches if it.field and it.field.key == key), None)

    def _is_entered(self, line: Line) -> bool:
        if line.cells == self.grid.header.cells:
            return False
        subjects, amounts = self._likely_positions
        named = (line.cells[at] for at in subjects if at in line.cells)
        is_named = not subjects or any(
            not has_total_label(it) or self._has_direction(line) for it in named
        )
        return is_named and (not amounts or any(at in line.cells for at in amounts))

    def _has_direction(self, line: Line) -> bool:
        return bool(self._direction and self._direction.column.position in line.cells)

    @cached_property
    def _likely_positions(self) -> tuple[list[int], list[int]]:
        """Of the columns that say what a row is about, and of its amounts."""
        fields = {
            at: self.fields[key] for at, key in self.suggestions.items() if key in self.fields
        }
        return (
            [at for at, it in fields.items() if it.subject],
            [at for at, it in fields.items() if it.type is Type.MONEY],
        )

    @cached_property
    def _removals(self) -> dict[str, set[str]]:
        """By the name of each column in doubt, its values that speak of a removal."""
        if not (direction := self.kind.direction):
            return {}
        return {it.column.name: removals(it.sample, direction) for it in self.matches if it.doubt}

    def _still_true(self, earlier: Answers) -> Answers:
        """Whoever ignored a column of "Display" and "Search" has said nothing of its "Refund"."""
        news = {
            name
            for name, found in self._removals.items()
            if not found.issubset(earlier.overlooked.get(name, ()))
        }
        columns = {n: key for n, key in earlier.columns.items() if key != IGNORE or n not in news}
        return replace(earlier, columns=columns)

    def _note_overlooked(self) -> None:
        before = self.answers.overlooked
        noted = {
            name: sorted({*found, *before.get(name, ())})
            for name, found in self._removals.items()
            if found and self.answers.columns.get(name) == IGNORE
        }
        self.answers = replace(self.answers, overlooked=before | noted)

    def _match_headings(self) -> None:
        claims: dict[str, list[Match]] = defaultdict(list)
        ours = {column.header for column in self.kind.template.columns}
        for match in self.matches:
            if _is_bygone(match):
                continue
            if match.column.known_as:
                claims[match.column.known_as.key].append(match)
            elif match.column.heading not in ours:
                found = filter(None, (clue(match.sample) for clue in self.kind.clues))
                match.doubt = next(found, None) or self._takes_turns(match) or self._sorts(match)
        for key, rivals in claims.items():
            field = self.fields[key]
            rivals = [each for each in rivals if each.column.cells] or rivals[:1]
            # Beside the template's own column of text, another name for it is a remark.
            exact = [each for each in rivals if each.sample.heading == word_of(field.header)]
            is_direction = self.kind.direction and self.kind.direction.key == key
            if len(exact) == 1 and field.type is Type.TEXT and not is_direction:
                rivals = exact
            for match in rivals:
                match.doubt = _doubt_of_known(match, field, rivals)
                match.automatic = None if match.doubt else field

    def _sorts(self, match: Match) -> Doubt | None:
        direction = self.kind.direction
        is_possible = direction and sorts_rows(match.sample, direction, self._rows)
        return _SORTS_ROWS if is_possible and not self._says_which_way else None

    @cached_property
    def _rows(self) -> int:
        """About how many have something to send. A total or a caption leaves columns empty."""
        known = [it.position for it in self.grid.columns if it.known_as]
        lines = ([line.cells[at] for at in known if at in line.cells] for line in self.grid.lines)
        return sum(len(cells) > 1 and not any(map(has_total_label, cells)) for cells in lines)

    @cached_property
    def _says_which_way(self) -> bool:
        """Whether the known columns do, by a direction, a side of their own or a minus sign."""
        key = self.kind.direction.key if self.kind.direction else None
        return any(
            field.key == key
            or field.instead_of
            or (field.type is Type.MONEY and any(map(is_negative, match.sample.cells)))
            for match in self.matches
            if (field := match.column.known_as) and match.sample.cells
        )

    def _takes_turns(self, match: Match) -> Doubt | None:
        """In any language, numbers in just the rows that have no amount are the other side's."""
        known = ((it.position, it.known_as) for it in self.grid.columns if it.cells)
        amounts = [position for position, field in known if field and field.type is Type.MONEY]
        if not amounts or not match.sample.is_numeric:
            return None
        filled = (
            line.cells
            for line in self.grid.lines
            if is_amount(line.cells.get(match.column.position))
            and not any(map(has_total_label, line.cells.values()))
        )
        has_amount = (any(is_amount(cells.get(at)) for at in amounts) for cells in filled)
        if next(has_amount, True) or any(has_amount):
            return None
        return Doubt("has numbers in just the rows that have no amount")

    def _lacking(self, keys: set[str]) -> list[list[Expected]]:
        """The groups of fields of which the file needs one, and has none."""
        keys = keys | {self.fields[key].instead_of for key in keys if key in self.fields}
        groups = [*([it.key] for it in self.kind.columns if it.required), *self.kind.one_of]
        return [[self.fields[key] for key in group] for group in groups if keys.isdisjoint(group)]

    def _missing(self) -> Iterator[str]:
        keys = {field.key for field in self.columns.values()}
        keys |= {it.column.known_as.key for it in self.matches if it.is_open and it.column.known_as}
        row = self.grid.header.number
        if not keys:
            yield f"No header row was recognised. Say what the columns in row {row} are."
            return
        for group in self._lacking(keys):
            names = " or ".join(quote(field.header) for field in group)
            yield f"The header in row {row} has no {names} column."

    def _twice(self) -> Iterator[str]:
        seen: dict[str, Match] = {}
        for match in self.matches:
            if match.field and (first := seen.setdefault(match.field.key, match)) is not match:
                letters = f"{first.column.letters} and {match.column.letters}"
                yield f"Columns {letters} cannot both be {quote(match.field.header)}."


def _is_bygone(match: Match) -> bool:
    """A bare "Datum" with no day ahead says when its rows were written, not when they are due."""
    sample = match.sample
    return sample.heading in words.BARE_DATES and sample.is_dated and not sample.has_later_date


def _doubt_of_known(match: Match, field: Expected, rivals: Sequence[Match]) -> Doubt | None:
    column = match.column
    if column.cells and (column.hidden or column.struck):
        state = "hidden" if column.hidden else "struck through"
        return Doubt(f"is {state}, and would be read as {quote(field.header)}")
    if len(rivals) > 1:
        other = next(each for each in rivals if each is not match).column
        return Doubt(f"means {quote(field.header)}, and so does {other.title}")
    # "Remove" heads amounts in one sheet, and ticks in another.
    if field.instead_of and column.cells and not match.sample.is_numeric:
        is_blank = match.sample.words <= {"-"}
        return None if is_blank else Doubt("does not seem to hold amounts")
    return None
