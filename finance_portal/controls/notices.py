"""Mail about the controls. It is queued with what it tells of."""

from collections.abc import Iterable, Sequence

from django.urls import reverse
from django.utils import timezone

from finance_portal.changes.ties import Ties
from finance_portal.core import text
from finance_portal.mail.services import post
from finance_portal.users.models import User

from . import seconding
from .models import Amendment
from .trial import Trial

MOST_EFFECTS = 10


def ask(amendment: Amendment, second_people: Sequence[User]) -> None:
    who = amendment.requested_by
    if second_people:
        opening = f"{who} asks to loosen a control. Nothing changes until a second person agrees."
        _tell(amendment, second_people, "Approval needed", opening)
        others = set(seconding.approvers()) - {who, *second_people}
        _tell(amendment, others, "Someone asks to loosen a control", opening)
        return
    due = timezone.localtime(amendment.due_at)
    opening = (
        f"{who} asks to loosen a control, and there is no second person to approve it. It takes "
        f"effect on {text.day(due)} at {due:%H:%M %Z}, unless an approver or admin declines it."
    )
    _tell(amendment, _everyone(), "A control loosens in 24 hours", opening)


def tell_of_end(amendment: Amendment, decided_by: User | None) -> None:
    if amendment.state == Amendment.State.APPLIED:
        told = _everyone() if amendment.alone else set(seconding.approvers())
        opening = f"{amendment.requested_by} asked for this, and it is now so. {amendment.note}"
        _tell(amendment, told - {decided_by}, "A control was loosened", opening)
    elif decided_by != amendment.requested_by:
        subject = f"Your request {'lapsed' if decided_by is None else 'was declined'}"
        _tell(amendment, [amendment.requested_by], subject, f"{subject}. {amendment.note}")


def tell_news(trial: Trial) -> None:
    """To approvers and admins, and to those whom it concerns at the address that they had."""
    for shift in trial.shifts:
        if news := list(shift.news(trial.actor)):
            addresses = {user.email for user in seconding.approvers()}
            if shift.old and (shift.loses_say or shift.old.email != shift.new.email):
                addresses.add(shift.old.email)
            post(
                to=_at(addresses - {trial.actor.email}),
                subject=f"A user was changed: {shift.new.name}",
                body="\n".join([*news, "If you did not expect this, ask them about it."]),
            )


def _everyone() -> set[User]:
    return set(User.objects.filter(is_active=True))


def _tell(amendment: Amendment, users: Iterable[User], subject: str, opening: str) -> None:
    users = sorted(users, key=str)
    seeing = [user for user in users if seconding.may_see(user, amendment)]
    effects = [effect.text for effect in amendment.effects[:MOST_EFFECTS]]
    post(
        to=seeing,
        subject=f"{subject}: {amendment.title}",
        body="\n".join([opening, "", amendment.title, *effects]),
        path=reverse("changes:approvals"),
    )
    others = [user for user in users if user not in seeing]
    if amendment.alone and amendment.state in (Amendment.State.WAITING, Amendment.State.APPLIED):
        # Taking an approver's role away is immediate, and must not keep this from them.
        others += _at(Ties(amendment.requested_at).silenced() - {user.email for user in users})
    post(to=others, subject=subject, body=opening, path=reverse("changes:approvals"))


def _at(addresses: Iterable[str]) -> list[User]:
    return [User(email=address) for address in sorted(addresses)]
