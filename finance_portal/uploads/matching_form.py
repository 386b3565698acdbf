"""The step in which a user says what each column of a file is."""

from collections.abc import Mapping
from typing import Any

from django import forms

from finance_portal.core.text import count, storable
from finance_portal.sheets.errors import as_written

from .answers import IGNORE, Answers
from .matching import MOST_VALUES, Match, Matching

CHOOSE = ("", "Choose…")
ROWS_SHOWN = 5
# Past these, only the columns that are read or in doubt are offered.
COLUMNS_SHOWN = 60
_LONGEST_CELL = 40


class PlaceForm(forms.Form):
    """Where the table is. It is sent first, since the columns depend on it."""

    sheet = forms.CharField(required=False, strip=False)
    header_row = forms.IntegerField(required=False, min_value=1)


class MatchingForm(forms.Form):
    # Choosing another direction column makes its values obsolete, so the browser must not insist.
    use_required_attribute = False

    def __init__(self, matching: Matching, data: Mapping[str, Any] | None = None) -> None:
        super().__init__(data)
        self.matching = matching
        self.matches = [
            match
            for index, match in enumerate(matching.matches)
            if index < COLUMNS_SHOWN or match.field or match.doubt
        ]
        choices = [
            CHOOSE,
            (IGNORE, "Ignored"),
            *((k, f.header) for k, f in matching.fields.items()),
        ]
        for match in self.matches:
            column = match.column
            self.fields[_name(match)] = forms.ChoiceField(
                label=storable(f"{column.letters}: {_short(column.heading) or 'no heading'}"),
                choices=choices,
                initial=matching.suggestions[column.position],
                help_text=storable(match.question),
                error_messages={"required": "Choose what this column is."},
            )
        self.words: list[str] = []
        self.direction = self._direction()
        if self.direction:
            self._add_values(self.direction)

    @property
    def column_fields(self) -> list[forms.BoundField]:
        return [self[_name(match)] for match in self.matches]

    @property
    def value_fields(self) -> list[forms.BoundField]:
        return [self[self._value_name(index)] for index in range(len(self.words))]

    @property
    def first_rows(self) -> list[tuple[int, list[str]]]:
        positions = [match.column.position for match in self.matches]
        return [
            (line.number, [_short(line.cells.get(at, "")) for at in positions])
            for line in self.matching.grid.first_lines(ROWS_SHOWN)
        ]

    def answers(self) -> Answers:
        """Only what was asked or changed: a column that was harmless may not be so next time."""
        columns = {}
        for match in self.matches:
            key = self.cleaned_data[_name(match)]
            if match.doubt or key != (match.automatic.key if match.automatic else IGNORE):
                columns[match.column.name] = key
        given = {word: self.cleaned_data[self._value_name(n)] for n, word in enumerate(self.words)}
        before = self.matching.answers
        meanings = before.meanings | {word: it for word, it in given.items() if it}
        # The sheet that this page showed is thereby chosen.
        sheet = self.matching.grid.sheet.name if self.matching.grid.doubt else before.sheet
        return Answers(sheet, before.header_row, columns, meanings if self.direction else {})

    def _direction(self) -> Match | None:
        if direction := self.matching.kind.direction:
            for match in self.matches:
                if self[_name(match)].value() == direction.key:
                    return match
        return None

    def _add_values(self, match: Match) -> None:
        values, direction = self.matching.values(match), self.matching.kind.direction
        if direction is None or len(values) > MOST_VALUES:
            return
        for index, value in enumerate(values):
            self.words.append(value.word)
            name = self._value_name(index)
            self.fields[name] = forms.ChoiceField(
                label=storable(f"{value.title}, in {count(value.rows, 'row')}"),
                choices=[CHOOSE, *direction.labels.items()],
                initial=value.meaning,
                # A word that is known keeps its meaning, so only the others must be chosen.
                required=not value.meaning and self.matching.asks_meanings(match),
                error_messages={"required": "Choose what this value means."},
            )

    def _value_name(self, index: int) -> str:
        return f"value_{self.direction.column.position if self.direction else ''}_{index}"


def _name(match: Match) -> str:
    return f"column_{match.column.position}"


def _short(cell: object) -> str:
    text = as_written(getattr(cell, "shown", cell))
    return storable(text if len(text) <= _LONGEST_CELL else f"{text[:_LONGEST_CELL]}…")
