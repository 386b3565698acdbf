import logging
from collections.abc import Callable
from functools import wraps
from http import HTTPStatus
from typing import Any

from allauth.mfa.base import views as two_step
from allauth.mfa.totp.views import ActivateTOTPView
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from requests import RequestException

from finance_portal.accounts.access import limit_of
from finance_portal.pages.errors import error_page

from . import attempts, preferences, selectors
from .adapters import turn_away
from .forms import FormatForm
from .http import Request
from .models import Role, User

logger = logging.getLogger(__name__)

View = Callable[..., HttpResponse]


def account(request: Request) -> HttpResponse:
    user = request.user
    form = FormatForm(
        request.POST or None,
        initial=preferences.choices_of(user),
        browsers=preferences.browsers_format(request),
    )
    if form.is_valid() and form.fields.keys() <= request.POST.keys():
        preferences.choose(actor=user, **form.cleaned_data)
        messages.success(request, "Saved your formats and time zone.")
        return redirect("users:account")
    context = {
        "form": form,
        "rights": Role(user.role).rights,
        "limit": limit_of(user),
        "two_step": selectors.has_two_step(user),
        "two_step_required": settings.PORTAL_REQUIRE_MFA,
        "codes_left": selectors.recovery_codes_left(user),
    }
    return render(request, "users/account.html", context)


def start_two_step(request: Request) -> HttpResponse:
    view: View = ActivateTOTPView.as_view(extra_context={"required": settings.PORTAL_REQUIRE_MFA})
    return view(request)


@login_not_required
def enter_code(request: HttpRequest) -> HttpResponse:
    # allauth takes a post without a code for a security key's, and the portal offers none.
    if request.method == "POST" and "code" not in request.POST:
        return redirect("mfa_authenticate")
    response: HttpResponse = two_step.authenticate(request)
    return response


def limited(view: View, what: str) -> View:
    """Audit and explain it when allauth refuses a request for coming too often."""

    @wraps(view)
    def respond(request: HttpRequest, **kwargs: Any) -> HttpResponse:
        response = view(request, **kwargs)
        if response.status_code != HTTPStatus.TOO_MANY_REQUESTS:
            return response
        attempts.rate_limited(request.user if isinstance(request.user, User) else None, what)
        return error_page(request, 429, f"Too many {what}", "Wait a few minutes and try again.")

    return respond


def calling_the_provider(view: View) -> View:
    """allauth lets the errors of an absent or garbled sign-on provider through."""

    @wraps(view)
    def respond(request: HttpRequest, **kwargs: Any) -> HttpResponse:
        try:
            return view(request, **kwargs)
        except (RequestException, AttributeError, LookupError, TypeError, ValueError):
            logger.exception("Single sign-on failed.")
            why = "The sign-on provider gave no usable answer. Try again later."
            attempts.sign_on_failed(why)
            return turn_away(request, why)

    return respond
