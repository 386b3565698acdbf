"""Turns checked changes into rows and audit entries, ready to be stored at once."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from itertools import pairwise
from typing import NamedTuple

from finance_portal.audit import log
from finance_portal.audit.models import Entry
from finance_portal.core import origin
from finance_portal.core.ahead import Allowance
from finance_portal.core.rows import Columns, Row

from . import notices, transitions
from .foretelling import Foretold
from .models import Batch, Change, State

_EARLY, _ALL = Columns.ending_in(Change, "batch_id")


class _Ready(NamedTuple):
    made_from: object
    row: Row
    entry: log.Prepared


class Recording:
    def __init__(self, changes: Sequence[Change], now: datetime) -> None:
        self._changes, self._now = changes, now
        self._deadline = transitions.approval_deadline()
        self._ready: dict[int, _Ready] = {}
        self._events = Foretold()

    def prepare(self, positions: Iterable[int], allowance: Allowance) -> None:
        """For the changes at these positions, unless they are as they were."""
        stale = {
            position: change
            for position in positions
            for change in [self._changes[position]]
            if position not in self._ready or self._ready[position].made_from != _outcome(change)
        }
        allowance.spend(len(stale))
        changes = list(stale.values())
        for change in changes:
            if change.approvals_needed:
                change.state, change.ready_at = State.AWAITING_APPROVAL, None
            else:
                change.state, change.ready_at = transitions.cleared(change, self._now)
            change.due_at = change.ready_at or self._deadline
        self._events.prepare(changes)
        entries = log.prepare([_entry(change) for change in changes])
        ready = map(_Ready, map(_outcome, changes), _EARLY.encode(changes), entries)
        self._ready.update(zip(stale, ready, strict=True))

    def store(self, batch: Batch) -> None:
        """Call inside `writing()`, with every change prepared."""
        changes = self._changes
        ready = [self._ready[position] for position in range(len(changes))]
        _ALL.insert((*each.row, batch.pk) for each in ready)
        ids = batch.changes.order_by("pk").values_list("pk", flat=True)
        for change, key in zip(changes, ids, strict=True):
            vars(change).update(id=key, batch_id=batch.pk)
        for previous, change in pairwise(changes):
            if change.handler.completes:
                Change.objects.filter(pk=change.pk).update(follows=previous.pk)
        log.append_prepared([each.entry for each in ready])
        self._events.tell(changes)
        if changes[0].approvals_needed:
            why = next(change.why_approval for change in changes if change.grounds)
            if origin.current().source == "command line":
                why += " It was entered in their name by a command on the server."
            notices.ask_approvers(batch, why)


def _outcome(change: Change) -> object:
    """All that planning and weighing decide."""
    planned = change.subject, change.amount, change.before, change.after, change.opens_spend
    return planned, change.accepted, change.grounds, change.approvals_needed


def _entry(change: Change) -> Entry:
    note = ". ".join(filter(None, [str(State(change.state).label), change.why_approval]))
    entry = transitions.entry(change, "requested", change.requested_by, note=note)
    entry.reference = change.reference
    return entry
