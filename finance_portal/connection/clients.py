"""Builds Criteo clients from the settings."""

import hashlib
from collections.abc import Callable
from enum import Enum
from functools import cache, partial
from urllib.parse import urlsplit

import httpx
from django.conf import settings
from django.core.cache import cache as shared_cache

from finance_portal.core.redis import redis
from finance_portal.criteo.budget import Budget
from finance_portal.criteo.client import Criteo
from finance_portal.criteo.errors import NotAuthenticated
from finance_portal.criteo.tokens import Credentials, Tokens, request_grant
from finance_portal.criteo.transport import Line, Pace, Transport

from .watch import Watch


class Caller(Enum):
    """Whether it leaves a share to people, seconds it waits for a call, and tries at a read."""

    PERSON = (False, 2, 2)
    BACKGROUND = (True, 125, 4)


def connect(caller: Caller, *, while_waiting: Callable[[], None] = lambda: None) -> Criteo:
    """A client for one piece of work in one thread."""
    background, patience, read_attempts = caller.value
    backoff = settings.CRITEO_FIRST_BACKOFF_SECONDS
    pace = Pace(background, patience, read_attempts, backoff, while_waiting)
    transport = Transport(version=settings.CRITEO_API_VERSION, pace=pace, observe=Watch())
    return Criteo(transport, line=main_line(), fees_line=fees_line())


def is_configured() -> bool:
    return bool(settings.CRITEO_CLIENT_ID and settings.CRITEO_CLIENT_SECRET)


def main_line() -> Line:
    if not is_configured():
        raise NotAuthenticated(
            "The portal is not connected to Criteo. Set CRITEO_CLIENT_ID and CRITEO_CLIENT_SECRET."
        )
    return line_for(Credentials(settings.CRITEO_CLIENT_ID, settings.CRITEO_CLIENT_SECRET))


def fees_line() -> Line | None:
    if not settings.CRITEO_ACCOUNTS_CLIENT_ID:
        return None
    return line_for(
        Credentials(settings.CRITEO_ACCOUNTS_CLIENT_ID, settings.CRITEO_ACCOUNTS_CLIENT_SECRET)
    )


@cache
def line_for(credentials: Credentials) -> Line:
    name = redis_name(credentials.client_id)
    on_this_machine = urlsplit(settings.CRITEO_BASE_URL).hostname in ("127.0.0.1", "localhost")
    http = httpx.Client(
        base_url=settings.CRITEO_BASE_URL,
        timeout=settings.CRITEO_TIMEOUT_SECONDS,
        headers={"User-Agent": "finance-portal"},
        trust_env=not on_this_machine,
    )
    # The secret is in the token's name, so that a wrong one cannot borrow a right one's token.
    tokens = Tokens(
        redis=redis(),
        name=redis_name(credentials.client_id, credentials.client_secret),
        fetch=partial(request_grant, http, credentials),
    )
    budget = Budget(redis=redis(), name=name, calls_per_minute=settings.CRITEO_CALLS_PER_MINUTE)
    return Line(http, tokens, budget)


def application_name(criteo: Criteo) -> str:
    """The name under which our writes appear in Criteo's history."""
    key = f"{redis_name(settings.CRITEO_CLIENT_ID)}:application"
    return str(shared_cache.get_or_set(key, lambda: criteo.application().name, timeout=86400))


def redis_name(*parts: str) -> str:
    identity = "\n".join([settings.CRITEO_BASE_URL, *parts])
    return f"criteo:{hashlib.sha256(identity.encode()).hexdigest()[:16]}"
