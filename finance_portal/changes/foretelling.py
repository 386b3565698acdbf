"""The webhook events of many changes, written before the transaction that gives them a state."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from finance_portal.users.models import User
from finance_portal.webhooks import outbox

from . import digests, events
from .models import Approval, Change
from .records import CHANGE_COLUMNS, change_row

_OF_THE_MOVE = [each for each in CHANGE_COLUMNS if each.key in ("state", "note", "finished_at")]


class Foretold:
    """For changes that have not been sent, and that the transaction does not send."""

    def __init__(self) -> None:
        self._data: dict[str, dict[str, object]] = {}

    def prepare(self, changes: Sequence[Change], approver: User | None = None) -> None:
        """With the facts that they will be stored with, and the approval that they will gain."""
        if not changes:
            return
        if not outbox.wanting(events.STATE_CHANGED):
            self._data.clear()
            return
        given = defaultdict(list)
        saved = [change.pk for change in changes if change.pk]
        for approval in Approval.objects.filter(change__in=saved).prefetch_related("approver"):
            given[approval.change_id].append(approval)
        users = User.objects.in_bulk({change.requested_by_id for change in changes})
        for change in changes:
            new = [Approval(approver=approver, digest=digests.digest(change))] if approver else []
            change.requested_by = users[change.requested_by_id]
            vars(change)["every_approval"] = given[change.pk] + new
        exported = outbox.exported(CHANGE_COLUMNS, changes, change_row)
        self._data.update((change.reference, data) for change, data in exported)

    def tell(self, changes: Sequence[Change]) -> None:
        """In place of `events.tell_of_states`, which it leaves any that it has not prepared."""
        if changes and all(change.reference in self._data for change in changes):
            outbox.record(events.STATE_CHANGED, self._events(changes))
        else:
            events.tell_of_states(changes)

    def _events(self, changes: Sequence[Change]) -> Iterator[outbox.Event]:
        # Changes that reach a state together have the same note and time.
        one_of_each = {change.state: change for change in changes}.values()
        moves = {
            change.state: (change.get_state_display(), data)
            for change, data in outbox.exported(_OF_THE_MOVE, one_of_each, lambda change: {})
        }
        for change in changes:
            label, moved = moves[change.state]
            yield outbox.Event(f"{change.reference}: {label}", self._data[change.reference] | moved)
