from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import Count, Exists, OuterRef, QuerySet
from django.utils import timezone

from finance_portal.accounts.access import counter, limit_of, visible
from finance_portal.users.models import User

from .models import OPEN, Batch, Change, OutsideChange, State
from .totals import Total as Total
from .totals import of_amounts

DELAYED_AFTER = timedelta(minutes=5)

totals = of_amounts


def changes(user: User | None) -> QuerySet[Change]:
    return visible(Change.objects.select_related("account", "requested_by"), user)


def batches(user: User) -> QuerySet[Batch]:
    """Only those whose every account the user may see."""
    found = Batch.objects.select_related("requested_by", "token")
    if (limit := limit_of(user)) is None:
        return found
    hidden = Change.objects.filter(batch=OuterRef("pk")).exclude(account_id__in=limit)
    return found.filter(~Exists(hidden))


def awaiting_approval(user: User) -> QuerySet[Batch]:
    awaiting = Change.objects.filter(state=State.AWAITING_APPROVAL, due_at__gt=timezone.now())
    return batches(user).filter(pk__in=awaiting.values("batch")).order_by("pk")


def to_approve(user: User) -> QuerySet[Batch]:
    if not user.is_approver:
        return Batch.objects.none()
    return awaiting_approval(user).exclude(requested_by=user).exclude(token__made_by=user)


def needing_a_person(user: User | None) -> QuerySet[Change]:
    return changes(user).filter(needs_person=True)


def in_hand(user: User) -> tuple[int, int]:
    """How many are unconfirmed, and how many were tried but wait longer than a rate limit lasts."""
    return _unconfirmed(user), _tried_since(user, timezone.now() - DELAYED_AFTER)


@counter
def _unconfirmed() -> QuerySet[Change]:
    return Change.objects.filter(state=State.UNCONFIRMED, needs_person=False)


@counter
def _tried_since(before: datetime) -> QuerySet[Change]:
    return Change.objects.filter(state=State.QUEUED, attempts__gt=0, ready_at__lt=before)


def open_changes(user: User | None, target: str) -> QuerySet[Change]:
    return changes(user).filter(target=target, state__in=OPEN).order_by("pk")


def outside_changes(user: User | None) -> QuerySet[OutsideChange]:
    return visible(OutsideChange.objects.select_related("account", "acknowledged_by"), user)


@dataclass(frozen=True)
class Progress:
    counts: list[tuple[State, int]]
    total: int
    done: int
    moving: bool


def progress(batch: Batch) -> Progress:
    found = dict(batch.changes.values_list("state").annotate(Count("pk")))
    active = batch.changes.filter(state__in=[State.QUEUED, State.SENDING, State.UNCONFIRMED])
    return Progress(
        counts=[(state, found[state]) for state in State if state in found],
        total=sum(found.values()),
        done=sum(number for state, number in found.items() if state not in OPEN),
        moving=active.filter(needs_person=False).exists(),
    )
