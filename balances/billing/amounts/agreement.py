"""For how many balances each choice in the formula agrees with the rise in Criteo's spend."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from itertools import product

from django.db.models import Exists, OuterRef, QuerySet

from ..models import Tie, Total
from ..models.report import CREDITED, GIFTED, UNBILLABLE_ROWS
from ..reports import selectors
from .comparing import margin
from .figures import NOTHING, Figures, cent

MONTHS = 3
SAMPLE = 100  # Of each kind of balance, in each month.
MOST_COLUMNS = 8
# No column's key has a space.
CREDIT, VALUE_ADD, UNBILLABLE = " credit", " value add", " unbillable"


@dataclass
class Count:
    """Of the balances that have the figure. `agree` is by how it enters the spend: -1, 0 or 1."""

    judged: int = 0
    agree: Counter[int] = field(default_factory=Counter)
    above_media: int = 0  # Where it is larger than working media, which then cannot include it.
    # Of a further column, from a sample of the report alone. Spend cannot show that it is money.
    share: Decimal | None = None  # Of working media.
    whole: bool = False  # It has only whole numbers, where working media does not.

    @property
    def best(self) -> int | None:
        """None unless one way agrees for more balances than any other."""
        (first, most), (_, next_most), *_ = [*self.agree.most_common(2), (0, 0), (0, 0)]
        return first if most > next_most else None

    @property
    def looks_like_a_count(self) -> bool:
        return self.whole or (self.share or 0) > 1

    def favours(self, sign: int, as_fee: bool) -> bool:
        """Clicks agree as well as a fee on top of spend does, and must not be billed."""
        return sign == self.best and not (as_fee and sign == 0 and self.looks_like_a_count)


def counts(months: Sequence[date], columns: Sequence[str]) -> Mapping[str, Count]:
    """A balance counts once for each month in which both ends were read."""
    found: dict[str, Count] = defaultdict(Count)
    for month in months:
        for tie, paid, unbillable in _sample(month):
            terms = {CREDIT: paid.credit, VALUE_ADD: paid.value_add}
            terms[UNBILLABLE] = unbillable.working_media
            terms |= {
                key: paid.fee(key) for key in [k for k in columns if paid.fee(k)][:MOST_COLUMNS]
            }
            terms = {key: figure for key, figure in terms.items() if figure}
            fits = _fits(tie.spent - paid.working_media, terms, tie)
            for index, (key, figure) in enumerate(terms.items()):
                found[key].judged += 1
                found[key].agree.update({signs[index] for signs in fits})
                found[key].above_media += figure > paid.working_media >= 0
    totals = [
        each
        for month in months
        for each in selectors.totals(month).order_by("balance_id", "pk")[:SAMPLE]
    ]
    for key in columns:
        pairs = [(each.further[key], each.working_media) for each in totals if key in each.further]
        if media := sum(media for _, media in pairs):
            found[key].share = round(sum(figure for figure, _ in pairs) / media, 3)
            found[key].whole = not any(f % 1 for f, _ in pairs) and any(m % 1 for _, m in pairs)
    return found


def _fits(gap: Decimal, terms: Mapping[str, Decimal], tie: Tie) -> list[tuple[int, ...]]:
    """The ways of counting the terms that come nearest to the gap, if any comes near."""
    choices = [(-1, 0, 1) if key in (CREDIT, VALUE_ADD) else (0, 1) for key in terms]
    misses = [gap]
    for signs, figure in zip(choices, terms.values(), strict=True):
        misses = [miss - sign * figure for miss in misses for sign in signs]
    if (least := min(map(abs, misses))) > margin(tie.spent, tie.currency):
        return []
    within = least + cent(tie.currency)
    return [way for way, miss in zip(product(*choices), misses, strict=True) if abs(miss) < within]


def has_value_add(month: date) -> bool:
    return _judged(selectors.rare_totals(month, GIFTED)).exists()


def _judged(totals: QuerySet[Total]) -> QuerySet[Total]:
    ties = Tie.objects.filter(month=OuterRef("month"), balance_id=OuterRef("balance_id"))
    return totals.filter(Exists(ties.filter(firm=True)))


def _sample(month: date) -> Iterator[tuple[Tie, Figures, Figures]]:
    """Credits and value add are rare, so balances that have them are sought out."""
    rare = (selectors.rare_totals(month, kind) for kind in (CREDITED, GIFTED, UNBILLABLE_ROWS))
    ids: set[str] = set()
    for totals in (*rare, selectors.totals(month)):
        judged = _judged(totals).order_by("balance_id")
        ids.update(judged.values_list("balance_id", flat=True).distinct()[:SAMPLE])
    sums: dict[tuple[str, bool], Figures] = defaultdict(lambda: NOTHING)
    for total in selectors.totals(month).filter(balance_id__in=ids):
        key = total.balance_id, total.unbillable
        sums[key] = sums[key].plus(Figures.of(total))
    for tie in Tie.objects.filter(month=month, balance_id__in=ids):
        yield tie, sums[tie.balance_id, False], sums[tie.balance_id, True]
