import pytest
from django.test import Client

from finance_portal.mail.models import Mail
from finance_portal.mail.services import deliver_due
from finance_portal.users import services
from finance_portal.users.models import User
from tests.support.actions import PASSWORD

from .steps import (
    NEW_PASSWORD,
    TWICE,
    ask_for_reset,
    audited,
    enrol,
    is_in,
    reset_link,
    sign_in,
    try_password,
    whole_log,
)


def follow(link):
    client = Client()
    return client.post(client.get(link).url, TWICE, follow=True)


def test_change_keeps_this_session_and_ends_the_others(viewer):
    here, elsewhere = sign_in(viewer), sign_in(viewer)
    assert here.post("/auth/password/change/", {"oldpassword": PASSWORD, **TWICE}).url == "/you/"
    assert (is_in(here), is_in(elsewhere)) == (True, False)
    assert is_in(sign_in(viewer, NEW_PASSWORD))
    assert audited("user.", "action", "actor") == [("user.password_changed", "vera")]
    assert Mail.objects.get().subject == "Your password was changed"
    assert NEW_PASSWORD not in whole_log()


@pytest.mark.parametrize(
    ("values", "error"),
    [
        ({"oldpassword": "wrong"}, "not your current password"),
        ({"password2": "another"}, "same password"),
        ({"password1": "password", "password2": "password"}, "too common"),
        ({"password1": "xy" * 200, "password2": "xy" * 200}, "at most 256"),
    ],
)
def test_a_bad_change_says_why(viewer, values, error):
    data = {"oldpassword": PASSWORD, **TWICE, **values}
    assert error in sign_in(viewer).post("/auth/password/change/", data).text
    assert is_in(sign_in(viewer))


def test_a_change_in_flight_does_not_undo_a_deactivation(viewer):
    User.objects.update(is_active=False)
    services.change_password(user=viewer, password=NEW_PASSWORD)
    assert not User.objects.get().is_active


def test_reset_works_once_and_lifts_a_lock(viewer):
    session = sign_in(viewer)
    for _ in range(5):
        try_password("vera", "wrong")
    ask_for_reset("VERA@example.com")
    link = reset_link()
    assert not is_in(follow(link).client)
    assert not is_in(session)
    assert "expired or has been used" in Client().get(link).text
    assert is_in(sign_in(viewer, NEW_PASSWORD))
    assert audited("user.") == ["user.password_reset_requested", "user.password_reset"]


def test_reset_does_not_reveal_who_exists(viewer, make_user):
    make_user("gone", is_active=False)
    pages = {ask_for_reset(f"{name}@example.com").text for name in ("vera", "gone", "nobody")}
    assert len(pages) == 1
    assert [mail.to for mail in Mail.objects.all()] == ["vera@example.com"]


def test_a_failing_mail_server_only_delays_the_link(viewer, settings, tmp_path):
    (tmp_path / "file").touch()
    settings.EMAIL_BACKEND = "django.core.mail.backends.filebased.EmailBackend"
    settings.EMAIL_FILE_PATH = tmp_path / "file"
    assert ask_for_reset(viewer.email).status_code == 200
    settings.EMAIL_FILE_PATH = tmp_path
    deliver_due()
    assert Mail.objects.get().sent_at


def test_the_link_ignores_the_host_header(viewer, settings):
    ask_for_reset(viewer.email, HTTP_HOST="localhost:666")
    assert f"{settings.PORTAL_URL}/auth/" in Mail.objects.get().body


def test_the_link_expires(viewer, clock):
    ask_for_reset(viewer.email)
    clock(minutes=61)
    assert "expired" in Client().get(reset_link()).text


def test_the_link_does_not_outlive_a_deactivation(viewer):
    ask_for_reset(viewer.email)
    for viewer.is_active in (False, True):
        viewer.save()
        assert "expired" in Client().get(reset_link()).text


def test_a_former_address_opens_nothing(viewer):
    sign_in(viewer)
    ask_for_reset(viewer.email)
    assert Client().get(reset_link()).status_code == 302
    User.objects.update(email="new@example.com")
    ask_for_reset("vera@example.com")
    assert Mail.objects.count() == 1
    assert "expired" in Client().get(reset_link()).text
    assert not is_in(sign_in("vera@example.com"))


@pytest.mark.parametrize("key", ["1-x", "zzzzzzzzzzzzzzzzzzzzzzzz-x", "f" * 40 + "-x", "1-%00"])
def test_a_mangled_link(viewer, key):
    assert "expired" in Client().get(f"/auth/password/reset/key/{key}/").text


def test_reset_leaves_two_step_in_place(viewer):
    enrol(sign_in(viewer))
    ask_for_reset(viewer.email)
    follow(reset_link())
    assert "Enter the code" in try_password(viewer, NEW_PASSWORD).text


@pytest.mark.parametrize("name", ["vera", "nobody"])
def test_resets_are_limited_alike_for_everyone(viewer, name):
    statuses = [ask_for_reset(f"{name}@example.com").status_code for _ in range(4)]
    assert statuses == [200, 200, 200, 429]
    assert audited("sign_in.rate_limited", "note") == ["Too many password resets."]
