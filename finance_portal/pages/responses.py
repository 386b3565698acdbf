from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.http import HttpRequest

from finance_portal.core.errors import NotAllowed, PortalError

from .errors import audit_denial


@contextmanager
def reporting(request: HttpRequest) -> Iterator[None]:
    """Show a service's refusal on the next page."""
    try:
        yield
    except PortalError as error:
        if isinstance(error, NotAllowed):
            audit_denial(request, str(error))
        messages.error(request, str(error))
