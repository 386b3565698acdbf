"""Audit entries for refused sign-ins. None quotes what was typed, which may be a password."""

import hashlib

from django.core.cache import cache

from finance_portal.audit import log
from finance_portal.core import origin

from .models import User

NOBODY = "Not signed in"
QUIET_SECONDS = 60


def failed(user: User | None, why: str) -> None:
    _refused("sign_in.failed", user, why)


def sign_on_failed(why: str) -> None:
    if _is_news(why):
        failed(None, why)


def rate_limited(user: User | None, what: str) -> None:
    if _is_news(f"{what} {user}"):
        _refused("sign_in.rate_limited", user, f"Too many {what}.")


def _is_news(event: str) -> bool:
    """True once a minute for each address: a flood must not fill a log that nobody can prune."""
    digest = hashlib.sha256(f"{origin.current().source} {event}".encode()).hexdigest()
    return cache.add(f"refused:{digest}", True, QUIET_SECONDS)


def _refused(action: str, user: User | None, note: str) -> None:
    subject = user.username if user else "Unknown user"
    log.record(action, actor=NOBODY, subject=subject, outcome=log.Outcome.REFUSED, note=note)
