"""After a restore, the database no longer knows what was sent since the backup."""

from datetime import datetime
from typing import Any

from django.db.models import Q
from django.utils import timezone

from . import transitions
from .models import OPEN, Change, State


def doubt_waiting_changes(*, since: datetime) -> int:
    """Have every open change settled by reading, and none of them sent. Call inside `writing()`.

    `since` is when the backup was taken. Returns how many changes are now in doubt.
    """
    now = timezone.now()
    unfinished = Change.objects.filter(state__in=OPEN)
    # One whose date has not come cannot have been sent, but it may have been cancelled.
    early = Q(state=State.SCHEDULED, ready_at__gt=now)
    note = "The portal was restored from a backup. Check that this is still wanted."
    # A step that follows another waits for it anyway. Held, it could leave a transfer half done.
    held = list(unfinished.filter(early, follows=None))
    transitions.move(held, State.SCHEDULED, action="held", note=note, needs_person=True)

    doubted = list(unfinished.exclude(early))
    note = "The portal was restored from a backup, and may have sent it after that was taken."
    # Criteo's history may lag, so the wait for a trace starts now.
    values: dict[str, Any] = {"restored": True, "claim": None, "due_at": now, "ready_at": now}
    values |= {"action": "restored", "note": note}
    unsent = [each for each in doubted if each.sent_at is None]
    sent = [each for each in doubted if each.sent_at is not None]
    transitions.move(unsent, State.UNCONFIRMED, sent_at=since, **values)
    transitions.move(sent, State.UNCONFIRMED, **values)
    return len(doubted)
