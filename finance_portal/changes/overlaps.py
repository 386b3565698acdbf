"""Warns a requester or an approver of other changes that they may be repeating or overlooking."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from decimal import Decimal

from django.db.models import Q
from django.utils import timezone

from finance_portal.core import text

from . import transitions
from .kind import Caution
from .models import FAILED, OPEN, Change, State
from .planning import Draft

REPEAT_WINDOW = timedelta(days=1)
MOST_NAMED = 3


def warn(drafts: Sequence[Draft]) -> None:
    """Add cautions to the drafts of one batch, which may be unsaved."""
    changes, now = [draft.change for draft in drafts], timezone.now()
    since = now - REPEAT_WINDOW
    if not changes:
        return
    unfinished: dict[str, list[Change]] = defaultdict(list)
    alike: dict[tuple[str, Decimal], list[Change]] = defaultdict(list)
    for other in _others(changes, since=since):
        if other.state in OPEN:
            unfinished[other.target].append(other)
        alike[other.target, other.amount].append(other)
    repeats: dict[tuple[str, Decimal], str] = {}
    for kind in {change.handler for change in changes}:
        repeats |= kind.moved_outside([c for c in changes if c.handler is kind], since)
    for draft in drafts:
        change = draft.change
        if (amount := change.funds) is not None:
            key = change.target, amount
            if repeat := _repeat(change, alike[key], now) or repeats.get(key):
                draft.cautions.append(Caution(f"This may be a duplicate: {repeat}."))
            repeats.setdefault(key, "an earlier row has the same amount")
        draft.cautions += map(_left_out, unfinished[change.target][:MOST_NAMED])
        if (more := len(unfinished[change.target]) - MOST_NAMED) > 0:
            others = text.count(more, "other unfinished change")
            draft.cautions.append(Caution(f"These figures also leave out {others}."))


def _others(changes: Sequence[Change], *, since: datetime) -> Iterator[Change]:
    others = Change.objects.filter(
        Q(state__in=OPEN) | Q(requested_at__gte=since) | Q(sent_at__gte=since),
        target__in={change.target for change in changes},
    )
    if changes[0].pk:
        others = others.exclude(batch=changes[0].batch_id)
    others = others.exclude(state__in=FAILED).select_related("account", "requested_by")
    return others.order_by("pk").iterator()


def _repeat(change: Change, alike: Sequence[Change], now: datetime) -> str:
    for other in reversed(alike):
        who = other.requested_by.username
        if now - other.requested_at < REPEAT_WINDOW:
            return f"{who} asked for the same amount here within a day, as {other.reference}"
        if abs(_moves_at(other, now) - _moves_at(change, now)) < REPEAT_WINDOW:
            return f"{other.reference}, which {who} asked for, moves the same amount within a day"
    return ""


def _moves_at(change: Change, now: datetime) -> datetime:
    if change.sent_at and change.state not in OPEN:
        return change.sent_at
    return transitions.cleared(change, now)[1]


def _left_out(other: Change) -> Caution:
    state = other.get_state_display().lower()
    if other.state == State.SCHEDULED and other.effective_on:
        state += f" for {text.day(other.effective_on)}"
    return Caution(
        f"These figures leave out “{other.title}” ({other.reference}), which is {state}."
    )
