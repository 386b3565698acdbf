"""What a user has said of a file whose layout was in doubt."""

from dataclasses import dataclass, field, replace

from pydantic import TypeAdapter

from finance_portal.sheets.errors import quote
from finance_portal.sheets.reading import Grid

from .directions import Meaning
from .errors import UnreadableFile
from .registry import UploadKind
from .vocabulary import word_of

IGNORE = "ignore"


@dataclass(frozen=True)
class Answers:
    sheet: str = ""
    header_row: int | None = None
    # A field's key or `IGNORE`, by the column's heading or letter.
    columns: dict[str, str] = field(default_factory=dict)
    # A `Meaning` for each value of the direction column; "" stands for an empty cell.
    meanings: dict[str, str] = field(default_factory=dict)
    # Whether some of them were given for an earlier file with the same headings.
    remembered: bool = False
    # For a column that is ignored, the values that spoke of a removal when the user said so.
    overlooked: dict[str, list[str]] = field(default_factory=dict)

    @classmethod
    def loads(cls, text: str) -> "Answers":
        return _JSON.validate_json(text or "{}")

    def dumps(self) -> str:
        return _JSON.dump_json(self, exclude_defaults=True).decode()


_JSON = TypeAdapter(Answers)


def merged(earlier: Answers, given: Answers) -> Answers:
    """What is said now wins over what was remembered."""
    taken = set(given.columns.values()) - {IGNORE}
    columns = {name: key for name, key in earlier.columns.items() if key not in taken}
    columns, meanings = columns | given.columns, earlier.meanings | given.meanings
    is_used = (columns, meanings) != (given.columns, given.meanings)
    overlooked = earlier.overlooked | given.overlooked
    return replace(
        given, columns=columns, meanings=meanings, remembered=is_used, overlooked=overlooked
    )


def spelled_out(answers: Answers, kind: type[UploadKind], grid: Grid) -> Answers:
    """The answers with each column, field and meaning under its one proper name."""
    columns = {_name(name, grid): _key(key, kind) for name, key in answers.columns.items()}
    meanings = {word_of(word): _meaning(it, kind) for word, it in answers.meanings.items()}
    if answers.remembered:
        columns.pop("", None)
    elif "" in columns:
        unknown = next(name for name in answers.columns if not _name(name, grid))
        names = ", ".join(quote(each.name) for each in grid.columns)
        raise UnreadableFile(f"The file has no column {quote(unknown)}. It has {names}.")
    return replace(answers, columns=columns, meanings=meanings)


def _name(name: str, grid: Grid) -> str:
    wanted = " ".join(name.split()).casefold()
    by_letter = {it.letters.casefold(): it.name for it in grid.columns}
    by_name = {it.name.casefold(): it.name for it in grid.columns}
    return (by_letter | by_name).get(wanted, "")


def _key(name: str, kind: type[UploadKind]) -> str:
    keys = {word_of(n): it.key for it in kind.columns for n in (it.header, it.key)}
    if kind.direction:
        keys["direction"] = kind.direction.key
    if key := (keys | {IGNORE: IGNORE, "ignored": IGNORE}).get(word_of(name)):
        return key
    names = ", ".join([*(column.key for column in kind.columns), IGNORE])
    raise UnreadableFile(f"A column cannot be {quote(name)}. Choose from: {names}.")


def _meaning(name: str, kind: type[UploadKind]) -> str:
    word, direction = word_of(name), kind.direction
    if direction is None:
        raise UnreadableFile("This kind of upload has no direction column.")
    if meaning := Meaning.SKIP if word == Meaning.SKIP else direction.known(word):
        return meaning.value
    raise UnreadableFile(f"A value cannot mean {quote(name)}. Choose add, remove or skip.")
