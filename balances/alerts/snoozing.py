from collections.abc import Collection
from datetime import datetime, timedelta

from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.users.models import Role, User

from . import selectors
from .models import Condition

DAYS = (1, 7, 30)


def snooze(*, actor: User, ids: Collection[int], days: int) -> int:
    """Take alerts off everyone's count for a while. Returns how many."""
    if days not in DAYS:
        raise PortalError("Snooze an alert for 1, 7 or 30 days.")
    return _set(actor, ids, timezone.now() + timedelta(days=days))


def wake(*, actor: User, ids: Collection[int]) -> int:
    return _set(actor, ids, None)


def _set(actor: User, ids: Collection[int], until: datetime | None) -> int:
    with writing():
        actor = access.afresh(actor)
        access.require(actor, Role.OPERATOR)
        rows = selectors.alerts(actor).filter(pk__in=ids, cleared_at=None)
        rows = rows if until else rows.exclude(selectors.is_open())
        if until and not actor.is_approver and rows.filter(condition=Condition.NEEDS_PERSON):
            raise PortalError("Only an approver can snooze a change that needs a person.")
        log.append(
            [
                log.entry(
                    "alert.snoozed" if until else "alert.woken",
                    actor=actor,
                    account_id=alert.account_id or "",
                    subject=str(alert),
                    after={"Snoozed until": f"{until:%Y-%m-%d %H:%M %Z}"} if until else None,
                )
                for alert in rows
            ]
        )
        return rows.update(snoozed_until=until, snoozed_by=actor if until else None)
