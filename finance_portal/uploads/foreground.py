"""Does for one batch what the workers would, so that a command needs none."""

import time
from collections.abc import Callable

from finance_portal.changes import sending, settling, sweeping
from finance_portal.changes.models import OPEN, Batch, State

from . import selectors

PAUSE_SECONDS = 0.2
TURN_SECONDS = 1


def send(batch: Batch, *, patience: float, say: Callable[[str], None]) -> None:
    """Return when nothing is underway, or no change has finished for `patience` seconds."""
    total, underway = batch.changes.count(), selectors.underway().filter(batch=batch)
    finished, moved_at, excuse = 0, time.monotonic(), ""
    while underway.exists():
        sweeping.sweep()
        settling.settle_due()
        sending.send_due(batch, seconds=TURN_SECONDS)
        if (number := batch.changes.exclude(state__in=OPEN).count()) != finished:
            finished, moved_at = number, time.monotonic()
            say(f"{finished:,} of {total:,} finished")
            continue
        if time.monotonic() - moved_at >= patience:
            return
        if (first := underway.order_by("pk").first()) and excuse != first.reference:
            excuse = first.reference
            busy = "Another process has it; if that one died, it is taken over shortly."
            reason = busy if first.state == State.SENDING else first.note
            say(f"Waiting for {first.reference}. {reason}".strip())
        time.sleep(PAUSE_SECONDS)
