"""The two ends of Criteo's consent flow, for an authorization-code application."""

import secrets
import time
from urllib.parse import urlencode

from django.conf import settings
from django.contrib.sessions.backends.base import SessionBase
from django.utils import timezone
from django.utils.crypto import constant_time_compare

from finance_portal.audit import log
from finance_portal.core.crypto import encrypt
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.criteo.errors import CriteoError
from finance_portal.criteo.tokens import request_grant
from finance_portal.sync.services import request_refresh
from finance_portal.users.models import User

from . import checkups, clients
from .models import Consent
from .redirect import redirect_uri as redirect_uri
from .watch import check_source

SESSION_KEY = "criteo_consent"
ANSWER_WITHIN_SECONDS = 3600


def begin(*, actor: User, session: SessionBase) -> str:
    """Returns the address of Criteo's consent page."""
    checkups.require_manager(actor)
    if not (clients.uses_consent() and clients.has_credentials()):
        raise PortalError("This needs the credentials of an authorization-code application.")
    state = secrets.token_urlsafe(32)
    session[SESSION_KEY] = [state, time.time()]
    query = {
        "response_type": "code",
        "client_id": settings.CRITEO_CLIENT_ID,
        "redirect_uri": redirect_uri(),
        "state": state,
    }
    return f"{settings.CRITEO_CONSENT_URL}?{urlencode(query)}"


def finish(*, actor: User, session: SessionBase, state: str, code: str) -> None:
    """Whatever goes wrong, an earlier consent stays as it was."""
    checkups.require_manager(actor)
    try:
        _check_state(session, state)
        refresh_token = _redeem(code)
    except PortalError as error:
        refused = log.Outcome.REFUSED
        log.record("consent.given", actor=actor, subject="Criteo", outcome=refused, note=str(error))
        raise
    with writing():
        Consent(
            application=clients.redis_name(settings.CRITEO_CLIENT_ID),
            refresh_token=encrypt(refresh_token),
            granted_by=str(actor),
            granted_at=timezone.now(),
        ).save()
        log.record("consent.given", actor=actor, subject="Criteo")
        # The limit grows with the accounts that consent, and only a 429 is sure to announce it.
        clients.main_line().budget.forget()
        checkups.request_checkup(actor=actor)
        request_refresh(actor=actor)


def _check_state(session: SessionBase, state: str) -> None:
    expected, began = session.get(SESSION_KEY, ("", 0))
    if time.time() - began > ANSWER_WITHIN_SECONDS or not constant_time_compare(state, expected):
        raise PortalError(
            "This answer does not belong to a connection that you began in the last hour. "
            "Choose Connect to Criteo again."
        )
    del session[SESSION_KEY]


def _redeem(code: str) -> str:
    if not code:
        raise PortalError("Consent was not given at Criteo, so nothing has changed.")
    form = {"code": code, "redirect_uri": redirect_uri()}
    try:
        with clients.http_client() as http:
            grant = request_grant(
                http, clients.main_credentials(), "authorization_code", form, observe=check_source
            )
    except CriteoError as error:
        raise PortalError(f"The portal could not connect. {error}") from error
    if not grant.refresh_token:
        raise PortalError("Criteo gave no lasting access. Check the type of the application.")
    return grant.refresh_token
