from typing import Any

from django.conf import settings
from django.db.models import QuerySet

from finance_portal.accounts.access import runs_the_portal
from finance_portal.accounts.models import Account
from finance_portal.core import prepared
from finance_portal.pages.navigation import Link, add_link
from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request

from . import clients
from .models import Connection, Source

add_link(
    Link("Connection", "connection:status", section="Settings", order=80, shown_to=runs_the_portal)
)


@prepared.read
def _connection() -> QuerySet[Connection, Any]:
    return Connection.objects.values_list("source", "deprecated_version", "deprecation")


@panel("banners", "connection/banners.html", order=0)
def banners(request: Request) -> Context:
    connection = next(iter(_connection()), None) or Connection()
    ending = connection.deprecated_version == settings.CRITEO_API_VERSION
    consent = clients.consent()
    page = request.resolver_match.view_name if request.resolver_match else ""
    return {
        "sandbox": settings.PORTAL_DEMO or connection.source == Source.SANDBOX,
        "manages": runs_the_portal(request.user),
        "guided": page == "connection:setup",
        "configured": clients.is_configured(),
        "empty": page == "overview" and not Account.objects.exists(),
        "lapsed": consent and consent.lapsed,
        "deprecation": connection.deprecation if ending and request.user.is_staff else "",
    }


@panel("admin", "connection/read_only.html", order=0)
@panel("banners", "connection/read_only.html", order=0)
@panel("entrance", "connection/read_only.html", order=0)
def read_only(request: Request) -> Context:
    return {} if settings.PORTAL_READ_ONLY else None
