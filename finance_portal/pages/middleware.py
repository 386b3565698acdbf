from collections.abc import Callable
from urllib.parse import urlsplit, urlunsplit

from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.http import HttpResponse
from django.shortcuts import resolve_url
from django.utils.cache import patch_vary_headers
from django_htmx.http import HttpResponseClientRedirect

from finance_portal.core import formats
from finance_portal.users.http import Request
from finance_portal.users.preferences import format_of

View = Callable[[Request], HttpResponse]

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; base-uri 'none'; frame-ancestors 'none'; form-action 'self'"
)


def page_headers(get_response: View) -> View:
    def respond(request: Request) -> HttpResponse:
        response = get_response(request)
        # Browsers apply form-action to redirects too, so sign-on providers must be named.
        response["Content-Security-Policy"] = " ".join([POLICY, *settings.PORTAL_FORM_ORIGINS])
        # Back must show today's figures on a whole page, and nothing after signing out.
        response["Cache-Control"] = "no-store"
        patch_vary_headers(response, ["HX-Request"])
        return response

    return respond


def readers_format(get_response: View) -> View:
    def respond(request: Request) -> HttpResponse:
        user = request.user
        own = format_of(user, request) if user.is_authenticated else formats.STANDARD
        with formats.read_by(own):
            return get_response(request)

    return respond


def whole_page_redirects(get_response: View) -> View:
    """htmx would follow a redirect and swap the next page, even sign-in, into a fragment."""

    def respond(request: Request) -> HttpResponse:
        response = get_response(request)
        if not request.htmx or response.status_code not in (301, 302, 303):
            return response
        location = response["Location"]
        if urlsplit(location).path == resolve_url(settings.LOGIN_URL):
            # Return to the page that the user was on, not to the fragment's address.
            page = urlsplit(request.htmx.current_url_abs_path or "/")
            location = redirect_to_login(urlunsplit(page))["Location"]
        redirect = HttpResponseClientRedirect(location)
        redirect.cookies = response.cookies
        return redirect

    return respond
