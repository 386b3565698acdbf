"""Where the work in hand came from, for the audit log and the logs."""

import ipaddress
import logging
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from django.conf import settings
from django.http import HttpRequest, HttpResponse

logger = logging.getLogger("finance_portal.requests")


@dataclass(frozen=True)
class Origin:
    source: str
    request_id: str


_current: ContextVar[Origin | None] = ContextVar("origin", default=None)


def current() -> Origin:
    return _current.get() or Origin("background", "")


@contextmanager
def coming_from(source: str) -> Iterator[Origin]:
    origin = Origin(source, uuid.uuid4().hex)
    token = _current.set(origin)
    try:
        yield origin
    finally:
        _current.reset(token)


def amend(source: str) -> None:
    """Say more exactly where it came from, for the rest of the `coming_from` block."""
    _current.set(Origin(source, current().request_id))


def client_address(request: HttpRequest) -> str:
    """Trusts only the part of X-Forwarded-For that our own proxies wrote."""
    forwarded = request.headers.get("X-Forwarded-For", "").split(",")
    hops = [*forwarded, request.META.get("REMOTE_ADDR", "")]
    try:
        return str(ipaddress.ip_address(hops[-1 - settings.PORTAL_PROXY_COUNT].strip()))
    except (IndexError, ValueError):
        return str(hops[-1])


def middleware(
    get_response: Callable[[HttpRequest], HttpResponse],
) -> Callable[[HttpRequest], HttpResponse]:
    def respond(request: HttpRequest) -> HttpResponse:
        started = time.monotonic()
        with coming_from(client_address(request)[:64]) as origin:
            response = get_response(request)
            # The route, not the address, which may hold a one-time key.
            if match := request.resolver_match:
                took = (time.monotonic() - started) * 1000
                status = response.status_code
                logger.info("%s /%s %s %.0f ms", request.method, match.route, status, took)
        response["X-Request-ID"] = origin.request_id
        return response

    return respond
