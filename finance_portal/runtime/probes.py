"""Liveness, readiness and metrics.

They are answered in the first middleware, because a probe calls a process directly: without
the portal's host name, HTTPS or a login.
"""

from collections.abc import Callable
from functools import cache

from django.conf import settings
from django.db import DatabaseError, connection
from django.http import HttpRequest, HttpResponse
from django.utils.crypto import constant_time_compare
from prometheus_client import CONTENT_TYPE_LATEST

from finance_portal.core.commands import NOT_MIGRATED, migrations_are_due
from finance_portal.core.errors import PortalError

from . import metrics

View = Callable[[HttpRequest], HttpResponse]


def middleware(get_response: View) -> View:
    probes = {"/healthz": _liveness, "/readyz": _readiness, "/metrics": _metrics}

    def respond(request: HttpRequest) -> HttpResponse:
        if (probe := probes.get(request.path)) is None:
            return get_response(request)
        try:
            return probe(request)
        except DatabaseError:
            return _say("The database does not answer.", 503)
        except PortalError as error:
            return _say(str(error), 503)

    return respond


def _liveness(request: HttpRequest) -> HttpResponse:
    return _say("ok")


def _readiness(request: HttpRequest) -> HttpResponse:
    """Redis is left out: pages and single changes work without it."""
    _require_tables()
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1")
    return _say("ready")


@cache
def _require_tables() -> None:
    """Slow, so it is asked only until it passes."""
    if migrations_are_due():
        raise PortalError(NOT_MIGRATED)


def _metrics(request: HttpRequest) -> HttpResponse:
    if not (token := settings.PORTAL_METRICS_TOKEN):
        return _say("Metrics are off. Set PORTAL_METRICS_TOKEN.", 404)
    if not constant_time_compare(request.headers.get("Authorization", ""), f"Bearer {token}"):
        refusal = _say("Send the metrics token as a bearer token.", 401)
        refusal["WWW-Authenticate"] = "Bearer"
        return refusal
    return HttpResponse(metrics.exposition(), CONTENT_TYPE_LATEST)


def _say(text: str, status: int = 200) -> HttpResponse:
    return HttpResponse(f"{text}\n", "text/plain", status, headers={"Cache-Control": "no-store"})
