"""The only code that changes a change's state. It audits, and tells webhooks, as it does."""

from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from typing import Any

from django.conf import settings
from django.utils import timezone

from finance_portal.audit import log
from finance_portal.audit.models import Entry
from finance_portal.core import money, text
from finance_portal.core.background import start_soon
from finance_portal.core.dates import midnight
from finance_portal.users.models import User

from . import events, notices
from .models import FAILED, OPEN, WAITING, Change, State

LATEST_UNASKED = timedelta(days=1)

_NEXT = {
    State.AWAITING_APPROVAL: {State.SCHEDULED, State.QUEUED, State.DECLINED, State.CANCELLED},
    State.SCHEDULED: {State.SCHEDULED, State.QUEUED, State.CANCELLED},
    State.QUEUED: {State.SCHEDULED, State.SENDING, State.CANCELLED},
    State.SENDING: {
        State.APPLIED,
        State.AWAITING_APPROVAL,
        State.NOT_APPLIED,
        State.QUEUED,
        State.REFUSED,
        State.SCHEDULED,
        State.UNCONFIRMED,
    },
    State.UNCONFIRMED: {State.APPLIED, State.NOT_APPLIED, State.REFUSED, State.UNCONFIRMED},
    State.NOT_APPLIED: {State.APPLIED},
}
_OUTCOMES = {
    State.REFUSED: log.Outcome.REFUSED,
    State.DECLINED: log.Outcome.REFUSED,
    State.NOT_APPLIED: log.Outcome.NOT_APPLIED,
    State.UNCONFIRMED: log.Outcome.UNCONFIRMED,
}


def move(
    changes: Sequence[Change],
    state: State,
    *,
    action: str | None = "",
    actor: User | None = None,
    note: str = "",
    prepared: Sequence[log.Prepared] | None = None,
    tell: Callable[[Sequence[Change]], None] = events.tell_of_states,
    **fields: Any,
) -> None:
    """Call inside `writing()`, with rows that were loaded there.

    The audit action is the new state's name unless given; None means a step too small to audit.
    For many changes, `prepared` and `tell` have their entries and events written beforehand.
    """
    for change in changes:
        restoring = fields.get("restored") and change.state in OPEN
        if state not in _NEXT.get(State(change.state), ()) and not restoring:
            raise AssertionError(f"{change} cannot go from {change.state} to {state}.")
    news = [change for change in changes if events.is_news(change, state)]
    finished_at = None if state in OPEN else timezone.now()
    values = {"due_at": None, "needs_person": False, "finished_at": finished_at} | fields
    values |= {"state": state, "note": note}
    ids = [change.pk for change in changes]
    Change.objects.filter(pk__in=ids).update(**values)
    for change in changes:
        vars(change).update(values)
    if prepared is None and action is not None:
        prepared = entries(changes, state, action, actor, note)
    log.append_prepared(prepared or ())
    tell(news)
    if changes and state in FAILED:
        orphans = Change.objects.filter(follows__in=ids, state__in=WAITING)
        move(list(orphans), State.CANCELLED, note="The step before it was not applied.")
    for change in changes:
        if state in (State.REFUSED, State.NOT_APPLIED):
            notices.tell_of_failure(change)
        change.handler.moved(change)


def entries(
    changes: Sequence[Change], state: State, action: str, actor: User | None, note: str
) -> list[log.Prepared]:
    outcome = _OUTCOMES.get(state, log.Outcome.DONE)
    return log.prepare(
        [entry(c, action or state, actor, outcome=outcome, note=note) for c in changes]
    )


def hold_if_late(changes: Sequence[Change]) -> list[Change]:
    """Nobody expects a change that is over a day late, so a person decides. Returns those held."""
    limit = timezone.now() - LATEST_UNASKED
    late = [c for c in changes if c.ready_at and c.ready_at < limit and not c.handler.completes]
    note = "It is more than a day late, so the portal will not send it unasked."
    move(late, State.SCHEDULED, action="held", note=note, needs_person=True)
    return late


def entry(
    change: Change,
    action: str,
    actor: User | None,
    *,
    outcome: log.Outcome = log.Outcome.DONE,
    note: str = "",
) -> Entry:
    lines = change.lines
    after = {line.label: line.after for line in lines}
    if change.amount is not None:
        after["Amount"] = f"{money.display(change.amount, change.currency)} ({change.currency})"
    if change.effective_on:
        after["Takes effect"] = text.day(change.effective_on)
    return log.entry(
        f"change.{action}",
        actor=actor,
        account_id=change.account_id,
        subject=f"{change.title}: {change.place}",
        subject_id=change.subject_id,
        reference=change.reference if change.pk else "",
        before={line.label: line.before for line in lines if line.before},
        after=after,
        outcome=outcome,
        note=note,
        trace_id=change.trace_id,
    )


def approval_deadline() -> datetime:
    return timezone.now() + timedelta(days=settings.PORTAL_APPROVAL_DAYS)


def cleared(change: Change, now: datetime) -> tuple[State, datetime]:
    """Where a change goes once it needs no more approval, and from when it may be sent."""
    if change.effective_on:
        start = midnight(change.effective_on, change.account.zone)
        if start > now:
            return State.SCHEDULED, start
    return State.QUEUED, now


def wake_sender() -> None:
    start_soon("changes.send")
