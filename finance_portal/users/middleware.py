import time
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib import auth, messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.deprecation import MiddlewareMixin

from finance_portal.audit import log

from . import selectors
from .http import Request

View = Callable[[Request], HttpResponse]

ACTIVE_AT = "active_at"
# Activity is noted this many times in an idle period at most, not on every request.
NOTES_PER_PERIOD = 30
NEEDED_TO_ENROL = {"account_reauthenticate", "mfa_activate_totp"}


def end_idle_sessions(get_response: View) -> View:
    def respond(request: Request) -> HttpResponse:
        if request.user.is_authenticated:
            allowed = settings.PORTAL_IDLE_MINUTES * 60
            idle = time.time() - request.session.get(ACTIVE_AT, 0)
            if idle > allowed:
                _time_out(request)
            elif idle > allowed / NOTES_PER_PERIOD and _made_by_hand(request):
                request.session[ACTIVE_AT] = time.time()
        return get_response(request)

    return respond


def _made_by_hand(request: Request) -> bool:
    """Any other fragment is taken for polling, so a new poll cannot keep a session alive."""
    htmx = request.htmx
    return (
        not htmx
        or request.method != "GET"
        or htmx.boosted
        or htmx.target == "dialog"
        or htmx.trigger in ("filters", "search")
    )


def _time_out(request: Request) -> None:
    user = request.user
    auth.logout(request)
    log.record("sign_in.timed_out", actor=user, subject=user.username)
    messages.info(request, "You were signed out because the portal was left idle.")


class RequireTwoStep(MiddlewareMixin):
    """Having an authenticator is proof enough: turning one on ends the user's other sessions."""

    def process_view(self, request: Request, view: View, *arguments: Any) -> HttpResponse | None:
        if not settings.PORTAL_REQUIRE_MFA or not request.user.is_authenticated:
            return None
        is_public = not getattr(view, "login_required", True)
        enrolling = request.resolver_match and request.resolver_match.view_name in NEEDED_TO_ENROL
        if is_public or enrolling or selectors.has_two_step(request.user):
            return None
        return redirect("mfa_activate_totp")
