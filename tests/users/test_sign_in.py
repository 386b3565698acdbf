import pytest
from django.test import Client

from finance_portal.connection.models import Connection, Source
from finance_portal.core import redis
from finance_portal.mail.models import Mail
from tests.support.actions import PASSWORD

from .steps import ask_for_reset, audited, is_in, sign_in, try_password, whole_log


@pytest.mark.parametrize("login", ["vera", " VERA ", "Vera@Example.com"])
def test_by_name_or_address(viewer, login):
    page = try_password(login)
    assert page.redirect_chain == [("/", 302)]
    assert list(page.context["messages"]) == []
    assert audited("sign_in", "action", "actor", "source", "note") == [
        ("sign_in.succeeded", "vera", "127.0.0.1", "By password.")
    ]


@pytest.mark.parametrize(("asked", "given"), [("/fees/", "/fees/"), ("https://example.com/", "/")])
def test_returns_only_to_our_own_pages(viewer, asked, given):
    data = {"login": "vera", "password": PASSWORD, "next": asked}
    assert Client().post("/auth/login/", data).url == given


def test_failures_read_alike_and_log_nothing_typed(viewer):
    for login in ("vera", "hunter2-in-the-name-box", "nobody@example.com"):
        assert "password is not correct" in try_password(login, "hunter3").text
    assert audited("sign_in.failed", "subject") == ["vera", "Unknown user", "Unknown user"]
    assert "hunter" not in whole_log()


@pytest.mark.parametrize("field", ["login", "password"])
@pytest.mark.parametrize(
    ("value", "error"),
    [("x" * 100_000, "at most 256"), ("a\0b", "cannot be typed")],
    ids=["long", "nul"],
)
def test_untypable_input(viewer, field, value, error):
    assert error in try_password(**{"login": "vera", field: value}).text


def test_a_deactivated_user_is_told(make_user):
    page = try_password(make_user("gone", is_active=False))
    assert "is deactivated" in page.text
    assert audited("sign_in", "note") == ["The user is deactivated."]


def test_signing_out(viewer):
    client = sign_in(viewer)
    client.get("/auth/logout/")
    assert is_in(client)
    assert client.post("/auth/logout/").url == "/auth/login/"
    assert not is_in(client)
    assert audited("sign_in.ended", "actor") == ["vera"]


def test_five_wrong_passwords_lock_the_name_for_a_while(viewer, clock):
    for number in range(5):
        try_password(
            "vera", "wrong", REMOTE_ADDR=f"192.0.2.{number}", HTTP_HOST=f"localhost:{number + 1}"
        )
    for _ in range(3):
        assert "Too many failed attempts" in try_password("VERA").text
    assert audited("sign_in.rate_limited", "subject") == ["vera"]
    clock(minutes=6)
    assert is_in(sign_in(viewer))


@pytest.mark.parametrize(("proxies", "neighbour_gets_in"), [(1, True), (0, False)])
def test_the_address_limit_believes_only_our_proxies(viewer, settings, proxies, neighbour_gets_in):
    settings.PORTAL_PROXY_COUNT = proxies
    for number in range(10):
        try_password(f"user{number}", HTTP_X_FORWARDED_FOR=f"198.51.100.{number}, 192.0.2.1")
    assert "Too many" in try_password("vera", HTTP_X_FORWARDED_FOR="192.0.2.1").text
    assert is_in(try_password("vera", HTTP_X_FORWARDED_FOR="192.0.2.2").client) == neighbour_gets_in


@pytest.fixture
def redis_down(db, settings, tmp_path):
    settings.REDIS_URL = f"unix://{tmp_path}/absent.sock"
    assert not redis.redis_answers()


def test_everything_works_without_redis(viewer, redis_down):
    assert is_in(sign_in(viewer))
    assert "Check your e-mail" in ask_for_reset(viewer.email).text
    assert Mail.objects.count() == 1
    for _ in range(5):
        try_password("vera", "wrong")
    assert "Too many" in try_password("vera").text


def test_there_is_no_sign_up_or_change_of_address(viewer, signed_in):
    paths = [
        "signup",
        "email",
        "confirm-email",
        "login/code",
        "3rdparty",
        "3rdparty/signup",
        "oidc/login",
    ]
    for client in (Client(), signed_in(viewer)):
        assert {client.post(f"/auth/{path}/").status_code for path in paths} == {404}


def test_the_page_names_the_sandbox_and_only_the_demo_its_logins(db, settings):
    assert "Sandbox" not in Client().get("/auth/login/").text
    Connection.objects.create(source=Source.SANDBOX)
    page = Client().get("/auth/login/").text
    assert "Sandbox" in page
    assert "sandbox-money" not in page
    settings.PORTAL_DEMO = True
    assert "sandbox-money" in Client().get("/auth/login/").text
