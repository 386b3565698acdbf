"""What a release would hold: every month that it answers for, less what was billed of it."""

import hashlib
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date

from django.db.models import Case, Max, QuerySet, Sum, When
from django.utils import timezone

from balances.statements import months

from ..models import Draft, DraftLine, DraftTotal, Loss, Release
from ..reports.calendar import end_of
from . import selectors
from .drafts import Drafts
from .selectors import CurrencyTotal
from .subtraction import NO_REPORT

# A line's number has room for three digits of the run.
MOST_RUNS = 999
# Nobody knows how many runs a restore has lost, so this many numbers are left unused.
RUNS_SKIPPED = 10


@dataclass(frozen=True)
class Plan:
    month: date
    by_hand: bool
    run: int
    drafts: list[Draft]
    billed: Collection[date]
    left_out: dict[date, str]
    waiting: bool
    why_not: str

    @property
    def number(self) -> str:
        return f"{'H' if self.by_hand else 'B'}{self.month:%y%m}-{self.run}"

    @property
    def seal(self) -> str:
        """It differs if any line, or any number, would."""
        held = [(each.month, each.digest, each.month in self.billed) for each in self.drafts]
        return hashlib.sha256(repr((self.number, held)).encode()).hexdigest()

    @property
    def caught_up(self) -> list[date]:
        """Other months that are billed for the first time."""
        passed = (each.month for each in self.drafts if each.month not in self.billed)
        return [month for month in passed if month != self.month]

    def lines(self) -> QuerySet[DraftLine]:
        """Each says whether it `corrects` a month that was billed."""
        due = DraftLine.objects.filter(draft__in=self.drafts).exclude(due=0)
        corrected = When(month__in=self.billed, then=True)
        return due.annotate(corrects=Case(corrected, default=False))

    def by_advertiser(self) -> QuerySet[DraftTotal]:
        """The same lines, added up for each month and currency."""
        return DraftTotal.objects.filter(draft__in=self.drafts).exclude(lines_due=0)

    def totals(self) -> list[CurrencyTotal]:
        by_currency = self.by_advertiser().order_by("currency").values_list("currency")
        sums = by_currency.annotate(Sum("lines_due"), Sum("debits"), Sum("due"))
        return [CurrencyTotal(key, lines, debits, net - debits) for key, lines, debits, net in sums]


def plan(month: date, stored: Drafts, *, by_hand: bool = False) -> Plan:
    answered = answered_for(month, stored, by_hand=by_hand)
    found = [stored.ready[each] for each in answered if each in stored.ready]
    drafts = [
        each
        for each in found
        if not each.why_not and (each.digest or each.month not in stored.billed)
    ]
    run, waiting = _next_run(month, by_hand=by_hand), not stored.stale.isdisjoint(answered)
    why_not = ""
    if timezone.now() < end_of(month):
        why_not = f"{months.name(month)} has not ended in every time zone."
    elif waiting:
        why_not = "The amounts are being worked out. This takes a few minutes at most."
    elif month not in stored.ready:
        why_not = f"There is no billing report for {months.name(month)} yet."
    elif stored.ready[month].why_not and month not in stored.billed:
        why_not = stored.ready[month].why_not
    elif not drafts:
        why_not = f"{months.name(month)} is billed, and there is nothing to correct."
    elif run > MOST_RUNS:
        why_not = f"It has had {MOST_RUNS} runs. Release the corrections under another month."
    left_out = {each: NO_REPORT for each in answered if each not in stored.sources}
    left_out |= {each.month: each.why_not for each in found if each.why_not}
    return Plan(month, by_hand, run, drafts, stored.billed, left_out, waiting, why_not)


def first_month() -> date | None:
    """Billing in the portal began with it. No earlier month is billed unless someone says so."""
    first = selectors.releases().first()
    return first.month if first else None


def unheeded_loss(plan: Plan) -> Loss | None:
    """A restore that may have lost a release of these very lines, and no release since."""
    loss = Loss.objects.order_by("pk").last()
    if (
        loss is None
        or plan.by_hand
        or selectors.releases().filter(at__gt=loss.restored_at).exists()
    ):
        return None
    return loss if any(end_of(each.month) <= loss.restored_at for each in plan.drafts) else None


def answered_for(month: date, stored: Drafts, *, by_hand: bool) -> list[date]:
    """The month, those that are billed, and those that billing has passed over since it began."""
    if by_hand:
        return [month]
    found = {month, *stored.billed}
    if first := first_month():
        last = max(month, selectors.releases().aggregate(last=Max("month"))["last"])
        found.update(months.span(first, last))
    return sorted(found)


def _next_run(month: date, *, by_hand: bool) -> int:
    last = Release.objects.filter(month=month, by_hand=by_hand).order_by("run").last()
    losses = Loss.objects.filter(restored_at__gte=last.at if last else end_of(month))
    return (last.run if last else 0) + RUNS_SKIPPED * losses.count() + 1
