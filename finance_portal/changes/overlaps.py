"""Warns a requester or an approver of other changes that they may be repeating or overlooking."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import timedelta
from decimal import Decimal

from django.db.models import QuerySet
from django.utils import timezone

from .kind import Caution
from .models import FAILED, OPEN, Change, State
from .planning import Draft

REPEAT_WINDOW = timedelta(days=1)
MOST_NAMED = 3


def warn(drafts: Sequence[Draft]) -> None:
    """Add cautions to the drafts of one batch, which may be unsaved."""
    changes = [draft.change for draft in drafts]
    if not changes:
        return
    others = Change.objects.filter(target__in={change.target for change in changes})
    if changes[0].pk:
        others = others.exclude(batch=changes[0].batch_id)
    unfinished: dict[str, list[Change]] = defaultdict(list)
    for other in others.filter(state__in=OPEN).exclude(state=State.SCHEDULED).order_by("pk"):
        unfinished[other.target].append(other)
    repeats = _repeats(changes, others)
    for draft in drafts:
        target, amount = draft.change.target, draft.change.funds
        if amount is not None:
            if repeat := repeats.get((target, amount)):
                draft.cautions.append(Caution(f"This may be a duplicate: {repeat}."))
            repeats.setdefault((target, amount), "an earlier row has the same amount")
        draft.cautions += [
            Caution(
                f"These figures leave out “{other.title}” ({other.reference}), "
                f"which is {other.get_state_display().lower()}."
            )
            for other in unfinished[target][:MOST_NAMED]
        ]


def _repeats(changes: Sequence[Change], others: QuerySet[Change]) -> dict[tuple[str, Decimal], str]:
    since = timezone.now() - REPEAT_WINDOW
    found: dict[tuple[str, Decimal], str] = {}
    for kind in {change.handler for change in changes}:
        found |= kind.moved_outside([c for c in changes if c.handler is kind], since)
    ours = others.filter(requested_at__gte=since).exclude(amount=None).exclude(state__in=FAILED)
    rows = ours.values_list("target", "amount", "requested_by__username", "reference")
    return found | {
        (target, amount): f"{name} asked for the same amount here within a day, as {reference}"
        for target, amount, name, reference in rows
    }
