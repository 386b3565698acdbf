"""The portal's answers to django-allauth's hooks."""

import time
from typing import Any, NoReturn

from allauth.account.adapter import DefaultAccountAdapter
from allauth.account.authentication import get_authentication_records
from allauth.core import ratelimit
from allauth.core.exceptions import ImmediateHttpResponse
from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from allauth.socialaccount.providers.base import AuthError, AuthProcess
from django.conf import settings
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from finance_portal.audit import log
from finance_portal.core import crypto
from finance_portal.core.origin import client_address
from finance_portal.core.text import storable

from . import attempts, selectors, services
from .models import User

MISMATCH = "The name, e-mail address or password is not correct."
TOO_MANY = "Too many failed attempts. Wait five minutes and try again."
DEACTIVATED = "This user is deactivated. Ask an admin for access."


def turn_away(request: HttpRequest, why: str) -> HttpResponse:
    messages.error(request, why)
    return redirect("account_login")


class AccountAdapter(DefaultAccountAdapter):
    error_messages = DefaultAccountAdapter.error_messages | {
        "email_password_mismatch": MISMATCH,
        "username_password_mismatch": MISMATCH,
        "enter_current_password": "This is not your current password.",
        "incorrect_password": "This is not your password.",
        "rate_limited": TOO_MANY,
        "too_many_login_attempts": TOO_MANY,
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def is_ajax(self, request: HttpRequest) -> bool:
        return False

    def get_client_ip(self, request: HttpRequest) -> str:
        return client_address(request)

    def _get_login_attempts_cache_key(self, request: HttpRequest, **credentials: str) -> str:
        # allauth adds the Host header, so each spelling of it would bring five more guesses.
        return f"login:{credentials['username'].lower()}"

    def forget_failures(self, user: User) -> None:
        for login in (user.username, user.email):
            key = self._get_login_attempts_cache_key(self.request, username=login)
            ratelimit.clear(self.request, action="login_failed", key=key)

    def pre_authenticate(self, request: HttpRequest, **credentials: str) -> None:
        try:
            super().pre_authenticate(request, **credentials)
        except ValidationError:
            attempts.rate_limited(selectors.find(credentials["username"]), "wrong passwords")
            raise

    def authentication_failed(self, request: HttpRequest, **credentials: str) -> None:
        user = selectors.find(credentials["username"])
        attempts.failed(user, "Wrong password." if user else "No user has this name or address.")

    def respond_user_inactive(self, request: HttpRequest, user: User) -> HttpResponse:
        attempts.failed(user, "The user is deactivated.")
        return turn_away(request, DEACTIVATED)

    def logout(self, request: HttpRequest) -> None:
        user = request.user
        super().logout(request)
        if isinstance(user, User):
            log.record("sign_in.ended", actor=user, subject=user.username, note="Signed out.")

    def is_reauthentication_required(self, **kwargs: Any) -> bool:
        """Someone who has just signed in has shown who they are."""
        since = time.time() - settings.ACCOUNT_REAUTHENTICATION_TIMEOUT
        records = get_authentication_records(self.request, self.request.user)
        return not any(each["at"] > since for each in records)

    def get_reauthentication_methods(self, user: User) -> list[dict[str, str]]:
        methods: list[dict[str, str]] = super().get_reauthentication_methods(user)
        if not methods and settings.SOCIALACCOUNT_PROVIDERS:
            url = reverse("openid_connect_login")
            return [{"id": "sign_on", "description": "Sign on again", "url": url}]
        return methods

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return reverse("users:account")

    def send_password_reset_mail(self, user: User, email: str, context: dict[str, Any]) -> None:
        # Through the outbox, or a mail server's delay or failure would show who exists.
        path = reverse("account_reset_password_from_key", args=[context["uid"], context["key"]])
        services.send_reset_link(user=user, path=path)


class TwoStepAdapter(DefaultMFAAdapter):
    error_messages = DefaultMFAAdapter.error_messages | {
        "cannot_delete_authenticator": (
            "This portal requires two-step sign-in. To move it to another phone, ask an admin to "
            "reset it."
        ),
        "cannot_generate_recovery_codes": "Turn on two-step sign-in first.",
        "incorrect_code": "This code is not correct, or has been used already.",
    }

    def encrypt(self, text: str) -> str:
        return crypto.encrypt(text)

    def decrypt(self, encrypted_text: str) -> str:
        return crypto.decrypt(encrypted_text)

    def can_delete_authenticator(self, authenticator: object) -> bool:
        return not settings.PORTAL_REQUIRE_MFA

    def build_totp_svg(self, url: str) -> str:
        # On white, since a phone cannot read black on a dark page.
        svg: str = super().build_totp_svg(url)
        return svg.replace("<path", '<rect width="100%" height="100%" fill="#fff"/><path', 1)


class SignOnAdapter(DefaultSocialAccountAdapter):
    """Keeps no link to the provider's account: the verified address decides, every time."""

    def pre_social_login(self, request: HttpRequest, sociallogin: Any) -> None:
        claims = sociallogin.account.extra_data
        if claims.get("id_token", {}).get("sub") != sociallogin.account.uid:
            self._refuse(request, "The sign-on provider did not prove who you are.")
        if not any(each.verified for each in sociallogin.email_addresses):
            self._refuse(request, "The sign-on provider has not verified your e-mail address.")
        address = storable((claims.get("userinfo") or claims["id_token"])["email"])[:254]
        user = User.objects.filter(email=address.lower()).first()
        # As the provider spelt it, since lower case turns a Kelvin sign into someone else's k.
        if user is None or not address.isascii():
            self._refuse(request, f"No user of this portal has the address {address}.")
        sociallogin.user, sociallogin.token = user, None
        # The link that starts a sign-on can ask allauth to connect accounts instead.
        sociallogin.state["process"] = AuthProcess.LOGIN

    def on_authentication_error(
        self, request: HttpRequest, provider: object, error: str = "", **details: Any
    ) -> NoReturn:
        if error == AuthError.CANCELLED:
            self._refuse(request, "Single sign-on was cancelled or denied at the provider.")
        self._refuse(request, "Single sign-on did not complete. Try again.")

    def _refuse(self, request: HttpRequest, why: str) -> NoReturn:
        attempts.sign_on_failed(why)
        raise ImmediateHttpResponse(turn_away(request, why))
