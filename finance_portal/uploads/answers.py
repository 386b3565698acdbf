"""What a user has said of a file whose layout was in doubt."""

from dataclasses import dataclass, field

from pydantic import TypeAdapter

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

    @classmethod
    def loads(cls, text: str) -> "Answers":
        return _JSON.validate_json(text or "{}")

    def dumps(self) -> str:
        return _JSON.dump_json(self, exclude_defaults=True).decode()


_JSON = TypeAdapter(Answers)
