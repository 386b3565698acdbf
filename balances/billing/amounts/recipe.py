"""The arithmetic of a formula. Nothing here reads the database, and nothing rounds."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple, Self

from ..models import Formula
from .figures import ZERO, Figures

MANAGED_SERVICE = "managed_service"
RATES = {"demand_managed": "Demand-managed rate", MANAGED_SERVICE: "Managed-service rate"}


class Column(NamedTuple):
    """What an admin said of a further column."""

    header: str
    fee: bool = False
    billed: bool = False
    in_spend: bool = False  # Criteo's spend includes it.
    rate: str = ""  # Which of `RATES` it is charged at, if any.
    lacking: Sequence[str] = ()  # The months, as YYYY-MM, that are billed though they lack it.


@dataclass(frozen=True)
class Recipe:
    less_credit: bool = False
    less_value_add: bool = False
    credit_in_spend: bool = False
    value_add_in_spend: bool = False
    unbillable_in_spend: bool = False
    columns: Mapping[str, Column] = field(default_factory=dict)

    @classmethod
    def of(cls, formula: Formula, *, value_add_in_spend: bool = False) -> Self:
        return cls(
            formula.less_credit,
            formula.less_value_add,
            formula.credit_in_spend,
            value_add_in_spend,
            formula.unbillable_in_spend,
            {key: Column(**formula.columns[key]) for key in sorted(formula.columns)},
        )

    @cached_property
    def fees(self) -> dict[str, Column]:
        return {key: column for key, column in self.columns.items() if column.fee}

    @property
    def words(self) -> str:
        less = ["credits"] * self.less_credit + ["value add"] * self.less_value_add
        fees = [column.header for column in self.fees.values() if column.billed]
        parts = [
            f"{word} {' and '.join(them)}"
            for word, them in (("less", less), ("plus", fees))
            if them
        ]
        return ", ".join(["Working media", *parts])

    def media(self, figures: Figures) -> Decimal:
        less = figures.credit * self.less_credit + figures.value_add * self.less_value_add
        return figures.working_media - less

    def billed_fees(self, figures: Figures) -> Decimal:
        return _sum(figures, (key for key, column in self.fees.items() if column.billed))

    def to_bill(self, figures: Figures) -> Decimal:
        return self.media(figures) + self.billed_fees(figures)

    def fees_in_spend(self, figures: Figures) -> Decimal:
        return _sum(figures, (key for key, column in self.fees.items() if column.in_spend))

    def fees_on_top(self, figures: Figures, facts: "Recipe") -> Decimal:
        """The billed fees that, by `facts`, Criteo's spend leaves out, so no deposit pays them."""
        inside = {key for key, column in facts.fees.items() if column.in_spend}
        billed = (key for key, column in self.fees.items() if column.billed)
        return _sum(figures, (key for key in billed if key not in inside))

    def counted(self, figures: Figures) -> Decimal:
        """By how much these figures raise Criteo's spend."""
        free = figures.credit * self.credit_in_spend + figures.value_add * self.value_add_in_spend
        return self.media(figures) + free + self.fees_in_spend(figures)


def _sum(figures: Figures, keys: Iterable[str]) -> Decimal:
    return sum(map(figures.fee, keys), ZERO)
