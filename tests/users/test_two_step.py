import pytest
from allauth.mfa.models import Authenticator
from django.contrib.sessions.models import Session
from django.core.exceptions import ImproperlyConfigured

from finance_portal.core.crypto import decrypt
from tests.support.actions import PASSWORD

from .steps import audited, code_for, enrol, is_in, sign_in, try_code, whole_log

ACTIVATE = "/auth/2fa/totp/activate/"


def test_a_code_is_needed_and_works_once(viewer):
    secret, _ = enrol(sign_in(viewer))
    client, code = sign_in(viewer), code_for(secret)
    assert not is_in(client)
    assert is_in(try_code(client, code).client)
    assert "not correct" in try_code(sign_in(viewer), code).text
    assert audited("sign_in", "note")[1:] == [
        "By password and authenticator app.",
        "Wrong two-step code.",
    ]


def test_a_recovery_code_works_once(viewer):
    _, codes = enrol(sign_in(viewer))
    client = try_code(sign_in(viewer), codes[0]).client
    assert "9 recovery codes left" in client.get("/you/").text
    assert client.get("/auth/2fa/recovery-codes/download/").text.split() == codes[1:]
    assert not is_in(try_code(sign_in(viewer), codes[0]).client)


def test_replacing_codes_and_turning_off(viewer):
    _, codes = enrol(client := sign_in(viewer))
    client.post("/auth/2fa/recovery-codes/generate/")
    assert not is_in(try_code(sign_in(viewer), codes[0]).client)
    client.post("/auth/2fa/totp/deactivate/")
    assert is_in(sign_in(viewer))
    assert audited("user.") == [
        "user.two_step_turned_on",
        "user.recovery_codes_replaced",
        "user.two_step_turned_off",
    ]


def test_secrets_are_encrypted_at_rest(viewer):
    secret, _ = enrol(sign_in(viewer))
    stored = {each.type: each.data for each in Authenticator.objects.all()}
    assert decrypt(stored["totp"]["secret"]) == secret
    assert decrypt(stored["recovery_codes"]["seed"])
    sessions = [session.get_decoded() for session in Session.objects.all()]
    assert secret not in f"{stored}{sessions}{whole_log()}"


def test_a_changed_key_is_explained(viewer, settings):
    secret, _ = enrol(client := sign_in(viewer))
    settings.PORTAL_ENCRYPTION_KEY = "another"
    assert "encryption key has changed" in try_code(sign_in(viewer), code_for(secret)).text
    assert is_in(client)


def test_guessing_is_limited(viewer):
    secret, _ = enrol(sign_in(viewer))
    client = sign_in(viewer)
    for guess in ("1", "٣٣٣٣٣٣", "é", "abcdef", "1 2"):
        assert "not correct" in try_code(client, guess).text
    assert "Too many" in try_code(client, code_for(secret)).text
    assert audited("sign_in.rate_limited", "note") == ["Too many wrong two-step codes."]


def test_a_post_without_a_code(viewer):
    enrol(sign_in(viewer))
    assert "Enter the code" in sign_in(viewer).post("/auth/2fa/authenticate/", follow=True).text


def test_turning_on_ends_sessions_that_gave_no_code(viewer):
    earlier = sign_in(viewer)
    enrol(here := sign_in(viewer))
    assert (is_in(here), is_in(earlier)) == (True, False)


def test_an_older_session_confirms_its_password_first(viewer, clock):
    enrol(client := sign_in(viewer))
    clock(minutes=11)
    for path in ("totp/deactivate", "recovery-codes", "recovery-codes/download"):
        confirm = client.get(f"/auth/2fa/{path}/").url
        assert confirm.startswith("/auth/reauthenticate/")
    assert "not your password" in client.post(confirm, {"password": "wrong"}).text
    assert len(client.post(confirm, {"password": PASSWORD}, follow=True).text.split()) == 10


def test_when_required_nothing_opens_without_it(admin, configure):
    configure(PORTAL_REQUIRE_MFA="true")
    client = sign_in(admin)
    paths = ["/", "/you/", "/balances/", "/admin/", "/admin/users/user/", "/exports/access/"]
    for path in paths:
        assert client.get(path).url == client.post(path).url == ACTIVATE
        assert client.get(path, headers={"HX-Request": "true"})["HX-Redirect"] == ACTIVATE
    assert "requires two-step" in client.get(ACTIVATE).text
    enrol(client)
    assert {client.get(path).status_code for path in paths} == {200}
    assert "ask an admin" in client.post("/auth/2fa/totp/deactivate/").text
    assert Authenticator.objects.count() == 2


def test_when_required_one_can_still_confirm_and_sign_out(viewer, settings, clock):
    client = sign_in(viewer)
    settings.PORTAL_REQUIRE_MFA = True
    clock(minutes=11)
    assert "Confirm that it is you" in client.get("/", follow=True).text
    assert client.post("/auth/logout/").url == "/auth/login/"


def test_a_misspelt_setting_is_refused(configure):
    with pytest.raises(ImproperlyConfigured, match="on or off"):
        configure(PORTAL_REQUIRE_MFA="ture")
