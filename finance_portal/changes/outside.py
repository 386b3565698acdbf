"""Recording and acknowledging what changed at Criteo without the portal."""

from collections.abc import Collection, Sequence

from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.audit.models import Entry
from finance_portal.core import text
from finance_portal.core.db import writing
from finance_portal.users.models import Role, User

from . import events
from .models import HOLDING, Change, OutsideChange, State


def suspects(targets: Collection[str]) -> list[Change]:
    """Our own unanswered calls, which may be behind a difference seen on these targets.

    Those that had been given up are looked at again at once. Call inside `writing()`.
    """
    sent = Change.objects.filter(target__in=targets).exclude(sent_at=None)
    watched = sent.filter(state=State.NOT_APPLIED, due_at__isnull=False)
    if found := list(watched):
        watched.update(due_at=timezone.now())
    return [*sent.filter(state__in=HOLDING), *found]


def report(found: Sequence[OutsideChange]) -> None:
    """Call inside the transaction that mirrors the change."""
    OutsideChange.objects.bulk_create(found)
    log.append([_entry(each, "found", each.made_by or "Someone at Criteo") for each in found])
    events.tell_of_outside_changes(found)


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
        subject=f"{outside.subject} ({outside.account})",
        subject_id=outside.subject_id,
        before={outside.what: outside.before} if outside.before else None,
        after={outside.what: outside.after},
        note=f"Made at {at:%H:%M:%S %Z} on {text.day(at)}." if (at := outside.made_at) else "",
    )
