"""Changes that came to nothing stay before their requester until dismissed or entered again.

Both are entries in the audit log, so the trail of a failed change says what became of it.
"""

from collections.abc import Callable, Collection, Sequence
from datetime import datetime, timedelta

from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.audit.models import Entry
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.users.models import User

from . import deciding, notices, transitions
from .models import FAILED, Batch, Change, State

SHOWN_FOR = timedelta(days=30)
UNWANTED = (State.DECLINED, State.REFUSED, State.NOT_APPLIED)
DISMISSED, ENTERED_AGAIN = "dismissed", "entered_again"
_AS = "As {}."
NOT_AGAIN = (
    "This can no longer be entered again: someone has done so, or it was applied after all. "
    "Look it up under Changes."
)

# Gets failed changes of one batch. Returns the address of a form that can hold them all, or "".
FormFinder = Callable[[Sequence[Change]], str]

_finders: dict[str, FormFinder] = {}


def form_for(*kinds: str) -> Callable[[FormFinder], FormFinder]:
    def register(finder: FormFinder) -> FormFinder:
        _finders.update(dict.fromkeys(kinds, finder))
        return finder

    return register


def form_path(changes: Sequence[Change]) -> str:
    finders = {_finders.get(change.kind) for change in changes}
    return finder(changes) if len(finders) == 1 and (finder := finders.pop()) else ""


def among(changes: QuerySet[Change]) -> QuerySet[Change]:
    """Those that can be entered again: nothing is in doubt, and nobody has yet."""
    return changes.filter(~_noted(ENTERED_AGAIN), state__in=FAILED, needs_person=False)


def unheeded(changes: QuerySet[Change], *, since: datetime | None = None) -> QuerySet[Change]:
    return changes.filter(
        ~_noted(DISMISSED, ENTERED_AGAIN),
        state__in=UNWANTED,
        needs_person=False,
        finished_at__gt=since or timezone.now() - SHOWN_FOR,
    )


def parts(subject: Batch | Change) -> QuerySet[Change]:
    """The steps of a transfer stand or fall together."""
    if isinstance(subject, Batch):
        return subject.changes.order_by("pk")
    steps = subject.batch.changes.order_by("pk")
    return steps if steps.exclude(follows=None).exists() else steps.filter(pk=subject.pk)


def dismiss(*, actor: User, subject: Batch | Change) -> None:
    if actor.pk != subject.requested_by_id:
        raise NotAllowed("Only its requester can dismiss a change.")
    with writing():
        changes = unheeded(access.visible(parts(subject), actor)).select_related("account")
        log.append([transitions.entry(change, DISMISSED, actor) for change in changes])


def replaceable(actor: User, references: Collection[str]) -> list[Change]:
    """The changes with these references, provided that all can still be entered again."""
    if not references:
        return []
    found = access.visible(Change.objects.filter(reference__in=references), actor)
    failed = list(among(found).select_related("account"))
    if len(failed) < len(set(references)):
        raise PortalError(NOT_AGAIN)
    return failed


def note_entered_again(actor: User, failed: Sequence[Change], new: Sequence[Change]) -> None:
    """Call in the `writing()` that found them replaceable, or two people could both repeat one."""
    by_target = {change.target: change for change in new}
    # A row that was left out of several is still to be dealt with. A transfer is one whole.
    whole = new[0] if len(failed) == 1 or any(change.follows_id for change in failed) else None
    log.append(
        [
            transitions.entry(change, ENTERED_AGAIN, actor, note=_AS.format(successor.reference))
            for change in failed
            if (successor := whole or by_target.get(change.target))
        ]
    )


def stop_repeat(change: Change) -> None:
    """Cancel what it was entered again as, if that still waits. Call inside `writing()`."""
    trail = Entry.objects.filter(reference=change.reference, action=f"change.{ENTERED_AGAIN}")
    if not (noted := set(trail.values_list("note", flat=True))):
        return
    waiting = deciding.cancellable(Change.objects.filter(kind=change.kind, target=change.target))
    for repeat in waiting:
        if _AS.format(repeat.reference) in noted:
            note = f"It repeats {change.reference}, which Criteo has applied after all."
            transitions.move([repeat], State.CANCELLED, note=note)
            notices.tell_requester(repeat.batch, "had a change cancelled", note)


def _noted(*actions: str) -> Exists:
    names = [f"change.{action}" for action in actions]
    return Exists(Entry.objects.filter(reference=OuterRef("reference"), action__in=names))
