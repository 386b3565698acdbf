from django.conf import settings

from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request

from .clients import is_configured
from .models import Connection, Source


@panel("banners", "connection/banners.html", order=0)
def banners(request: Request) -> Context:
    connection = Connection.objects.first() or Connection()
    ending = connection.deprecated_version == settings.CRITEO_API_VERSION
    return {
        "sandbox": settings.PORTAL_DEMO or connection.source == Source.SANDBOX,
        "configured": is_configured(),
        "deprecation": connection.deprecation if ending and request.user.is_staff else "",
    }
