"""Access tokens: fetched by one process, used by all, and renewed before they expire."""

import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

import httpx
from pydantic import BaseModel, Field, ValidationError
from redis import Redis, RedisError

from .errors import NotAuthenticated, RateLimited, Unreachable
from .network import unreachable
from .replies import Reply

RENEW_AFTER = 0.9
LOCK_SECONDS = 60


class GrantRefused(NotAuthenticated):
    """The authorization code or refresh token is spent, too old or withdrawn."""


@dataclass(frozen=True)
class Credentials:
    client_id: str
    client_secret: str = field(repr=False)


class Grant(BaseModel):
    access_token: str = Field(pattern=r"^[!-~]+$", repr=False)
    expires_in: float = Field(900, gt=0, lt=10**9)
    refresh_token: str | None = Field(None, repr=False)


class Token(BaseModel):
    value: str = Field(repr=False)
    renew_at: float


def request_grant(
    http: httpx.Client,
    credentials: Credentials,
    grant_type: str = "client_credentials",
    form: Mapping[str, str] | None = None,
    *,
    observe: Callable[[Reply], object] = lambda reply: None,
) -> Grant:
    """Every failure is a `NotRun`, since the call that needed the token was not made."""
    form = {
        **(form or {}),
        "grant_type": grant_type,
        "client_id": credentials.client_id,
        "client_secret": credentials.client_secret,
    }
    try:
        reply = Reply.read(http.post("/oauth2/token", data=form))
    except httpx.HTTPError as error:
        raise unreachable("Criteo's sign-in service", error) from error
    observe(reply)
    if reply.status in (400, 401, 403):
        raise _refusal(reply, grant_type)
    if isinstance(problem := reply.error(permission=""), RateLimited):
        raise problem
    try:
        return Grant.model_validate(reply.body)
    except ValidationError:
        # The cause would carry the reply, and with it perhaps a token, into the logs.
        raise Unreachable(
            f"Criteo's sign-in service gave no token (HTTP {reply.status}).", status=reply.status
        ) from None


def _refusal(reply: Reply, grant_type: str) -> NotAuthenticated:
    kind, message = NotAuthenticated, "Criteo did not accept the application's credentials."
    if reply.get("error") == "unauthorized_client":
        message += " CRITEO_GRANT may not match the type of the application."
    elif grant_type != "client_credentials" and reply.get("error") != "invalid_client":
        kind, message = GrantRefused, "Criteo did not accept the proof of consent."
    return kind(message, status=reply.status, trace_id=reply.trace_id)


class Tokens:
    """Without Redis, each process keeps a token of its own."""

    def __init__(self, *, redis: Redis, name: str, fetch: Callable[[], Grant]) -> None:
        self._redis = redis
        self._key = f"{name}:token"
        self._fetch = fetch
        self._token: Token | None = None
        self._thread_lock = threading.Lock()

    def get(self, *, rejected: str | None = None) -> str:
        """A valid token; after a 401, any but the `rejected` one."""

        def usable(token: Token | None) -> Token | None:
            fresh = token and token.value != rejected and token.renew_at > time.time()
            return token if fresh else None

        token = usable(self._token)
        if token is None:
            with self._thread_lock, self._process_lock():
                token = self._token = usable(self._token) or usable(self._shared()) or self._renew()
        return token.value

    def _renew(self) -> Token:
        grant = self._fetch()
        lifetime = grant.expires_in * RENEW_AFTER
        token = Token(value=grant.access_token, renew_at=time.time() + lifetime)
        with suppress(RedisError):
            self._redis.set(self._key, token.model_dump_json(), px=max(int(lifetime * 1000), 1))
        return token

    def _shared(self) -> Token | None:
        with suppress(RedisError, ValidationError):
            if isinstance(stored := self._redis.get(self._key), bytes):
                return Token.model_validate_json(stored)
        return None

    @contextmanager
    def _process_lock(self) -> Iterator[None]:
        """Spares Criteo a burst of token requests. Going on without the lock is harmless."""
        lock = self._redis.lock(f"{self._key}:lock", timeout=LOCK_SECONDS, sleep=0.02)
        with suppress(RedisError):
            lock.acquire(blocking_timeout=3)
        try:
            yield
        finally:
            with suppress(RedisError):
                lock.release()
