"""The address to which Criteo returns after consent."""

from django.conf import settings
from django.urls import reverse

NEEDS_HTTPS = (
    "Criteo takes only an HTTPS redirect URI. Put the portal behind a TLS proxy and set PORTAL_URL "
    "to its https:// address, or use a client-credentials application."
)


def redirect_uri() -> str:
    return f"{settings.PORTAL_URL}{reverse('connection:callback')}"


def why_unusable() -> str:
    return "" if redirect_uri().lower().startswith("https://") else NEEDS_HTTPS
