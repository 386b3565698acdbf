"""Trades the stored refresh token for an access token, one process at a time.

Criteo may answer with a new refresh token and void the old one. So the token is held through
the database, which works while Redis is down, and its successor is stored before anything else.
"""

import time
from contextlib import suppress
from datetime import timedelta

import httpx
from django.conf import settings
from django.db import DatabaseError, connection
from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils import timezone

from finance_portal.audit import log
from finance_portal.core.crypto import CannotDecrypt, decrypt, encrypt
from finance_portal.core.db import writing
from finance_portal.criteo.errors import NotAuthenticated, Unreachable
from finance_portal.criteo.tokens import Credentials, Grant, GrantRefused, request_grant
from finance_portal.mail.services import post
from finance_portal.users.models import Role, User

from .models import Consent

PATIENCE_SECONDS = 5
STORE_ATTEMPTS = 4


class ConsentNeeded(NotAuthenticated):
    def __init__(self, cause: str) -> None:
        super().__init__(f"{cause} An admin must choose Connect to Criteo on the Connection page.")


class Renewal:
    """`Tokens` calls it from one thread at a time."""

    def __init__(self, http: httpx.Client, credentials: Credentials, application: str) -> None:
        self._http = http
        self._credentials = credentials
        self._application = application
        # The stored token and its successor, both encrypted, until the database has taken it.
        self._unstored: tuple[str, str] | None = None

    def __call__(self) -> Grant:
        self._store()
        held = self._hold()
        try:
            form = {"refresh_token": decrypt(held.refresh_token)}
            grant = request_grant(self._http, self._credentials, "refresh_token", form)
        except (GrantRefused, CannotDecrypt) as error:
            self._lapse(held, str(error))
            raise ConsentNeeded("The consent that was given at Criteo has lapsed.") from error
        except BaseException:
            self._row(held.refresh_token).update(renewing_until=None)
            raise
        self._unstored = held.refresh_token, encrypt(grant.refresh_token or form["refresh_token"])
        self._store()
        return grant

    def _hold(self) -> Consent:
        # A request can take the time-out at each of its four stages.
        lease = timedelta(seconds=4 * settings.CRITEO_TIMEOUT_SECONDS + 30)
        ours = Consent.objects.filter(pk=self._application)
        deadline = time.monotonic() + PATIENCE_SECONDS
        while time.monotonic() < deadline:
            with writing():
                now = timezone.now()
                free = ours.filter(Q(renewing_until=None) | Q(renewing_until__lt=now))
                if free.update(renewing_until=now + lease):
                    return ours.get()
            time.sleep(0.05)
        raise Unreachable("Another process is still renewing the portal's sign-in to Criteo.")

    def _store(self) -> None:
        if self._unstored is None:
            return
        old, new = self._unstored
        for attempt in range(STORE_ATTEMPTS):
            with suppress(DatabaseError):
                self._row(old).update(refresh_token=new, renewing_until=None, lapsed_at=None)
                self._unstored = None
                return
            connection.close()
            time.sleep(0.1 * 2**attempt)
        # No access token is given out, so this process's next call comes back here.
        raise Unreachable("The portal could not store its renewed sign-in to Criteo.")

    def _lapse(self, held: Consent, cause: str) -> None:
        """The token is kept and tried again, so that a passing fault heals by itself."""
        with writing():
            lapsed_at = held.lapsed_at or timezone.now()
            ours = self._row(held.refresh_token).update(renewing_until=None, lapsed_at=lapsed_at)
            if ours and not held.lapsed:
                log.record("consent.lapsed", actor=None, subject="Criteo", note=cause)
                post(
                    to=User.objects.filter(role=Role.ADMIN),
                    subject="Connect the finance portal to Criteo again",
                    body=f"{cause} Until an admin connects the portal again, its figures are not "
                    "refreshed and changes wait.",
                    path=reverse("connection:status"),
                )

    def _row(self, refresh_token: str) -> QuerySet[Consent]:
        """Empty once a newer consent has replaced this token."""
        return Consent.objects.filter(pk=self._application, refresh_token=refresh_token)
