from django.conf import settings

from finance_portal.connection.models import Connection, Source
from finance_portal.pages.navigation import Link, add_link
from finance_portal.pages.slots import Context, panel

from .http import Request
from .models import Role

add_link(Link("Your account", "users:account", section="Settings", order=80))


@panel("entrance", "connection/banners.html", order=0)
def sandbox_banner(request: Request) -> Context:
    """The other banners are for those who have signed in."""
    sandbox = settings.PORTAL_DEMO or Connection.objects.filter(source=Source.SANDBOX).exists()
    return {"sandbox": True, "configured": True} if sandbox else None


@panel("sign_in", "users/sign_on.html", order=0)
def sign_on(request: Request) -> Context:
    provider = settings.SOCIALACCOUNT_PROVIDERS.get("openid_connect")
    return {"name": provider["APPS"][0]["name"]} if provider else None


@panel("sign_in", "users/demo_logins.html", order=10)
def demo_logins(request: Request) -> Context:
    if not settings.PORTAL_DEMO:
        return None
    # Here, so that a real portal never loads the simulator.
    from finance_portal.runtime.sample import PASSWORD

    return {"roles": list(Role), "password": PASSWORD}
