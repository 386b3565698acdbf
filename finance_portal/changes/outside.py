"""Recording and acknowledging what changed at Criteo without the portal."""

from collections.abc import Collection, Sequence

from django.db.models import Q, QuerySet
from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.audit.models import Entry
from finance_portal.core.db import writing
from finance_portal.users.models import Role, User

from .models import HOLDING, Change, OutsideChange, State


def unanswered(targets: Collection[str]) -> QuerySet[Change]:
    """Our own calls that may be behind a difference, which is then no outside change."""
    watched = Q(state=State.NOT_APPLIED, due_at__isnull=False)
    return Change.objects.filter(Q(state__in=HOLDING) | watched, target__in=targets).exclude(
        sent_at=None
    )


def report(found: Sequence[OutsideChange]) -> None:
    """Call inside the transaction that mirrors the change."""
    OutsideChange.objects.bulk_create(found)
    log.append([_entry(each, "found", each.made_by or "Someone at Criteo") for each in found])


def acknowledge(*, actor: User, ids: Collection[int]) -> int:
    with writing():
        actor = access.afresh(actor)
        access.require(actor, Role.OPERATOR)
        rows = access.visible(OutsideChange.objects.filter(pk__in=ids, acknowledged_at=None), actor)
        log.append([_entry(each, "acknowledged", actor) for each in rows])
        return rows.update(acknowledged_by=actor, acknowledged_at=timezone.now())


def _entry(outside: OutsideChange, verb: str, actor: User | str) -> Entry:
    return log.entry(
        f"outside_change.{verb}",
        actor=actor,
        account_id=outside.account_id,
        subject=outside.subject,
        subject_id=outside.subject_id,
        before={outside.what: outside.before} if outside.before else None,
        after={outside.what: outside.after},
        note=f"Made at {outside.made_at:%Y-%m-%d %H:%M:%S %Z}." if outside.made_at else "",
    )
