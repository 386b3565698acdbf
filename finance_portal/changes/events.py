"""What webhooks are told of changes."""

from collections.abc import Iterator, Sequence

from finance_portal.webhooks import outbox
from finance_portal.webhooks.outbox import Event

from .models import Change, OutsideChange, State
from .records import CHANGE_COLUMNS, OUTSIDE_COLUMNS, change_row, outside_row, whole

STATE_CHANGED = outbox.register("change.state_changed", "A change has a new state")
FOUND = outbox.register("outside_change.found", "An outside change is found")

_TRYING = {State.QUEUED, State.SENDING}


def is_news(change: Change, state: State) -> bool:
    """In an outage a change swings between two states for hours. It is told of only once."""
    return state != change.state and not (change.attempts and {change.state, state} == _TRYING)


def tell_of_states(changes: Sequence[Change]) -> None:
    """Call once their new states are saved."""
    if changes:
        outbox.record(STATE_CHANGED, _states(changes))


def tell_of_outside_changes(found: Sequence[OutsideChange]) -> None:
    if found:
        outbox.record(FOUND, _found(found))


def _states(changes: Sequence[Change]) -> Iterator[Event]:
    saved = Change.objects.filter(pk__in=[change.pk for change in changes]).order_by("pk")
    for change, data in outbox.exported(CHANGE_COLUMNS, whole(saved), change_row):
        yield Event(f"{change.reference}: {change.get_state_display()}", data)


def _found(found: Sequence[OutsideChange]) -> Iterator[Event]:
    for outside, data in outbox.exported(OUTSIDE_COLUMNS, found, outside_row):
        yield Event(str(outside), data)
