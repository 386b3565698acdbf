"""Finds out, by reading, what became of a change that got no clear answer."""

import logging
from datetime import datetime, timedelta

from django.conf import settings
from django.db.models import Q, QuerySet
from django.utils import timezone

from finance_portal.connection.clients import Caller, connect
from finance_portal.core.background import stopping
from finance_portal.core.db import writing
from finance_portal.criteo.errors import CriteoError, Refused, UnreadableReply

from . import failures, sweeping, transitions
from .kind import Finding, Verdict
from .models import Change, State

logger = logging.getLogger(__name__)

# How long a change that left no trace is looked for. After that, only a refresh can find it.
WATCHED_FOR = timedelta(days=2)
LONGEST_GAP = timedelta(hours=6)


def deadline(change: Change) -> datetime:
    """When no trace comes to mean not applied."""
    start = max(filter(None, (change.requested_at, change.ready_at, change.sent_at)))
    return start + timedelta(seconds=settings.PORTAL_SETTLE_SECONDS)


def next_check(change: Change, now: datetime) -> datetime:
    """The gaps double, and one check falls on the deadline."""
    age = now - (change.sent_at or now)
    at = now + min(max(age, timedelta(seconds=1)), LONGEST_GAP)
    return min(at, deadline(change)) if now < deadline(change) else at


def in_doubt() -> QuerySet[Change]:
    watched = Q(state=State.NOT_APPLIED, due_at__isnull=False)
    return Change.objects.filter(Q(state=State.UNCONFIRMED) | watched).select_related("account")


def settle_due() -> None:
    while not stopping.is_set():
        with writing():
            now = timezone.now()
            if (change := in_doubt().filter(due_at__lte=now).order_by("due_at").first()) is None:
                return
            Change.objects.filter(pk=change.pk).update(due_at=next_check(change, now))
        check(change, Caller.BACKGROUND)


def settle_now() -> list[Change]:
    """Check every change in doubt, due or not. Returns those for which Criteo could not be read.

    Left out are those where that is no news: their account is gone, or they have been decided
    and Criteo answers but does not show their target.
    """
    sweeping.recover_interrupted()
    unread = []
    for change in in_doubt().order_by("pk"):
        failure = _check(change, Caller.BACKGROUND)
        decided = change.state == State.NOT_APPLIED and isinstance(
            failure, Refused | UnreadableReply
        )
        if failure and not (decided or change.account.gone_at):
            unread.append(change)
    return unread


def check(change: Change, caller: Caller) -> bool:
    """Returns whether Criteo could be read."""
    return _check(change, caller) is None


def _check(change: Change, caller: Caller) -> CriteoError | None:
    # Only a read that began after the deadline can show that nothing came before it.
    began = timezone.now()
    finding, failure = None, CriteoError("The portal met an error of its own.")
    try:
        finding = change.handler.examine(connect(caller), change)
    except CriteoError as error:
        failure = error
    except Exception:
        logger.exception("Examining %s failed.", change)
    with writing():
        change.refresh_from_db()
        if change.state == State.UNCONFIRMED:
            _settle(change, finding, str(failure), overdue=began >= deadline(change))
        elif change.state == State.NOT_APPLIED:
            _watch(change, finding)
    return None if finding else failure


def turned_up(change: Change, evidence: list[str]) -> None:
    """Correct the record of a change that had been given up, and call a person."""
    transitions.move(
        [change],
        State.APPLIED,
        action="applied_late",
        note="Criteo applied this after it had been recorded as not applied. "
        "If it was entered again and sent since, it has now happened twice.",
        evidence=evidence,
        needs_person=True,
    )
    failures.stop_repeat(change)


def _settle(change: Change, finding: Finding | None, failure: str, *, overdue: bool) -> None:
    due_at = next_check(change, timezone.now())
    evidence = finding.evidence if finding else [f"The last check failed. {failure}"]
    verdict = finding.verdict if finding else None
    if verdict is Verdict.APPLIED:
        note = " ".join(["Confirmed by reading it back.", *evidence])
        transitions.move([change], State.APPLIED, note=note, evidence=evidence)
    elif overdue and finding and verdict is Verdict.NO_TRACE:
        advice = finding.warning or "It can be entered again as a new change."
        note = f"Criteo shows no trace of it. {advice}"
        transitions.move([change], State.NOT_APPLIED, note=note, evidence=evidence, due_at=due_at)
    elif not change.needs_person and overdue and (finding or _is_long_overdue(change)):
        transitions.move(
            [change],
            State.UNCONFIRMED,
            action="needs_a_person",
            note="The portal cannot tell whether Criteo applied it.",
            evidence=evidence,
            due_at=due_at,
            needs_person=True,
        )
    else:
        if overdue and finding is None and not change.needs_person:
            due_at = min(
                due_at, timezone.now() + timedelta(seconds=settings.PORTAL_SETTLE_SECONDS / 4)
            )
        Change.objects.filter(pk=change.pk).update(evidence=evidence, due_at=due_at)


def _is_long_overdue(change: Change) -> bool:
    """One failed read is no reason to call a person; being unable to read for long is."""
    return timezone.now() > deadline(change) + timedelta(seconds=settings.PORTAL_SETTLE_SECONDS)


def _watch(change: Change, finding: Finding | None) -> None:
    kind = change.handler
    # Where only values are compared, a later change of ours would pass for this one.
    later = Change.objects.filter(target=change.target, sent_at__gt=change.sent_at)
    superseded = not kind.carries_reference and later.exists()
    if finding and finding.verdict is Verdict.APPLIED and not superseded:
        turned_up(change, finding.evidence)
    elif superseded or timezone.now() > deadline(change) + WATCHED_FOR:
        Change.objects.filter(pk=change.pk).update(due_at=None)
