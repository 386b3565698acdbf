"""Builds Criteo clients from the settings."""

import hashlib
from collections.abc import Callable
from datetime import datetime
from enum import Enum
from functools import cache, partial

import httpx
from django.conf import settings
from django.core.cache import cache as shared_cache

from finance_portal.core.redis import redis
from finance_portal.criteo.budget import Budget
from finance_portal.criteo.client import REPORT_CALLS_PER_MINUTE, Criteo
from finance_portal.criteo.errors import NotAuthenticated
from finance_portal.criteo.network import client_for
from finance_portal.criteo.replies import Reply
from finance_portal.criteo.tokens import Credentials, Grant, Tokens, request_grant
from finance_portal.criteo.transport import Line, Pace, Transport

from .models import Consent
from .renewal import ConsentNeeded, Renewal
from .watch import Watch, check_source

CALLS_PER_CONSENTING_ACCOUNT = 10


class Caller(Enum):
    """Whether it leaves a share to people, seconds it waits for a call, and tries at a read."""

    PERSON = (False, 2, 2)
    BACKGROUND = (True, 125, 4)
    # Someone wants the answer, so it does not queue behind a refresh, but no page is waiting.
    CHECKUP = (False, 65, 2)


def connect(caller: Caller, *, while_waiting: Callable[[], None] = lambda: None) -> Criteo:
    """A client for one piece of work in one thread."""
    transport = transport_for(caller, Watch(), while_waiting)
    return Criteo(transport, line=main_line(), fees_line=fees_line())


def transport_for(
    caller: Caller, watch: Callable[[Reply], None], while_waiting: Callable[[], None] = lambda: None
) -> Transport:
    background, patience, read_attempts = caller.value
    backoff = settings.CRITEO_FIRST_BACKOFF_SECONDS
    pace = Pace(background, patience, read_attempts, backoff, while_waiting)
    return Transport(
        version=settings.CRITEO_API_VERSION,
        pace=pace,
        observe=watch,
        read_only=settings.PORTAL_READ_ONLY,
    )


def has_credentials() -> bool:
    return bool(settings.CRITEO_CLIENT_ID and settings.CRITEO_CLIENT_SECRET)


def uses_consent() -> bool:
    return settings.CRITEO_GRANT == "authorization_code"


def consent() -> Consent | None:
    if not uses_consent():
        return None
    return Consent.objects.filter(pk=redis_name(settings.CRITEO_CLIENT_ID)).first()


def is_configured() -> bool:
    return has_credentials() and (not uses_consent() or consent() is not None)


def main_credentials() -> Credentials:
    if not has_credentials():
        raise NotAuthenticated(
            "The portal is not connected to Criteo. Set CRITEO_CLIENT_ID and CRITEO_CLIENT_SECRET."
        )
    return Credentials(settings.CRITEO_CLIENT_ID, settings.CRITEO_CLIENT_SECRET)


def main_line() -> Line:
    credentials = main_credentials()
    if not uses_consent():
        return line_for(credentials)
    if (given := consent()) is None:
        raise ConsentNeeded("The portal has no consent from Criteo yet.")
    return line_for(credentials, given.granted_at)


def note_consenting_accounts(number: int) -> None:
    """Criteo promises to announce the limit only with a 429, which a low guess never causes."""
    if uses_consent() and number:
        main_line().budget.assume(number * CALLS_PER_CONSENTING_ACCOUNT)


def fees_line() -> Line | None:
    if not settings.CRITEO_ACCOUNTS_CLIENT_ID:
        return None
    return line_for(
        Credentials(settings.CRITEO_ACCOUNTS_CLIENT_ID, settings.CRITEO_ACCOUNTS_CLIENT_SECRET)
    )


@cache
def line_for(credentials: Credentials, consented_at: datetime | None = None) -> Line:
    """Each consent has a line of its own, so that no process goes on with an older one's token."""
    name, http = redis_name(credentials.client_id), http_client()
    # The secret is in the token's name, so that a wrong one cannot borrow a right one's token.
    token_name = redis_name(credentials.client_id, credentials.client_secret)
    fetch: Callable[[], Grant]
    if consented_at:
        token_name += f":{consented_at.timestamp()}"
        fetch, limit = Renewal(http, credentials, name), CALLS_PER_CONSENTING_ACCOUNT
    else:
        fetch = partial(request_grant, http, credentials, observe=check_source)
        limit = settings.CRITEO_CALLS_PER_MINUTE
    return Line(
        http,
        Tokens(redis=redis(), name=token_name, fetch=fetch),
        Budget(redis=redis(), name=name, calls_per_minute=limit),
        follows_announced_limit=consented_at is not None,
        report_budget=Budget(
            redis=redis(), name=f"{name}:reports", calls_per_minute=REPORT_CALLS_PER_MINUTE
        ),
    )


def http_client() -> httpx.Client:
    return client_for(
        settings.CRITEO_BASE_URL,
        base_url=settings.CRITEO_BASE_URL,
        timeout=settings.CRITEO_TIMEOUT_SECONDS,
        headers={"User-Agent": "finance-portal"},
    )


def application_name(criteo: Criteo) -> str:
    """The name under which our writes appear in Criteo's history."""
    key = f"{redis_name(settings.CRITEO_CLIENT_ID)}:application"
    return str(shared_cache.get_or_set(key, lambda: criteo.application().name, timeout=86400))


def redis_name(*parts: str) -> str:
    identity = "\n".join([settings.CRITEO_BASE_URL, *parts])
    return f"criteo:{hashlib.sha256(identity.encode()).hexdigest()[:16]}"
