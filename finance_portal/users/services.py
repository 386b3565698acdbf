"""Changes to users. An `actor` of None is the command line.

`add_user`, `set_password` and `reset_two_step` are for commands: they act at once, and are
announced. What an admin does in the browser goes through `controls`, and may have to wait.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from allauth.mfa.models import Authenticator
from django.conf import settings
from django.contrib.auth.hashers import make_password
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db.models import F

from finance_portal.accounts.access import afresh, runs_the_portal
from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.mail.services import post

from .attempts import NOBODY
from .models import Role, User
from .passwords import check_typable

ON_THE_SERVER = "Done on the server, without a second person."


def add_user(*, name: str, role: Role, email: str = "", password: str | None) -> User:
    """Without a password, the user signs in by single sign-on or after a password reset."""
    user = User(username=name, role=role, email=email)
    with _refusing_invalid():
        check_typable(name)
        check_typable(email)
        if password is not None:
            validate_password(password, user)
    user.set_password(password)
    with writing(), _refusing_invalid():
        user.full_clean()
        user.save()
        log.record(
            "user.added",
            actor=None,
            subject=user.username,
            after={"Role": role.label, "E-mail": user.email},
            note=ON_THE_SERVER,
        )
        announce_command(f"{user} was added as {user.role}", but=user)
    return user


def change_password(*, user: User, password: str) -> None:
    """By the user, who gave the old one."""
    hashed = _hashed(password, user)
    _store_password(user, hashed, "user.password_changed", user, "Your password was changed")


def reset_password(*, user: User, password: str) -> None:
    """By the user, who followed the link in a mail."""
    hashed = _hashed(password, user)
    _store_password(user, hashed, "user.password_reset", user, "Your password was reset")


def set_password(*, actor: User | None, user: User, password: str) -> None:
    _require_admin_of(actor, user)
    hashed = _hashed(password, user)
    with writing():
        replace_password(actor=actor, user=user, hashed=hashed, note=ON_THE_SERVER)
        announce_command(f"The password of {user} was set", but=user)


def replace_password(*, actor: User | None, user: User, hashed: str, note: str) -> None:
    """Call inside `writing()`."""
    _require_admin_of(actor, user)
    _store_password(user, hashed, "user.password_set", actor, "An admin set your password", note)


def send_reset_link(*, user: User, path: str) -> None:
    minutes = settings.PASSWORD_RESET_TIMEOUT // 60
    body = (
        f"Someone asked to reset the password of {user} in the finance portal. If it was not you, "
        f"ignore this mail. The link works once, for {minutes} minutes."
    )
    with writing():
        log.record("user.password_reset_requested", actor=NOBODY, subject=user.username)
        post(to=[user], subject="Reset your finance portal password", body=body, path=path)


def reset_two_step(*, actor: User | None, user: User) -> None:
    with writing():
        remove_two_step(actor=actor, user=user, note=ON_THE_SERVER)
        announce_command(f"Two-step sign-in was reset for {user}", but=user)


def remove_two_step(*, actor: User | None, user: User, note: str) -> None:
    """Call inside `writing()`."""
    _require_admin_of(actor, user)
    removed, _ = Authenticator.objects.filter(user=user).delete()
    if not removed:
        raise PortalError(f"{user} does not use two-step sign-in.")
    end_sessions(user=user)
    news = "An admin reset your two-step sign-in"
    announce("user.two_step_reset", actor=actor, user=user, news=news, note=note)


def end_sessions(*, user: User) -> None:
    User.objects.filter(pk=user.pk).update(session_epoch=F("session_epoch") + 1)
    user.refresh_from_db(fields=["session_epoch"])


def announce(action: str, *, actor: User | None, user: User, news: str, note: str = "") -> None:
    """Audit a change to how a user signs in, and tell them, in case it was not their doing."""
    body = f"{news} in the finance portal. If you did not expect this, tell an admin at once."
    with writing():
        log.record(action, actor=actor, subject=user.username, note=note)
        post(to=[user], subject=news, body=body)


def announce_command(news: str, *, but: User | None = None) -> None:
    """Tell approvers and admins what was done on the server. Call inside `writing()`."""
    told = User.objects.filter(role__in=Role.APPROVER.and_above())
    post(
        to=[user for user in told if user != but],
        subject=f"On the server: {news}",
        body=f"{news}. {ON_THE_SERVER} If you did not expect this, ask who has access to it.",
    )


def _hashed(password: str, user: User) -> str:
    with _refusing_invalid():
        validate_password(password, user)
    return make_password(password)


def _store_password(
    user: User, hashed: str, action: str, actor: User | None, news: str, note: str = ""
) -> None:
    user.password = hashed
    with writing():
        # This field alone: the instance may be older than a deactivation.
        user.save(update_fields=["password"])
        announce(action, actor=actor, user=user, news=news, note=note)


def _require_admin_of(actor: User | None, user: User) -> None:
    if actor and not runs_the_portal(afresh(actor)):
        raise NotAllowed("Only an admin who sees every account manages users.")
    if actor == user:
        raise NotAllowed("Change your own sign-in under Your account, which checks that it is you.")


@contextmanager
def _refusing_invalid() -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        raise PortalError(" ".join(dict.fromkeys(error.messages))) from error
