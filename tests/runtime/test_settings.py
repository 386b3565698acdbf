"""Every setting, in the forms in which people write it. Nothing here opens a connection."""

import importlib
import logging
import os
import re
import sys
from types import SimpleNamespace
from unittest import mock

import pytest
from django.conf import global_settings
from django.core.exceptions import ImproperlyConfigured

import finance_portal
from finance_portal.runtime import logs
from tests.runtime.installs import ROOT, production

SECRET = "hush-$HOME-hush"
PASSWORD, ENCODED = "p@ss/w#rd+1$", "p%40ss%2Fw%23rd%2B1$"
PAIR = {"CRITEO_ACCOUNTS_CLIENT_ID": "fees", "CRITEO_ACCOUNTS_CLIENT_SECRET": SECRET}
OIDC = {
    "PORTAL_OIDC_ISSUER": "https://id.example.com/realm/",
    "PORTAL_OIDC_CLIENT_ID": "portal",
    "PORTAL_OIDC_CLIENT_SECRET": SECRET,
    "PORTAL_OIDC_NAME": "Company sign-in",
    "PORTAL_OIDC_ORIGINS": "https://a.example.com, https://b.example.com",
}


def mail(address, **expected):
    return {"EMAIL_URL": address}, {f"EMAIL_{name}": value for name, value in expected.items()}


def same(name, written, value=None):
    return {name: written}, {name: written if value is None else value}


FORMS = [
    mail("smtp://relay.example.com", PORT=25, HOST_USER="", HOST_PASSWORD=""),
    mail("smtp://ada@relay.example.com:2525", PORT=2525, HOST_USER="ada", HOST_PASSWORD=""),
    mail(
        f"smtp+tls://a%40b.c:{ENCODED}@m.example.com:587", HOST_USER="a@b.c", HOST_PASSWORD=PASSWORD
    ),
    mail("smtp+tls://a@b.c:1234567890@m.example.com:587", HOST_PASSWORD="1234567890"),
    mail("smtps://m.example.com:587", USE_TLS=True, USE_SSL=False),
    mail("smtp+ssl://m.example.com", USE_SSL=True, PORT=465),
    mail("consolemail://", BACKEND="django.core.mail.backends.console.EmailBackend"),
    mail("filemail:////var/mail/portal", FILE_PATH="/var/mail/portal"),
    ({"DATABASE_URL": "postgres://portal@db.example.com/portal"}, {}),
    ({"DATABASE_URL": f"postgresql://a:{ENCODED}@db.example.com:6432/b?sslmode=require"}, {}),
    ({"DATABASE_URL": "postgres:///portal"}, {}),
    ({"DATABASE_URL": "sqlite:////var/lib/portal.sqlite3"}, {}),
    same("REDIS_URL", "redis://redis.example.com"),
    same("REDIS_URL", f"rediss://:{ENCODED}@redis.example.com:6380/2"),
    (
        {"REDIS_URL": "unix:///run/redis.sock"},
        {"CELERY_BROKER_URL": "redis+socket:///run/redis.sock"},
    ),
    same("CRITEO_CLIENT_ID", "0123abcd"),
    same("CRITEO_CLIENT_SECRET", "$HOME-1234"),
    (PAIR, PAIR),
    same("CRITEO_GRANT", "authorization_code"),
    same("CRITEO_BASE_URL", "https://api.example.com/", "https://api.example.com"),
    same("CRITEO_CONSENT_URL", "https://consent.example.com/request"),
    same("CRITEO_API_VERSION", "2027-01"),
    same("CRITEO_CALLS_PER_MINUTE", "100", 100),
    same("CRITEO_TIMEOUT_SECONDS", "7.5", 7.5),
    same("CRITEO_FEES", "", True),
    same("CRITEO_FEES", "Off", False),
    *(same("PORTAL_READ_ONLY", word, True) for word in ("on", "1", "True", "yes")),
    same("PORTAL_READ_ONLY", "0", False),
    same("PORTAL_SETTLE_SECONDS", "60", 60),
    same("PORTAL_APPROVAL_DAYS", "0.5", 0.5),
    same("PORTAL_IDLE_MINUTES", "15", 15),
    same("PORTAL_REQUIRE_MFA", "on", True),
    same("PORTAL_URL", "https://finance.example.com/", "https://finance.example.com"),
    same("PORTAL_PROXY_COUNT", "0", 0),
    same("PORTAL_LOG_FORMAT", "json"),
    same("PORTAL_FONT_DIR", "/usr/local/share/fonts"),
    same("PORTAL_SYSTEM_FONTS", "off", False),
    same("PORTAL_API_CALLS_PER_MINUTE", "60", 60),
    ({"PORTAL_TIME_ZONE": "Europe/Paris"}, {"TIME_ZONE": "Europe/Paris"}),
    ({"PORTAL_FROM_EMAIL": "Us <us@example.com>"}, {"DEFAULT_FROM_EMAIL": "Us <us@example.com>"}),
    ({"PORTAL_ALLOWED_HOSTS": "a.example.com, b"}, {"ALLOWED_HOSTS": ["a.example.com", "b"]}),
    (production(), {"PORTAL_URL": "https://finance.example.com"}),
    (OIDC, {}),
]


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Imports the settings afresh, beside those in use."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(finance_portal, "settings", finance_portal.settings)

    def load(**environment):
        environment["PORTAL_DATA_DIR"] = str(tmp_path)
        with mock.patch.dict(os.environ, environment, clear=True), mock.patch.dict(sys.modules):
            for name in [
                name for name in sys.modules if name.startswith("finance_portal.settings")
            ]:
                del sys.modules[name]
            loaded = importlib.import_module("finance_portal.settings")
        return SimpleNamespace(**vars(global_settings) | vars(loaded))

    return load


@pytest.mark.parametrize(("environment", "expected"), FORMS, ids=[" ".join(e) for e, _ in FORMS])
def test_it_is_read_and_the_log_still_works(load, monkeypatch, environment, expected):
    loaded = load(**{"CRITEO_CLIENT_SECRET": SECRET} | environment)

    assert {name: getattr(loaded, name) for name in expected} == expected
    monkeypatch.setattr(logs, "settings", loaded)
    secrets = [loaded.CRITEO_CLIENT_SECRET, loaded.EMAIL_HOST_PASSWORD or loaded.SECRET_KEY]
    secrets.append(loaded.DATABASES["default"].get("PASSWORD") or loaded.PORTAL_AUDIT_KEY)
    line = logs.Formatter().format(logging.makeLogRecord({"msg": " ".join(["Saw", *secrets])}))
    assert "Saw [hidden] [hidden] [hidden]" in line


def test_every_setting_has_a_form_here():
    source = "".join(path.read_text() for path in (ROOT / "finance_portal/settings").glob("*.py"))
    read = set(re.findall(r'\b(?:text|url|flag|choice|number|whole_number|key)\("(\w+)"', source))
    tried = {name for environment, _ in FORMS for name in environment}
    assert read - tried == {"PORTAL_DATA_DIR", "PORTAL_DEMO", "PORTAL_SERVING"}


def test_the_demo_takes_fonts_and_no_mail_server(load):
    loaded = load(PORTAL_DEMO="1", PORTAL_FONT_DIR="/fonts", EMAIL_URL="smtp://relay.example.com")
    assert loaded.PORTAL_FONT_DIR == "/fonts"
    assert loaded.EMAIL_BACKEND == "finance_portal.runtime.printed_mail.Backend"


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("EMAIL_URL", "mail.example.com:587", "starts with smtp://"),
        ("EMAIL_URL", "smtp://", "starts with smtp://"),
        ("EMAIL_URL", f"smtp://ada:{PASSWORD}@mail.example.com", "%2F %3F %23"),
        ("DATABASE_URL", "postgres://ada:1234#5@db.example.com/portal", "%2F %3F %23"),
        ("PORTAL_READ_ONLY", "enabled", "on or off"),
    ],
)
def test_a_wrong_form_is_named_without_its_password(load, name, value, message):
    with pytest.raises(ImproperlyConfigured, match=f"{name} must .*{message}") as refusal:
        load(**{name: value})
    assert PASSWORD not in str(refusal.value)


def test_the_env_file_as_editors_leave_it(load, tmp_path, capsys, caplog):
    lines = [
        "\ufeffCRITEO_CLIENT_ID=a$b#c",
        "PORTAL_READ_ONLY = on",
        f"  export CRITEO_CLIENT_SECRET='{SECRET}'",
        "  # A comment",
        f"PORTAL_METRICS_TOKEN: {SECRET}",
    ]
    (tmp_path / ".env").write_text("\r\n".join(lines), "utf-8")

    loaded = load()

    assert (loaded.CRITEO_CLIENT_ID, loaded.CRITEO_CLIENT_SECRET) == ("a$b#c", SECRET)
    assert loaded.PORTAL_READ_ONLY
    said = capsys.readouterr().err + caplog.text
    assert said == "Line 5 of .env is not like NAME=value, and is ignored.\n"


def test_an_env_file_in_another_encoding_is_named(load, tmp_path):
    (tmp_path / ".env").write_text("PORTAL_READ_ONLY=on", "utf-16")
    with pytest.raises(ImproperlyConfigured, match=r"Save \.env as UTF-8"):
        load()


@pytest.mark.parametrize("after", ["", "  ", " # Don't change it"])
@pytest.mark.parametrize(
    ("written", "value"),
    [(SECRET, SECRET), ("a#b", "a#b"), (f"'{SECRET} #1'", f"{SECRET} #1"), (f'"{SECRET}"', SECRET)],
)
def test_a_line_that_compose_hands_over_means_what_it_would_to_compose(load, written, after, value):
    loaded = load(PORTAL_ENV_IS_RAW="on", CRITEO_CLIENT_SECRET=written + after)
    assert value == loaded.CRITEO_CLIENT_SECRET
