"""The types that request bodies are made of. They check form only; the rules are each kind's."""

import re
from contextlib import suppress
from datetime import date
from decimal import Decimal
from typing import Annotated, Any, ClassVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    StringConstraints,
    WithJsonSchema,
)

from finance_portal.core.text import storable

NUMBER = r"^-?[0-9]{1,15}(\.[0-9]{1,10})?$"
ID = r"^[-a-zA-Z0-9_]{1,64}$"


def _number(value: object) -> Decimal:
    if not (isinstance(value, str) and re.fullmatch(NUMBER, value)):
        raise ValueError('Send it as a string of digits, like "1250.00". A number could be rounded')
    # One spelling for each value, so that "5" and "5.00" are the same request.
    return Decimal(f"{Decimal(value).normalize() + 0:f}")


def _day(value: object) -> date:
    if isinstance(value, str) and re.fullmatch(r"[12][0-9]{3}-[0-9]{2}-[0-9]{2}", value):
        with suppress(ValueError):
            return date.fromisoformat(value)
    raise ValueError('Send a date like "2027-01-31"')


def _text(value: str) -> str:
    if storable(value) != value:
        raise ValueError("It holds a character that cannot be stored")
    return value


def _as_set(values: list[str]) -> list[str]:
    return sorted(set(values))


Number = Annotated[
    Decimal, BeforeValidator(_number), WithJsonSchema({"type": "string", "pattern": NUMBER})
]
Day = Annotated[date, BeforeValidator(_day)]
Text = Annotated[str, StringConstraints(strip_whitespace=True), AfterValidator(_text)]
FilledText = Annotated[
    str, StringConstraints(strip_whitespace=True, min_length=1), AfterValidator(_text)
]
Id = Annotated[str, StringConstraints(pattern=ID)]
Ids = Annotated[list[Id], AfterValidator(_as_set)]


class Body(BaseModel):
    model_config = ConfigDict(strict=True, extra="forbid")

    # The body's name for each field that the portal's rules call otherwise.
    renamed: ClassVar[dict[str, str]] = {}

    accept: Ids = Field([], description="The codes of the warnings that you accept.")
    effective_on: Day | None = Field(
        None,
        description="Send it when this day starts in the account's time zone, instead of at once.",
    )

    def meaning(self) -> dict[str, Any]:
        """What a key is bound to. Defaults are left out, so a field added later changes none."""
        return self.model_dump(mode="json", exclude_defaults=True)
