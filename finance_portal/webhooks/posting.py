"""Posting over HTTP, within a deadline. Nothing here touches the database."""

import logging
import socket
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from email.utils import mktime_tz, parsedate_tz
from functools import partial
from typing import Any

import httpx
from django.utils import timezone

from finance_portal.criteo import network

from . import addresses

TIMEOUT_SECONDS = 15
LONGEST_REPLY = 16 * 1024
LONGEST_REST = timedelta(hours=4)
_OVERLOADED = (429, 502, 503, 504)

# httpx logs the address of every request, should someone turn its logging up.
_posting = ContextVar("posting", default=False)
logging.getLogger("httpx").addFilter(lambda record: not _posting.get())


@dataclass(frozen=True)
class Answer:
    """`error` never holds the address or the reply's own words, which may repeat a secret."""

    error: str = ""
    status: int | None = None
    retry_after: timedelta = timedelta()
    at: datetime = field(default_factory=timezone.now)

    @property
    def asks_for_rest(self) -> bool:
        """Whether the trouble is the endpoint's, and so would meet the next event too."""
        return self.status is None or self.status in _OVERLOADED or bool(self.retry_after)


class Line:
    """A connection to one address, for one post after another."""

    def __init__(self, url: str, *, seconds: float) -> None:
        self._url, self._seconds = url, seconds
        place = addresses.check(url, resolve=partial(addresses.look_up, seconds=seconds))
        # Each of a name's addresses is tried in turn, and gets the whole time for connecting.
        timeout = httpx.Timeout(seconds, connect=seconds / (len(place.addresses) or 1))
        self._client = network.client_for(url, timeout=timeout, follow_redirects=False)
        self._socket: socket.socket | None = None
        self._late = threading.Event()

    def post(self, body: bytes, headers: Mapping[str, str]) -> Answer:
        request = self._client.build_request(
            "POST",
            self._url,
            content=body,
            headers={"Content-Type": "application/json", "User-Agent": "finance-portal", **headers},
            extensions={"trace": self._watch},
        )
        try:
            with self._deadline(), closing(self._client.send(request, stream=True)) as reply:
                _drain(reply)
                return _answer(reply)
        except httpx.HTTPError as error:
            if self._late.is_set() or isinstance(error, httpx.TimeoutException):
                return Answer("It did not answer in time.")
            return Answer(f"It could not be reached. {network.obstacle(error)}".strip())
        except UnicodeError:
            return Answer("It could not be reached.")

    def close(self) -> None:
        self._client.close()
        self._hold(None)

    @contextmanager
    def _deadline(self) -> Iterator[None]:
        """httpx limits each wait but not their sum, so a dripping reply would never end."""
        self._late.clear()
        alarm = threading.Timer(self._seconds, self._cut)
        token = _posting.set(True)
        alarm.start()
        try:
            yield
        finally:
            alarm.cancel()
            alarm.join()
            _posting.reset(token)

    def _watch(self, step: str, facts: Mapping[str, Any]) -> None:
        if step.endswith("connect_tcp.complete"):
            # A copy, because TLS takes over the original.
            self._hold(facts["return_value"].get_extra_info("socket").dup())
            if self._late.is_set():
                self._cut()

    def _hold(self, new: socket.socket | None) -> None:
        old, self._socket = self._socket, new
        if old:
            old.close()

    def _cut(self) -> None:
        self._late.set()
        if held := self._socket:
            with suppress(OSError):
                held.shutdown(socket.SHUT_RDWR)


def _drain(reply: httpx.Response) -> None:
    """Only the status counts. A short reply is read so that its connection can be used again."""
    with suppress(httpx.HTTPError):
        for _ in reply.iter_raw():
            if reply.num_bytes_downloaded > LONGEST_REPLY:
                return


def _answer(reply: httpx.Response) -> Answer:
    if reply.is_success:
        return Answer(status=reply.status_code)
    error = f"It answered with status {reply.status_code}."
    if reply.has_redirect_location:
        error = "It answered with a redirect, which the portal does not follow."
    return Answer(error, reply.status_code, wait_asked(reply.headers.get("Retry-After", "")))


def wait_asked(retry_after: str) -> timedelta:
    """The header gives seconds or a date."""
    seconds = 0.0
    with suppress(ValueError, OverflowError):
        if retry_after.isdecimal():
            seconds = float(retry_after)
        elif moment := parsedate_tz(retry_after):
            seconds = mktime_tz(moment) - time.time()
    return timedelta(seconds=min(max(seconds, 0), LONGEST_REST.total_seconds()))
