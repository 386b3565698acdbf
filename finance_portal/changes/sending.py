"""Look, check, send once, record. Browsers, workers and commands all come through `send`."""

import logging
import time
from collections.abc import Callable, Sequence
from typing import Any

from django.db import DatabaseError, transaction
from django.utils import timezone

from finance_portal.connection.clients import Caller, connect
from finance_portal.core.background import stopping
from finance_portal.core.db import writing
from finance_portal.criteo.client import Criteo
from finance_portal.criteo.errors import CriteoError, NotRun, Refused, UnreadableReply

from . import last_check, settling, transitions, turns
from .claims import ALONE_AFTER, Claim
from .kind import Outcome
from .models import Batch, Change, State

logger = logging.getLogger(__name__)

# A transfer's two steps are still sent while the user waits; anything larger goes to a worker.
MOST_IN_A_REQUEST = 2
WORKER_TURN_SECONDS = 60


def dispatch(batch: Batch) -> None:
    """Send a small batch now, for a user who is waiting, and leave the rest to the workers."""
    if batch.changes.count() <= MOST_IN_A_REQUEST:
        try:
            while claim := Claim.take(batch):
                send(claim, Caller.PERSON)
        except DatabaseError:
            # The change is on record and the sweep will find it, so its page tells the truth.
            logger.exception("Sending batch %s was interrupted.", batch.pk)
            return
    if batch.changes.filter(state=State.QUEUED).exists():
        transitions.wake_sender()


def send_due(
    batch: Batch | None = None,
    *,
    seconds: float = WORKER_TURN_SECONDS,
    progress: Callable[[], None] = lambda: None,
) -> None:
    """Send whatever is next in line until nothing is, or time is up."""
    deadline, claims = time.monotonic() + seconds, turns.claims(batch)
    while not stopping.is_set() and time.monotonic() < deadline and (claim := next(claims, None)):
        send(claim, Caller.BACKGROUND)
        progress()


def send(claim: Claim, caller: Caller) -> None:
    if transaction.get_connection().in_atomic_block:
        raise AssertionError("A rollback must never erase the record of a call.")
    changes = claim.changes
    try:
        criteo = connect(caller, while_waiting=claim.keep)
        changes[0].handler.look(criteo, changes)
        with writing():
            drafts = last_check.passing(claim.own(changes))
    except CriteoError as error:
        if isinstance(error, Refused) or _is_stranded(changes[0], error):
            refusal = Outcome(State.REFUSED, f"{error} Nothing was sent.")
            _record(claim, changes, [refusal] * len(changes), error.trace_id)
        else:
            claim.put_back(changes, error)
        return
    except Exception:
        logger.exception("Checking %s failed.", changes[0])
        claim.put_back(changes, NotRun("The portal met an error of its own."))
        return
    if not drafts:
        return
    # One write for each look: a second would act on values that have had time to change.
    payload = drafts[0].payload
    claim.release([draft.change for draft in drafts if draft.payload != payload])
    if marked := claim.mark_sent([draft.change for draft in drafts if draft.payload == payload]):
        _write(claim, criteo, marked, payload)


def _is_stranded(change: Change, error: CriteoError) -> bool:
    """Nobody can cancel a step that completes another, so it must not wait on nonsense for ever."""
    limit = timezone.now() - transitions.LATEST_UNASKED
    late = change.ready_at is not None and change.ready_at < limit
    tried = change.attempts >= ALONE_AFTER
    return change.handler.completes and late and tried and isinstance(error, UnreadableReply)


def _write(claim: Claim, criteo: Criteo, changes: list[Change], payload: Any) -> None:
    try:
        outcomes = changes[0].handler.write(criteo, changes, payload)
        trace_id = criteo.transport.trace_id
    except NotRun as error:
        claim.put_back(changes, error)
        return
    except CriteoError as error:
        state = State.REFUSED if isinstance(error, Refused) else State.UNCONFIRMED
        outcomes, trace_id = [Outcome(state, str(error))] * len(changes), error.trace_id
    except Exception:
        logger.exception("Sending %s failed.", changes[0])
        unknown = Outcome(State.UNCONFIRMED, "The portal met an error of its own while sending.")
        outcomes, trace_id = [unknown] * len(changes), ""
    _record(claim, changes, outcomes, trace_id)


def _record(
    claim: Claim, changes: Sequence[Change], outcomes: Sequence[Outcome], trace_id: str
) -> None:
    with writing():
        # If we were slow, the sweep has taken over. A clear answer is still the best evidence.
        ours = claim.own(changes, State.SENDING, State.UNCONFIRMED, State.NOT_APPLIED)
        for change, outcome in zip(changes, outcomes, strict=True):
            if change not in ours:
                continue
            if change.state == State.NOT_APPLIED:
                if outcome.state == State.APPLIED:
                    settling.turned_up(change, ["Criteo's answer came late, and was a yes."])
                continue
            _store(change, outcome)
            unanswered = outcome.state in (State.UNCONFIRMED, State.NOT_APPLIED)
            transitions.move(
                [change],
                outcome.state,
                note=outcome.note,
                trace_id=trace_id,
                due_at=settling.next_check(change, timezone.now()) if unanswered else None,
                **{name: getattr(change, name) for name in ("subject_id", "before", "after")},
            )


def _store(change: Change, outcome: Outcome) -> None:
    try:
        with transaction.atomic():
            outcome.store()
    except Exception:
        if not change.handler.writes_to_criteo:
            raise
        # Criteo has acted. A mirror that lags until the next refresh must not hide that.
        logger.exception("The result of %s could not be mirrored.", change)
