import httpx
import pytest
from allauth.socialaccount.models import SocialAccount
from django.core.exceptions import ImproperlyConfigured
from django.test import Client

from finance_portal.users.models import User

from .steps import audited, code_for, enrol, is_in, sign_in, try_code


def callback_for(client, **data):
    authorization = client.post("/auth/oidc/login/", data).url
    return httpx.get(authorization, trust_env=False).headers["Location"]


def sign_on(client=None, **data):
    client = client or Client()
    return client.get(callback_for(client, **data), follow=True)


def test_an_existing_user_signs_on_and_keeps_their_password(provider, viewer):
    provider.claims["email"] = "Vera@Example.com"
    assert sign_on(next="/fees/").redirect_chain == [("/fees/", 302)]
    assert audited("sign_in", "actor", "note") == [("vera", "By single sign-on.")]
    assert is_in(sign_in(viewer))


@pytest.mark.parametrize(
    ("claims", "token_claims", "error"),
    [
        ({"email": "stranger@example.com"}, {}, "No user of this portal"),
        ({"email": "gone@example.com"}, {}, "is deactivated"),
        ({"email": "\N{KELVIN SIGN}im@example.com"}, {}, "No user of this portal"),
        ({"email_verified": False}, {}, "has not verified"),
        ({"email_verified": "false"}, {}, "has not verified"),
        ({"email_verified": None}, {}, "has not verified"),
        ({"email": ""}, {}, "has not verified"),
        ({}, {"sub": "43"}, "did not prove"),
        ({}, {"aud": "another-application"}, "did not complete"),
        ({}, {"iss": "https://example.com"}, "did not complete"),
        ({}, {"exp": 1}, "did not complete"),
    ],
)
def test_who_is_turned_away(provider, viewer, make_user, claims, token_claims, error):
    make_user("gone", is_active=False)
    make_user("kim", email="kim@example.com")
    make_user("no-address", email="")
    provider.claims |= claims
    provider.token_claims = token_claims
    page = sign_on()
    assert error in page.text
    assert not is_in(page.client)
    assert User.objects.count() == 4
    assert audited("sign_in") == ["sign_in.failed"]


def test_an_answer_works_only_in_the_browser_that_asked(provider, viewer):
    assert "did not complete" in Client().get(callback_for(Client()), follow=True).text


def test_no_link_to_the_provider_can_be_made(provider, viewer):
    assert is_in(sign_on(sign_in(viewer), process="connect").client)
    assert not SocialAccount.objects.exists()
    User.objects.update(email="moved@example.com")
    assert not is_in(sign_on().client)


@pytest.mark.parametrize("path", ["/token", "/userinfo"])
@pytest.mark.parametrize("reply", ["<html>", "[1]", '{"a": 1}'])
def test_a_garbled_provider(provider, viewer, path, reply):
    provider.replies[path] = reply
    page = sign_on()
    assert page.redirect_chain == [("/auth/login/", 302)]
    assert 'role="alert"' in page.text


def test_a_provider_that_is_down(provider):
    provider.stop()
    assert "no usable answer" in Client().post("/auth/oidc/login/", follow=True).text


def test_two_step_applies_without_a_password_too(provider, viewer, settings, clock):
    viewer.set_unusable_password()
    viewer.save()
    settings.PORTAL_REQUIRE_MFA = True
    client = sign_on().client
    clock(minutes=11)
    assert "Sign in with Harbour ID" in client.get("/", follow=True).text
    secret, _ = enrol(sign_on(client).client)
    client = sign_on().client
    assert not is_in(client)
    assert is_in(try_code(client, code_for(secret)).client)


APPLICATION = {"PORTAL_OIDC_CLIENT_ID": "id", "PORTAL_OIDC_CLIENT_SECRET": "secret"}


def test_the_policy_lets_the_form_reach_the_provider(db, configure):
    configure(
        PORTAL_OIDC_ISSUER="https://id.example.com/realms/finance",
        PORTAL_OIDC_ORIGINS="https://login.example.com/",
        **APPLICATION,
    )
    policy = Client().get("/auth/login/")["Content-Security-Policy"]
    assert "form-action 'self' https://id.example.com https://login.example.com" in policy


@pytest.mark.parametrize(
    ("variables", "error"),
    [
        ({"PORTAL_OIDC_ISSUER": "https://id.example.com"}, "Set PORTAL_OIDC_CLIENT_ID"),
        ({"PORTAL_OIDC_ISSUER": "http://id.example.com", **APPLICATION}, "https://"),
        ({"PORTAL_OIDC_ISSUER": "https://a; script-src *", **APPLICATION}, "https://"),
    ],
)
def test_bad_settings(configure, variables, error):
    with pytest.raises(ImproperlyConfigured, match=error):
        configure(**variables)
