from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django_htmx.middleware import HtmxDetails

from .models import User


class Request(HttpRequest):
    """A request as the portal's views get it: past sign-in and the htmx middleware."""

    user: User
    htmx: HtmxDetails


def user_of(request: HttpRequest) -> User:
    """For Django's hooks, which are typed with a plain request."""
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user
