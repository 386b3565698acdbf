"""A claim is one process's exclusive right to send some changes, and its record of doing so."""

import random
import uuid
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta

from django.conf import settings
from django.db.models import Exists, F, OuterRef, Q, QuerySet
from django.utils import timezone

from finance_portal.core.background import stopping
from finance_portal.core.db import writing
from finance_portal.criteo.errors import NotRun, RateLimited

from . import read_only, transitions
from .models import HOLDING, Batch, Change, State

LONGEST_RETRY_WAIT = 300
WINDOW = 100
# After so many failed tries a change shares no call, so that one bad account holds up no other.
ALONE_AFTER = 3


def lease() -> timedelta:
    """How long a sender may stay silent: a token and a call, twice over for a 401."""
    return timedelta(seconds=4 * settings.CRITEO_TIMEOUT_SECONDS + 5)


def _first_in_line(ids: Sequence[int]) -> QuerySet[Change]:
    """Those of these changes that are queued, due, and first in line for a free target."""
    ready = Change.objects.filter(
        Q(follows=None) | Q(follows__state=State.APPLIED), state=State.QUEUED
    )
    earlier = ready.filter(target=OuterRef("target"), pk__lt=OuterRef("pk"))
    holder = Change.objects.filter(target=OuterRef("target"), state__in=HOLDING)
    first = ready.filter(~Exists(earlier), ~Exists(holder), due_at__lte=timezone.now())
    return first.filter(pk__in=ids).order_by("pk")


def queue(batch: Batch | None = None) -> QuerySet[Change]:
    changes = read_only.without_paused(batch.changes.all() if batch else Change.objects.all())
    return changes.filter(state=State.QUEUED).order_by("pk")


def _candidates(batch: Batch | None, turn: Change | None) -> list[int]:
    waiting = queue(batch)
    if turn is None:
        return _first_free(waiting)
    return (
        _first_free(waiting.filter(pk__in=_in_the_way_of(turn, waiting)))
        or _first_free(waiting.filter(pk__gte=turn.pk))
        or _first_free(waiting.filter(pk__lt=turn.pk))
    )


def _in_the_way_of(change: Change, waiting: QuerySet[Change]) -> list[int]:
    earlier = waiting.filter(target=change.target, pk__lt=change.pk)
    return list(earlier.values_list("pk", flat=True)[:1])


def _first_free(waiting: QuerySet[Change]) -> list[int]:
    """Looks a window at a time. Asked about a queue of thousands, a database may weigh them all."""
    ids, after = waiting.values_list("pk", flat=True), 0
    while window := list(ids.filter(pk__gt=after)[:WINDOW]):
        if found := list(_first_in_line(window).values_list("pk", flat=True)):
            return found
        after = window[-1]
    return []


def ahead_of(change: Change) -> QuerySet[Change]:
    """What must be over before a queued change can be sent, in order."""
    earlier = Q(state=State.QUEUED, pk__lt=change.pk) | Q(state__in=HOLDING)
    return Change.objects.filter(earlier, target=change.target).order_by("pk")


def holds_target(change: Change) -> bool:
    return Change.objects.filter(pk=change.pk, state__in=HOLDING).exists()


class Claim:
    def __init__(self, changes: list[Change], token: uuid.UUID) -> None:
        self.changes = changes
        self._token = token
        self._renewed_at = timezone.now()
        self._calling = False

    @classmethod
    def take(cls, batch: Batch | None = None, *, turn: Change | None = None) -> "Claim | None":
        """Claim the next change, and as many of its batch as can share its call.

        With a `turn`, that change is next, or else the one that it waits for, or else the first
        after it that is free.
        """
        while candidates := _candidates(batch, turn):
            with writing():
                line = _first_in_line(candidates).select_related("account")
                if (first := line.first()) is None:
                    continue
                changes = [first]
                if (most := first.handler.per_call) > 1 and first.attempts < ALONE_AFTER:
                    changes = list(line.filter(batch=first.batch_id, kind=first.kind)[:most])
                token, due_at = uuid.uuid4(), timezone.now() + lease()
                transitions.move(changes, State.SENDING, action=None, claim=token, due_at=due_at)
            return cls(changes, token)
        return None

    def own(self, changes: Sequence[Change], *states: State) -> list[Change]:
        """Those that are still ours, with their state as it is now. Call inside `writing()`."""
        rows = self._rows(changes).filter(state__in=states or [State.SENDING])
        current = dict(rows.values_list("pk", "state"))
        for change in changes:
            change.state = current.get(change.pk, change.state)
        return [change for change in changes if change.pk in current]

    def keep(self) -> None:
        """Called while waiting for Criteo: renews the lease, or gives up if we are stopping."""
        if stopping.is_set() and not self._calling:
            raise NotRun("The portal was restarting.")
        now = timezone.now()
        if now - self._renewed_at > timedelta(seconds=2):
            self._renewed_at = now
            self._rows(self.changes).filter(state=State.SENDING).update(due_at=now + lease())

    def mark_sent(self, changes: Sequence[Change]) -> list[Change]:
        """The point of no return, committed before the call. Returns those to send."""
        with writing():
            ours, now = self.own(changes), timezone.now()
            for change in ours:
                change.sent_at, change.due_at = now, now + lease()
                change.save(update_fields=["sent_at", "due_at", "subject", "before", "after"])
        self._calling = True
        return ours

    def release(self, changes: Sequence[Change]) -> None:
        """Leave changes to a later claim."""
        if changes:
            with writing():
                ours, now = self.own(changes), timezone.now()
                transitions.move(ours, State.QUEUED, action=None, claim=None, due_at=now)

    def put_back(self, changes: Sequence[Change], cause: Exception) -> None:
        """Queue changes again whose call surely did not run."""
        with writing():
            for change in self.own(changes):
                transitions.move(
                    [change],
                    State.QUEUED,
                    # The first delay is worth an audit entry; a hundred in an outage are not.
                    action=None if change.attempts else "delayed",
                    note=f"{cause} Nothing was sent, and the portal will try again.",
                    due_at=_retry_at(cause, change.attempts),
                    claim=None,
                    sent_at=None,
                )
                Change.objects.filter(pk=change.pk).update(attempts=F("attempts") + 1)

    def _rows(self, changes: Sequence[Change]) -> QuerySet[Change]:
        return Change.objects.filter(pk__in=[change.pk for change in changes], claim=self._token)


def _retry_at(cause: Exception, attempts: int) -> datetime:
    soonest = timezone.now() + timedelta(seconds=0.5)
    if isinstance(cause, RateLimited):
        return max(datetime.fromtimestamp(cause.retry_at, UTC), soonest)
    wait = min(2 ** min(attempts, 10), LONGEST_RETRY_WAIT) * random.uniform(0.5, 1)
    return soonest + timedelta(seconds=wait)
