"""An amount down to its campaigns and line items."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from ..models import Row
from .amount import Amount, Part
from .figures import ZERO, Figures, added, shared_out, shares


class Item(NamedTuple):
    id: str
    name: str
    figures: Figures
    to_bill: Decimal | None


class Campaign(NamedTuple):
    """Its line items of one part. Their figures add up to its own, and those to the amount's."""

    id: str
    name: str
    part: Part
    figures: Figures
    to_bill: Decimal | None
    items: list[Item]


def of(amounts: Sequence[Amount]) -> Iterator[tuple[Amount, list[Campaign]]]:
    rows = defaultdict(list)
    found = Row.objects.filter(total__in=[key for each in amounts for key in each.parts])
    for row in found.defer("texts"):
        rows[row.total_id].append(row)
    for amount in amounts:
        yield amount, [each for part in Part for each in _of_part(amount, part, rows)]


def _of_part(amount: Amount, part: Part, rows: Mapping[int, list[Row]]) -> Iterator[Campaign]:
    its = [row for key, where in amount.parts.items() if where == part for row in rows[key]]
    its.sort(key=attrgetter("campaign_id", "campaign_name", "line_item_name", "pk"))
    groups = [list(same) for _, same in groupby(its, attrgetter("campaign_id", "campaign_name"))]
    groups.sort(key=lambda group: group[0].campaign_name.casefold())
    exact = [list(map(Figures.of, group)) for group in groups]
    billed = amount.to_bill and (amount.to_bill if part == Part.BILLABLE else ZERO)

    def split(
        whole: Figures, to_bill: Decimal | None, parts: Sequence[Figures]
    ) -> Iterator[tuple[Figures, Decimal | None]]:
        owed: Sequence[Decimal | None] = [to_bill] * len(parts)
        if amount.recipe and to_bill is not None and part == Part.BILLABLE:
            owed = shares(to_bill, list(map(amount.recipe.to_bill, parts)), amount.currency)
        return zip(shared_out(whole, parts, amount.currency), owed, strict=True)

    sums = split(amount.rounded(part), billed, list(map(added, exact)))
    for group, parts, (figures, to_bill) in zip(groups, exact, sums, strict=True):
        items = [
            Item(row.line_item_id, row.line_item_name, *share)
            for row, share in zip(group, split(figures, to_bill, parts), strict=True)
        ]
        yield Campaign(group[0].campaign_id, group[0].campaign_name, part, figures, to_bill, items)
