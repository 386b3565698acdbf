import time
from typing import Any

from allauth.account import signals as account
from allauth.account.authentication import get_authentication_records
from allauth.mfa import signals as two_step
from allauth.mfa.models import Authenticator
from django.contrib import auth
from django.dispatch import receiver
from django.http import HttpRequest

from finance_portal.audit import log

from . import services
from .middleware import ACTIVE_AT
from .models import User

METHODS = {
    "password": "password",
    "socialaccount": "single sign-on",
    "totp": "authenticator app",
    "recovery_codes": "recovery code",
}


@receiver(auth.user_logged_in)
def start_idle_clock(request: HttpRequest, **kwargs: Any) -> None:
    request.session[ACTIVE_AT] = time.time()


@receiver(account.user_logged_in)
def signed_in(request: HttpRequest, user: User, **kwargs: Any) -> None:
    steps = (each.get("type", each["method"]) for each in get_authentication_records(request, user))
    how = " and ".join(METHODS[step] for step in dict.fromkeys(steps))
    log.record("sign_in.succeeded", actor=user, subject=user.username, note=f"By {how}.")


@receiver(two_step.authenticator_added)
def two_step_on(request: HttpRequest, user: User, authenticator: Any, **kwargs: Any) -> None:
    if authenticator.type == Authenticator.Type.TOTP:
        services.end_sessions(user=user)
        auth.update_session_auth_hash(request, user)
        news = "Two-step sign-in was turned on for you"
        services.announce("user.two_step_turned_on", actor=user, user=user, news=news)


@receiver(two_step.authenticator_removed)
def two_step_off(user: User, authenticator: Any, **kwargs: Any) -> None:
    if authenticator.type == Authenticator.Type.TOTP:
        news = "Two-step sign-in was turned off for you"
        services.announce("user.two_step_turned_off", actor=user, user=user, news=news)


@receiver(two_step.authenticator_reset)
def recovery_codes_replaced(user: User, **kwargs: Any) -> None:
    news = "Your recovery codes were replaced"
    services.announce("user.recovery_codes_replaced", actor=user, user=user, news=news)
