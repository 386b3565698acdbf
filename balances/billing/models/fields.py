"""The report's figures have any number of decimals, so they are kept as text."""

import json
from decimal import Decimal
from typing import Any

from django.db import models


class ExactField(models.Field[Any, Decimal]):
    """A Decimal that is never rounded. The database can only compare it with zero."""

    def get_internal_type(self) -> str:
        return "TextField"

    def from_db_value(self, value: str | None, *args: object) -> Decimal | None:
        return None if value is None else Decimal(value)

    def get_prep_value(self, value: Any) -> str | None:
        if isinstance(value, float):
            raise TypeError("Money is never a float.")
        return None if value is None else self.as_text(Decimal(value))

    @staticmethod
    def as_text(figure: Decimal) -> str:
        return f"{figure or Decimal(0):f}"


class ExactMapField(models.Field[Any, dict[str, Decimal]]):
    """Decimals by name."""

    def get_internal_type(self) -> str:
        return "TextField"

    def from_db_value(self, value: str, *args: object) -> dict[str, Decimal]:
        return {name: Decimal(figure) for name, figure in json.loads(value).items()}

    def get_prep_value(self, value: dict[str, Decimal]) -> str:
        return self.as_text(value)

    @staticmethod
    def as_text(figures: dict[str, Decimal]) -> str:
        return json.dumps({name: f"{figure:f}" for name, figure in figures.items()})
