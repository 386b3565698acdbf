"""Making and revoking tokens. One for another user is an edit of `controls`, which calls `add`."""

import secrets
from datetime import timedelta

import pydantic
from django.utils import timezone

from finance_portal.accounts.access import afresh
from finance_portal.audit import log
from finance_portal.core import text
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.mail.services import post
from finance_portal.users.models import User
from finance_portal.users.services import ON_THE_SERVER, announce_command

from . import selectors
from .models import LONGEST_NAME, Token

# So that a scanner for leaked secrets can tell one.
PREFIX = "fp_"
MOST_DAYS = 3650
USE_NOTED_EVERY = timedelta(minutes=1)


class Blank(pydantic.BaseModel):
    """A token that is yet to be made. It may be kept, since it does not hold the secret."""

    name: str
    digest: str
    ending: str
    read_only: bool
    days: int | None


def draw(*, name: str, read_only: bool = False, days: int | None = None) -> tuple[str, Blank]:
    """A new secret, and what to store of it. Without `days`, it never expires."""
    name = name.strip()
    if not (0 < len(name) <= LONGEST_NAME and name.isprintable()):
        raise PortalError(f"A name has 1 to {LONGEST_NAME} printable characters.", field="name")
    if days is not None and not 1 <= days <= MOST_DAYS:
        raise PortalError(f"A token lasts from 1 to {MOST_DAYS:,} days.", field="days")
    secret = PREFIX + secrets.token_hex(32)
    digest = selectors.digest(secret)
    return secret, Blank(
        name=name, digest=digest, ending=secret[-4:], read_only=read_only, days=days
    )


def add(*, actor: User | None, user: User, blank: Blank, note: str = "") -> Token:
    with writing():
        user = afresh(user)
        if not user.is_active:
            raise PortalError(f"The user {user} is deactivated.")
        token = Token.objects.create(
            user=user,
            made_by=actor,
            expires_at=timezone.now() + timedelta(days=blank.days) if blank.days else None,
            **blank.model_dump(exclude={"days"}),
        )
        after = described(token)
        log.record("user.token_added", actor=actor, subject=user.username, after=after, note=note)
        post(
            to=[user],
            subject="An API token was made in your name",
            body=(
                f"{actor or 'A command on the server'} made the API token “{token}”. Whoever has "
                "it acts as you. If you did not expect this, revoke it and tell an admin at once."
            ),
            path="/tokens/",
        )
        return token


def add_on_the_server(*, user: User, blank: Blank) -> Token:
    with writing():
        token = add(actor=None, user=user, blank=blank, note=ON_THE_SERVER)
        announce_command(f"The API token “{token}” was made for {user}", but=user)
        return token


def described(token: Token) -> dict[str, str]:
    return {
        "Token": f"{token} (ends in {token.ending})",
        "Can": "Read only" if token.read_only else "Read, and request changes as its user",
        "Expires": text.day(token.expires_at.date()) if token.expires_at else "Never",
    }


def revoke(*, actor: User, token: Token) -> None:
    with writing():
        if not selectors.tokens(afresh(actor)).filter(pk=token.pk).exists():
            raise NotAllowed("Only its user, or an admin who sees every account, revokes a token.")
        if _revoke(token, actor) and actor != token.user:
            body = f"{actor} revoked your API token “{token}”. Programs that use it are refused."
            post(to=[token.user], subject="Your API token was revoked", body=body, path="/tokens/")


def revoke_all_of(user: User) -> None:
    """For good: reactivating the user brings none back."""
    with writing():
        for token in user.tokens.filter(selectors.in_force()):
            _revoke(token, None, f"Its user, {user}, was deactivated.")


def note_use(token: Token, address: str) -> None:
    """Not on every call, so that reading does not wait in line with the writers."""
    now = timezone.now()
    if token.used_at is None or now - token.used_at >= USE_NOTED_EVERY:
        Token.objects.filter(pk=token.pk).update(used_at=now, used_from=address)


def _revoke(token: Token, actor: User | None, note: str = "") -> bool:
    if not Token.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=timezone.now()):
        return False
    subject, before = token.user.username, described(token)
    log.record("user.token_revoked", actor=actor, subject=subject, before=before, note=note)
    return True
