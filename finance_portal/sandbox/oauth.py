"""Who is calling: the token endpoint, its three grants, and the check of a bearer token."""

import secrets
import threading
import time
from collections.abc import Mapping
from dataclasses import dataclass

from . import problems
from .applications import Application, default_applications
from .options import Options
from .wire import Reply, Request

CODE_SECONDS = 30
REFRESH_TOKEN_SECONDS = 182 * 24 * 3600


@dataclass(slots=True)
class _Ticket:
    """An access token, a refresh token or an authorization code."""

    client_id: str
    expires_at: float
    redirect_uri: str | None = None

    @property
    def expired(self) -> bool:
        return time.time() >= self.expires_at


class Authority:
    def __init__(self) -> None:
        self.applications = default_applications()
        self.token_requests = 0
        self._lock = threading.Lock()
        self._access_tokens: dict[str, _Ticket] = {}
        self._refresh_tokens: dict[str, _Ticket] = {}
        self._codes: dict[str, _Ticket] = {}
        self._withdrawn: set[str] = set()

    def count_token_request(self) -> None:
        with self._lock:
            self.token_requests += 1

    def grant(self, form: Mapping[str, str], options: Options) -> Reply:
        """Answer the token endpoint."""
        application = self.applications.get(form.get("client_id", ""))
        if application is None or form.get("client_secret") != application.secret:
            return _error(401, "invalid_client", "The client ID or secret is wrong.")
        with self._lock:
            match form.get("grant_type"), application.grant:
                case "client_credentials", "client_credentials":
                    return self._issue(application, options, refresh_token=None)
                case "authorization_code", "authorization_code":
                    return self._redeem_code(application, form, options)
                case "refresh_token", "authorization_code":
                    return self._refresh(application, form.get("refresh_token", ""), options)
                case "client_credentials" | "authorization_code" | "refresh_token", _:
                    return _error(400, "unauthorized_client", "Not this application's grant.")
                case _:
                    return _error(400, "unsupported_grant_type", "There is no such grant.")

    def authenticate(self, request: Request) -> Application:
        ticket = self._access_tokens.get(_bearer(request))
        if ticket is None or ticket.client_id not in self.applications:
            detail = "The call carries no access token that was issued here."
            raise problems.unauthenticated("authorization-token-invalid", detail)
        if ticket.expired:
            raise problems.token_expired()
        return self.applications[ticket.client_id]

    def authorize(self, application: Application, scope: str | None) -> None:
        if application.client_id in self._withdrawn:
            raise problems.forbidden("Consent for this application has been withdrawn.")
        if scope is not None and scope not in application.scopes:
            raise problems.forbidden()

    def approve(self, application: Application, redirect_uri: str) -> str:
        """Record a person's consent, and return the code that proves it."""
        with self._lock:
            self._withdrawn.discard(application.client_id)
            return _mint(self._codes, application, CODE_SECONDS, redirect_uri)

    def withdraw_consent(self, client_id: str) -> None:
        with self._lock:
            self._withdrawn.add(client_id)
            for ticket in (*self._refresh_tokens.values(), *self._codes.values()):
                if ticket.client_id == client_id:
                    ticket.expires_at = 0

    def expire_tokens(self) -> None:
        with self._lock:
            for ticket in self._access_tokens.values():
                ticket.expires_at = 0

    def expire_token_of(self, request: Request) -> None:
        if ticket := self._access_tokens.get(_bearer(request)):
            ticket.expires_at = 0

    def _redeem_code(
        self, application: Application, form: Mapping[str, str], options: Options
    ) -> Reply:
        ticket = self._codes.pop(form.get("code", ""), None)
        if ticket is None or ticket.expired or ticket.client_id != application.client_id:
            return _error(400, "invalid_grant", "The code is unknown, used or too old.")
        if ticket.redirect_uri != form.get("redirect_uri"):
            return _error(400, "invalid_grant", "The code was sent to another redirect URI.")
        refresh_token = _mint(self._refresh_tokens, application, REFRESH_TOKEN_SECONDS)
        return self._issue(application, options, refresh_token)

    def _refresh(self, application: Application, refresh_token: str, options: Options) -> Reply:
        ticket = self._refresh_tokens.get(refresh_token)
        if ticket is None or ticket.expired or ticket.client_id != application.client_id:
            return _error(400, "invalid_grant", "The refresh token is no longer good.")
        if options.rotate_refresh_tokens:
            del self._refresh_tokens[refresh_token]
            refresh_token = _mint(self._refresh_tokens, application, REFRESH_TOKEN_SECONDS)
        return self._issue(application, options, refresh_token)

    def _issue(
        self, application: Application, options: Options, refresh_token: str | None
    ) -> Reply:
        body = {
            "access_token": _mint(self._access_tokens, application, options.token_seconds),
            "token_type": "Bearer",
            "expires_in": options.token_seconds,
            "refresh_token": refresh_token,  # Criteo's SDK reads this key whatever the grant.
        }
        return Reply(200, body, {"cache-control": "no-store"})


def _mint(
    tickets: dict[str, _Ticket],
    application: Application,
    seconds: float,
    redirect_uri: str | None = None,
) -> str:
    secret = secrets.token_urlsafe(24)
    tickets[secret] = _Ticket(application.client_id, time.time() + seconds, redirect_uri)
    return secret


def _bearer(request: Request) -> str:
    scheme, _, token = request.headers.get("authorization", "").partition(" ")
    return token if scheme.lower() == "bearer" else ""


def _error(status: int, code: str, description: str) -> Reply:
    body = {"error": code, "error_description": description, "traceId": secrets.token_hex(16)}
    return Reply(status, body)
