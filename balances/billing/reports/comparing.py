"""A version's size, against that of what it would replace."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

from django.db.models import QuerySet

from finance_portal.core import money

from ..models import Total
from .cells import ZERO

# A version waits for a person if less than this is left of a currency's working media,
LEAST_MEDIA = Fraction(2, 3)
# or of the balances.
LEAST_BALANCES = Fraction(1, 2)


def working_media(totals: QuerySet[Total]) -> dict[str, Decimal]:
    """By currency, rounded."""
    sums: defaultdict[str, Decimal] = defaultdict(Decimal)
    for currency, amount in totals.values_list("currency", "working_media").iterator():
        sums[currency] += amount
    return {currency: rounded(sums[currency], currency) for currency in sorted(sums)}


def shrinkage(before: QuerySet[Total], after: QuerySet[Total]) -> Iterator[str]:
    """The ways in which it is so much smaller that part of it may be missing."""
    left = working_media(after)
    for currency, amount in working_media(before).items():
        now = left.get(currency, ZERO)
        if amount > 0 and now < Fraction(amount) * LEAST_MEDIA:
            was, will_be = money.display(amount, currency), money.display(now, currency)
            yield f"Working media would fall from {was} to {will_be}."
    many, few = (
        each.values("account_id", "balance_id").distinct().count() for each in (before, after)
    )
    if few < many * LEAST_BALANCES:
        yield f"The number of balances would fall from {many:,} to {few:,}."


def rounded(amount: Decimal, currency: str) -> Decimal:
    return amount.quantize(Decimal(1).scaleb(-money.precision(currency)), ROUND_HALF_UP)
