from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.http import HttpRequest

from finance_portal.core.errors import PortalError


@contextmanager
def reporting(request: HttpRequest) -> Iterator[None]:
    """Show a service's refusal on the next page."""
    try:
        yield
    except PortalError as error:
        messages.error(request, str(error))
