"""Making an edit at once, or holding it for a second person."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.conf import settings
from django.utils import timezone

from finance_portal.accounts.access import afresh, runs_the_portal
from finance_portal.audit import log
from finance_portal.audit.models import Entry
from finance_portal.changes import digests
from finance_portal.changes.errors import ChangedMeanwhile, TooLate
from finance_portal.changes.models import Grant
from finance_portal.changes.ties import WAIT_ALONE
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.users.models import User

from . import notices, seconding, selectors
from .edits import Edit, Made, kinds
from .models import Amendment
from .seconding import Seconding
from .trial import Trial, trying

State = Amendment.State


def propose(*, actor: User, edit: Edit) -> Made | Amendment:
    """Make the edit, or return the request that now waits if it loosens a control."""
    with writing():
        actor = afresh(actor)
        if not runs_the_portal(actor):
            raise NotAllowed("Only an admin who sees every account changes the controls.")
        setting_up = selectors.in_set_up()
        with trying(edit, actor) as trial:
            if setting_up:
                trial.keep(Grant.Road.SET_UP)
            elif not trial.effects:
                trial.keep(Grant.Road.ALONE)
                notices.tell_news(trial)
        if not trial.kept:
            return _hold(edit, trial)
        _review_all()
        return trial.made


def approve(*, actor: User, amendment: Amendment, seal: str) -> None:
    # By itself, so that what it finds is kept when the approval is refused.
    review()
    with _attempt("approval_refused", actor, amendment) as actor:
        if objection := Seconding(amendment).objection(actor):
            raise NotAllowed(objection)
        if not _review(amendment) or seal != seconding.seal(amendment):
            raise ChangedMeanwhile("Its effects changed after you opened it. Look at it again.")
        _apply(amendment, actor)


def decline(*, actor: User, amendment: Amendment, reason: str) -> None:
    """Any approver who knows of it can stop it, since that loosens nothing."""
    with _attempt("decline_refused", actor, amendment) as actor:
        if not (actor.is_approver and seconding.may_know_of(actor, amendment)):
            raise NotAllowed("Only an approver or an admin decides on it.")
        if not reason.strip():
            raise PortalError("Give a reason for declining.", field="reason")
        _finish(amendment, State.DECLINED, actor, f"Declined by {actor}: {reason.strip()}")


def withdraw(*, actor: User, amendment: Amendment) -> None:
    with _attempt("withdrawal_refused", actor, amendment) as actor:
        if actor != amendment.requested_by:
            raise NotAllowed("Only its requester can withdraw it.")
        _finish(amendment, State.WITHDRAWN, actor, f"Withdrawn by {actor}.")


def review() -> None:
    """Bring the waiting requests up to date with the controls, the people and the time."""
    if selectors.waiting().exists():
        with writing():
            _review_all()


def apply_due() -> None:
    """Make those edits that have waited a day for want of a second person."""
    review()
    while selectors.due().exists():
        with writing():
            amendment = selectors.due().first()
            if amendment and _review(amendment) and amendment.due_at <= timezone.now():
                _apply(amendment, None)


@contextmanager
def _attempt(refused_action: str, actor: User, amendment: Amendment) -> Iterator[User]:
    try:
        with writing():
            amendment.refresh_from_db()
            if amendment.state != State.WAITING:
                raise TooLate(f"This request is no longer waiting. {amendment.note}")
            yield afresh(actor)
    except PortalError as error:
        _audit(amendment, refused_action, actor, str(error), log.Outcome.REFUSED)
        raise


def _hold(edit: Edit, trial: Trial) -> Amendment:
    actor, made = trial.actor, trial.made
    for earlier in selectors.waiting().filter(target=edit.target(), requested_by=actor):
        _finish(earlier, State.WITHDRAWN, actor, "A newer request took its place.")
    amendment = Amendment(
        kind=edit.kind,
        params=edit.model_dump(mode="json"),
        target=edit.target(),
        title=made.title,
        seen=digests.of(edit.facts()),
        requested_by=actor,
    )
    _note_effects(amendment, trial)
    _start_waiting(amendment, "requested")
    return amendment


def _note_effects(amendment: Amendment, trial: Trial) -> None:
    made = trial.made
    amendment.found = [list(effect) for effect in trial.effects]
    amendment.before, amendment.after = dict(made.before), dict(made.after)
    named = (each for effect in trial.effects for each in effect.account_ids.split())
    amendment.account_ids = sorted({*made.account_ids, *named})


def _start_waiting(amendment: Amendment, action: str) -> None:
    people = Seconding(amendment).people()
    amendment.alone = not people
    wait = timedelta(days=settings.PORTAL_APPROVAL_DAYS) if people else WAIT_ALONE
    amendment.due_at = timezone.now() + wait
    amendment.save()
    how = "It waits for a second person." if people else "With no second person, it waits 24 hours."
    note = " ".join([how, *(effect.text for effect in amendment.effects)])
    _audit(amendment, action, amendment.requested_by if action == "requested" else None, note)
    notices.ask(amendment, people)


def _review_all() -> None:
    for amendment in selectors.waiting():
        _review(amendment)


def _review(amendment: Amendment) -> bool:
    """Returns whether it still waits."""
    try:
        _check_still_stands(amendment)
        with trying(_edit(amendment), amendment.requested_by) as trial:
            pass
    except PortalError as error:
        _finish(amendment, State.LAPSED, None, f"{error} Nothing was changed.")
        return False
    if not set(trial.effects) <= set(amendment.effects):
        _note_effects(amendment, trial)
        _start_waiting(amendment, "effects_changed")
    elif amendment.alone == bool(Seconding(amendment).people()):
        _start_waiting(amendment, "approvers_changed")
    return True


def _check_still_stands(amendment: Amendment) -> None:
    if not runs_the_portal(afresh(amendment.requested_by)):
        raise PortalError(f"{amendment.requested_by} may no longer change the controls.")
    if digests.of(_edit(amendment).facts()) != amendment.seen:
        raise PortalError("What it would replace has changed since it was asked for.")
    if not amendment.alone and amendment.due_at <= timezone.now():
        raise PortalError("Nobody approved it in time.")
    if Entry.objects.filter(action="backup.restored", at__gt=amendment.requested_at).exists():
        raise PortalError("The portal was restored from a backup, which may not know of a refusal.")


def _apply(amendment: Amendment, approver: User | None) -> None:
    note = f"Approved by {approver}." if approver else "It waited 24 hours, and nobody declined it."
    edit = _edit(amendment)
    with trying(edit, amendment.requested_by, f"Request {amendment.reference}. {note}") as trial:
        trial.keep(Grant.Road.SECONDED if approver else Grant.Road.ALONE)
        notices.tell_news(trial)
    _finish(amendment, State.APPLIED, approver, note)
    _review_all()


def _finish(amendment: Amendment, state: State, actor: User | None, note: str) -> None:
    amendment.state, amendment.note, amendment.params = state, note, {}
    amendment.finished_at = timezone.now()
    amendment.save()
    outcome = log.Outcome.REFUSED if state == State.DECLINED else log.Outcome.DONE
    _audit(amendment, state, actor, note, outcome)
    notices.tell_of_end(amendment, actor)


def _edit(amendment: Amendment) -> Edit:
    return kinds[amendment.kind].model_validate(amendment.params)


def _audit(
    amendment: Amendment,
    action: str,
    actor: User | None,
    note: str,
    outcome: log.Outcome = log.Outcome.DONE,
) -> None:
    # People can read their own entries, whatever their limit.
    hidden = actor is not None and not seconding.may_see(actor, amendment)
    log.record(
        f"control_change.{action}",
        actor=actor,
        subject=seconding.HIDDEN if hidden else amendment.title,
        subject_id=amendment.reference,
        before={} if hidden else amendment.before,
        after={} if hidden else amendment.after,
        outcome=outcome,
        note=note,
    )
