"""A column that says which way each row goes."""

from dataclasses import dataclass
from enum import StrEnum


class Meaning(StrEnum):
    ADD = "add"
    REMOVE = "remove"
    SKIP = "skip"


@dataclass(frozen=True)
class Direction:
    key: str  # Of the column.
    adds: str  # What each meaning is called.
    removes: str
    adding_words: frozenset[str]  # Those that need no asking.
    removing_words: frozenset[str]
    # Of an empty cell under a known heading. Where there is one, an unknown word is just an error.
    default: Meaning | None = None

    @property
    def labels(self) -> dict[Meaning, str]:
        return dict(zip(Meaning, (self.adds, self.removes, "Leave the row out"), strict=True))

    def known(self, word: str) -> Meaning | None:
        if word in self.adding_words:
            return Meaning.ADD
        return Meaning.REMOVE if word in self.removing_words else None
