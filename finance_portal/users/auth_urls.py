"""allauth's pages, one by one, so that sign-up, e-mail changes and later additions stay out."""

from allauth.account import views as account
from allauth.mfa.base import views as two_step
from allauth.mfa.recovery_codes import views as codes
from allauth.mfa.totp import views as totp
from allauth.socialaccount.providers.openid_connect import views as oidc
from django.urls import path, re_path
from django.views.generic import RedirectView

from .views import calling_the_provider, enter_code, limited, start_two_step

PROVIDER = {"provider_id": "sso"}

urlpatterns = [
    path("login/", limited(account.login, "sign-ins"), name="account_login"),
    path("logout/", account.logout, name="account_logout"),
    path(
        "reauthenticate/",
        limited(account.reauthenticate, "attempts"),
        name="account_reauthenticate",
    ),
    path(
        "password/change/",
        limited(account.password_change, "attempts"),
        name="account_change_password",
    ),
    # A first password is set as a forgotten one is, so that a borrowed session cannot add one.
    path(
        "password/set/",
        RedirectView.as_view(pattern_name="account_reset_password"),
        name="account_set_password",
    ),
    path(
        "password/reset/",
        limited(account.password_reset, "password resets"),
        name="account_reset_password",
    ),
    path("password/reset/done/", account.password_reset_done, name="account_reset_password_done"),
    path(
        "password/reset/key/done/",
        account.password_reset_from_key_done,
        name="account_reset_password_from_key_done",
    ),
    re_path(
        r"^password/reset/key/(?P<uidb36>[0-9A-Za-z]+)-(?P<key>.+)/$",
        limited(account.password_reset_from_key, "password resets"),
        name="account_reset_password_from_key",
    ),
    path("2fa/", RedirectView.as_view(pattern_name="users:account"), name="mfa_index"),
    path("2fa/authenticate/", enter_code, name="mfa_authenticate"),
    path(
        "2fa/reauthenticate/",
        limited(two_step.reauthenticate, "attempts"),
        name="mfa_reauthenticate",
    ),
    path("2fa/totp/activate/", start_two_step, name="mfa_activate_totp"),
    path("2fa/totp/deactivate/", totp.deactivate_totp, name="mfa_deactivate_totp"),
    path("2fa/recovery-codes/", codes.view_recovery_codes, name="mfa_view_recovery_codes"),
    path(
        "2fa/recovery-codes/generate/",
        codes.generate_recovery_codes,
        name="mfa_generate_recovery_codes",
    ),
    path(
        "2fa/recovery-codes/download/",
        codes.download_recovery_codes,
        name="mfa_download_recovery_codes",
    ),
    path("oidc/login/", calling_the_provider(oidc.login), PROVIDER, name="openid_connect_login"),
    path(
        "oidc/callback/",
        calling_the_provider(oidc.callback),
        PROVIDER,
        name="openid_connect_callback",
    ),
]
