"""Adding up the report's figures, and rounding them once. Nothing here reads the database."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import ROUND_HALF_UP, Decimal
from functools import cache
from types import MappingProxyType
from typing import Any, NamedTuple, Self

from finance_portal.core import money

ZERO = Decimal(0)


class Figures(NamedTuple):
    working_media: Decimal = ZERO
    credit: Decimal = ZERO
    value_add: Decimal = ZERO
    # By key. Until a recipe has picked its fees, every further column that has a number.
    fees: Mapping[str, Decimal] = MappingProxyType({})

    @classmethod
    def of(cls, stored: Any) -> Self:
        """Of a total or a row."""
        return cls(stored.working_media, stored.credit, stored.value_add, stored.further)

    def __bool__(self) -> bool:
        return bool(self.working_media or self.credit or self.value_add or any(self.fees.values()))

    def plus(self, other: "Figures") -> "Figures":
        if self is NOTHING:
            return other
        keys = {**self.fees, **other.fees}
        return Figures(
            self.working_media + other.working_media,
            self.credit + other.credit,
            self.value_add + other.value_add,
            {key: self.fee(key) + other.fee(key) for key in keys},
        )

    def fee(self, key: str) -> Decimal:
        return self.fees.get(key, ZERO)

    def rounded(self, currency: str, fees: Iterable[str]) -> "Figures":
        """With each of these fees, and no other column."""
        return Figures(
            cents(self.working_media, currency),
            cents(self.credit, currency),
            cents(self.value_add, currency),
            {key: cents(self.fee(key), currency) for key in fees},
        )


NOTHING = Figures()


def added(parts: Iterable[Figures]) -> Figures:
    total = NOTHING
    for part in parts:
        total = total if part is NOTHING else total.plus(part)
    return total


@cache
def cent(currency: str) -> Decimal:
    return Decimal(1).scaleb(-money.precision(currency))


def cents(amount: Decimal, currency: str) -> Decimal:
    """A half goes away from zero, as in a spreadsheet. Adding zero drops the sign of a zero."""
    return amount.quantize(cent(currency), ROUND_HALF_UP) + ZERO


def shares(whole: Decimal, parts: Sequence[Decimal], currency: str) -> list[Decimal]:
    """The parts in whole cents that add up to `whole`, which is their sum to within a cent.

    The odd cents go to the parts that rounding moved furthest.
    """
    found = [cents(part, currency) for part in parts]
    if odd := whole - sum(found):
        step = cent(currency).copy_sign(odd)
        neediest = sorted(range(len(parts)), key=lambda n: (found[n] - parts[n]) * step)
        for index in neediest[: int(odd / step)]:
            found[index] += step
    return found


def shared_out(whole: Figures, parts: Sequence[Figures], currency: str) -> list[Figures]:
    """`shares` of each figure."""
    columns = [
        shares(getattr(whole, name), [getattr(part, name) for part in parts], currency)
        for name in ("working_media", "credit", "value_add")
    ]
    fees = {
        key: shares(fee, [part.fee(key) for part in parts], currency)
        for key, fee in whole.fees.items()
    }
    return [
        Figures(media, credit, value_add, {key: fee[index] for key, fee in fees.items()})
        for index, (media, credit, value_add) in enumerate(zip(*columns, strict=True))
    ]
