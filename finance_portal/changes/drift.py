"""Whether the facts that a person saw still hold, allowing for the portal's own changes since."""

from datetime import datetime

from django.db.models import Max

from . import planning
from .errors import ChangedMeanwhile
from .kind import Facts
from .models import Change, State


def conflict(change: Change, seen: Facts) -> ChangedMeanwhile | None:
    """Whether it would replace a value that its requester neither saw nor set."""
    if not planning.conflict(change, seen):
        return None
    return planning.conflict(change, _carried(change, seen, since=change.requested_at))


def is_as_foreseen(change: Change, seen: Facts) -> bool:
    """Whether only changes that the approvers could expect have moved a scheduled one's facts."""
    approved_at = change.approvals.aggregate(last=Max("at"))["last"]
    if change.effective_on is None or approved_at is None:
        return False
    steady = change.handler.steady
    return steady(_carried(change, seen, since=approved_at)) == steady(change.before)


def _carried(change: Change, seen: Facts, *, since: datetime) -> Facts:
    applied = Change.objects.filter(
        target=change.target, state=State.APPLIED, finished_at__gt=since
    )
    return change.handler.carry(change, seen, list(applied.order_by("finished_at")))
