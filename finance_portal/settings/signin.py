"""Signing in, through django-allauth. `docs/sign-in.md` describes the behaviour."""

import re
from typing import Any
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

from .environment import flag, number, text

SIGNIN_APPS = [
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
]
SIGNIN_MIDDLEWARE = [
    "allauth.account.middleware.AccountMiddleware",
    "finance_portal.users.middleware.end_idle_sessions",
    "finance_portal.users.middleware.RequireTwoStep",
]

PORTAL_IDLE_MINUTES = number("PORTAL_IDLE_MINUTES", 30)
PORTAL_REQUIRE_MFA = flag("PORTAL_REQUIRE_MFA")

AUTH_USER_MODEL = "users.User"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "finance_portal.users.passwords.TypableValidator"},
    *(
        {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
        for name in (
            "UserAttributeSimilarity",
            "MinimumLength",
            "CommonPassword",
            "NumericPassword",
        )
    ),
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "account_login"
LOGIN_REDIRECT_URL = "/"
PASSWORD_RESET_TIMEOUT = 3600
SESSION_EXPIRE_AT_BROWSER_CLOSE = True

ACCOUNT_ADAPTER = "finance_portal.users.adapters.AccountAdapter"
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_FORMS = {
    "login": "finance_portal.users.forms.SignInForm",
    "change_password": "finance_portal.users.forms.ChangePasswordForm",
    "reauthenticate": "finance_portal.users.forms.ConfirmPasswordForm",
    "reset_password": "finance_portal.users.forms.RequestResetForm",
    "reset_password_from_key": "finance_portal.users.forms.ResetPasswordForm",
}
ACCOUNT_LOGIN_METHODS = {"username", "email"}
# allauth's own would copy the address into a table of its own, where it would outlive a change.
ACCOUNT_PASSWORD_RESET_TOKEN_GENERATOR = "finance_portal.users.passwords.ResetTokens"  # noqa: S105
ACCOUNT_RATE_LIMITS = {
    "login": "60/m/ip",
    "login_failed": "10/m/ip,5/5m/key",
    "reset_password": "10/m/ip,3/15m/key",
}
ACCOUNT_REAUTHENTICATION_METHODS = {"password", "mfa"}
ACCOUNT_REAUTHENTICATION_TIMEOUT = 600
ACCOUNT_SESSION_REMEMBER = False

MFA_ADAPTER = "finance_portal.users.adapters.TwoStepAdapter"
MFA_FORMS = {
    "activate_totp": "finance_portal.users.forms.StartTwoStepForm",
    "authenticate": "finance_portal.users.forms.CodeForm",
    "reauthenticate": "finance_portal.users.forms.ConfirmCodeForm",
}
MFA_SUPPORTED_TYPES = ["totp", "recovery_codes"]
MFA_TOTP_ISSUER = "Finance portal"
# One step either way, for a phone's clock and a slow typist.
MFA_TOTP_TOLERANCE = 1


def _origin(name: str, url: str) -> str:
    if not re.fullmatch(r"(https://[\w.-]+|http://(127\.0\.0\.1|localhost))(:\d+)?(/\S*)?", url):
        raise ImproperlyConfigured(f"{name} must be an https:// address, not {url!r}.")
    parts = urlsplit(url)
    return f"{parts.scheme}://{parts.netloc}"


def _sign_on_app(issuer: str) -> dict[str, Any]:
    for name in ("PORTAL_OIDC_CLIENT_ID", "PORTAL_OIDC_CLIENT_SECRET"):
        if not text(name):
            raise ImproperlyConfigured(f"Set {name}: PORTAL_OIDC_ISSUER needs it.")
    return {
        "provider_id": "sso",
        "name": text("PORTAL_OIDC_NAME", "single sign-on"),
        "client_id": text("PORTAL_OIDC_CLIENT_ID"),
        "secret": text("PORTAL_OIDC_CLIENT_SECRET"),
        "settings": {"server_url": issuer.rstrip("/"), "oauth_pkce_enabled": True},
    }


SOCIALACCOUNT_ADAPTER = "finance_portal.users.adapters.SignOnAdapter"
SOCIALACCOUNT_PROVIDERS: dict[str, Any] = {}
# Origins, besides our own, to which a form may lead.
PORTAL_FORM_ORIGINS: list[str] = []

if _issuer := text("PORTAL_OIDC_ISSUER"):
    SOCIALACCOUNT_PROVIDERS = {"openid_connect": {"APPS": [_sign_on_app(_issuer)]}}
    PORTAL_FORM_ORIGINS = [
        _origin("PORTAL_OIDC_ISSUER", _issuer),
        *(
            _origin("PORTAL_OIDC_ORIGINS", url)
            for url in text("PORTAL_OIDC_ORIGINS").replace(",", " ").split()
        ),
    ]
