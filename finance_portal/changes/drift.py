"""Whether the facts that a person saw still hold, allowing for the portal's own changes since."""

from datetime import datetime

from django.db.models import Min

from . import planning
from .digests import digest
from .errors import ChangedMeanwhile
from .kind import Facts
from .models import Change, State


def conflict(change: Change, seen: Facts) -> ChangedMeanwhile | None:
    """Whether it would replace a value that its requester neither saw nor set."""
    if not planning.conflict(change, seen):
        return None
    return planning.conflict(change, _carried(change, seen, since=change.requested_at))


def is_as_foreseen(change: Change, seen: Facts) -> bool:
    """Whether only changes that its approvers could expect have moved the facts they approved.

    They were shown the requests that were open then. Before a date, they expect later ones too.
    """
    approvals = change.approvals.filter(digest=digest(change, seen))
    if (approved_at := approvals.aggregate(first=Min("at"))["first"]) is None:
        return False
    known_by = None if change.effective_on else approved_at
    steady = change.handler.steady
    carried = _carried(change, seen, since=approved_at, asked_before=known_by)
    return steady(carried) == steady(change.before)


def _carried(
    change: Change, seen: Facts, *, since: datetime, asked_before: datetime | None = None
) -> Facts:
    applied = Change.objects.filter(
        target=change.target, state=State.APPLIED, finished_at__gt=since
    )
    if asked_before:
        applied = applied.filter(batch__requested_at__lte=asked_before)
    return change.handler.carry(change, seen, list(applied.order_by("finished_at")))
