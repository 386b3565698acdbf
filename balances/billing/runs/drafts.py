"""Keeping each month's subtraction stored: at once where it is small, and else in a worker."""

import hashlib
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, timedelta

from django.db.models import Max, Q, QuerySet
from django.utils import timezone

from balances.statements import bulk
from finance_portal.core import formats
from finance_portal.core.background import start_soon, stopping
from finance_portal.core.db import writing

from ..amounts.lines import Billing
from ..models import Draft, DraftLine, DraftTotal, Formula, Report
from ..reports import selectors as reports
from . import selectors, subtraction

TASK = "billing.draft"
MOST_WHILE_WAITING = 3000
MONTHS_WATCHED = 2
AT_ONCE = 2000
ABANDONED_AFTER = timedelta(hours=1)


@dataclass(frozen=True)
class Drafts:
    """Of every month that has a report or was billed. One that is `stale` may be `ready` too."""

    sources: dict[date, str]
    ready: dict[date, Draft]
    stale: frozenset[date]
    billed: frozenset[date]

    @property
    def months(self) -> list[date]:
        return sorted(self.sources)


def look(closely: Collection[date] = ()) -> Drafts:
    """A change of terms, biller or PO number takes many queries to notice. So it is noticed only
    in the months that are looked at `closely`.
    """
    covered, standing = defaultdict(list), defaultdict(list)
    for month, seal in selectors.coverings().values_list("month", "release__seal"):
        covered[month].append(seal)
    current = Report.objects.filter(state=Report.State.CURRENT).order_by("pk")
    for month, *version in current.values_list("month", "pk", "stood_at"):
        standing[month].append(version)
    formula = Formula.objects.aggregate(last=Max("at"))["last"]
    sources = {
        month: hashlib.sha256(
            repr((formula, standing[month], covered.get(month))).encode()
        ).hexdigest()
        for month in {*standing, *covered}
    }
    ready = {each.month: each for each in Draft.objects.filter(ready=True, month__in=sources)}

    def holds(draft: Draft) -> bool:
        same = draft.sources == sources[draft.month]
        return same and (draft.month not in closely or draft.stamp == Billing(draft.month).stamp)

    fresh = [month for month, draft in ready.items() if holds(draft)]
    return Drafts(sources, ready, frozenset(sources).difference(fresh), frozenset(covered))


def ask_for(first: date, closely: Collection[date] = ()) -> Drafts:
    """Works out as much as someone can wait for, this month first, and leaves the rest."""
    closely = {first, *closely}
    stored, room = look(closely), MOST_WHILE_WAITING
    if not stored.stale:
        return stored
    for month in sorted(stored.stale, key=lambda each: (each == first, each), reverse=True):
        sources = reports.totals(month), selectors.billed_lines(month)
        if (room := room - max(each[: room + 1].count() for each in sources)) < 0:
            break
        _work_out(month)
    if (stored := look(closely)).stale:
        with writing():
            # From now on it takes no close look to see that these are stale.
            left = [draft.pk for month, draft in stored.ready.items() if month in stored.stale]
            Draft.objects.filter(pk__in=left).update(sources="")
            refresh_soon()
    return stored


def refresh_soon() -> None:
    start_soon(TASK)


def refresh() -> None:
    """Older months that nobody bills are not worked out again until someone looks at them."""
    stored = look()
    watched = {*stored.billed, *stored.months[-MONTHS_WATCHED:]}
    for month in sorted(look(watched).stale, reverse=True):
        if not stopping.is_set():
            _work_out(month)
    abandoned = Q(ready=False, begun_at__lt=timezone.now() - ABANDONED_AFTER)
    _discard(Draft.objects.filter(abandoned))


def _work_out(month: date) -> None:
    """Written in small transactions, so that money can move meanwhile."""
    if month not in (stored := look([month])).stale:
        return
    billing = Billing(month)
    # The stamps come first, so that a change made while it is read leaves the draft stale.
    draft = Draft(month=month, sources=stored.sources[month], stamp=billing.stamp)
    with formats.using(formats.STANDARD):
        draft.why_not = subtraction.why_not(billing)
        lines = subtraction.lines(billing, billable=not draft.why_not)
    draft.digest, draft.begun_at = subtraction.digest(lines), timezone.now()
    with writing():
        draft.save()
    for model, records in ((DraftLine, lines), (DraftTotal, subtraction.totals(lines))):
        for record in records:
            record.draft_id = draft.pk
        for start in range(0, len(records), AT_ONCE):
            insert = bulk.prepare(model, records[start : start + AT_ONCE])
            with writing():
                insert()
    with writing():
        spent = Draft.objects.filter(month=month, ready=True).first()
        if spent and spent.pk > draft.pk:
            spent = draft
        else:
            Draft.objects.filter(month=month).update(ready=False)
            Draft.objects.filter(pk=draft.pk).update(ready=True)
    if spent:
        _discard(Draft.objects.filter(pk=spent.pk))


def _discard(found: QuerySet[Draft]) -> None:
    for draft in list(found):
        while ids := list(draft.lines.values_list("pk", flat=True)[:AT_ONCE]):
            with writing():
                DraftLine.objects.filter(pk__in=ids).delete()
        with writing():
            draft.delete()
