import json
import logging
import sys

import pytest
from django.core.mail import EmailMessage, send_mail

from finance_portal.core.origin import coming_from
from finance_portal.runtime.logs import Formatter, without_secrets


def test_a_failure_is_one_line_with_its_request_and_no_secret(settings):
    settings.PORTAL_LOG_FORMAT, settings.CRITEO_CLIENT_SECRET = "json", "hush-hush"
    try:
        raise ValueError(f"Sent {settings.CRITEO_CLIENT_SECRET}\nand failed")
    except ValueError:
        record = logging.LogRecord("x", 40, "", 1, "Key %s", (settings.SECRET_KEY,), sys.exc_info())
    with coming_from("127.0.0.1") as origin:
        (line,) = Formatter().format(record).splitlines()
    fields = json.loads(line)
    assert (fields["request_id"], fields["message"]) == (origin.request_id, "Key [hidden]")
    assert fields["exception"].endswith("Sent [hidden]\nand failed")


@pytest.mark.parametrize(
    "template",
    [
        "Authorization: Bearer {}",
        "Cannot connect to redis://{}@redis:6379/0",
        "/connection/callback/?code={}&state=1",
        "client_secret={}&grant_type=refresh_token",
        "Internal Server Error: /auth/password/reset/key/{}/",
    ],
)
def test_a_secret_known_only_by_its_place(template):
    assert without_secrets(template.format("a:b-c")) == template.format("[hidden]")


def test_production_logs_no_mail_body(settings, caplog):
    settings.EMAIL_BACKEND = "finance_portal.runtime.unsent_mail.Backend"
    send_mail("Reset your password", "A one-time link", None, ["ada@example.com"])
    assert caplog.messages == ["EMAIL_URL is not set, so this was not sent: Reset your password"]


def test_printed_mail_names_its_file(settings, capsys):
    settings.EMAIL_BACKEND = "finance_portal.runtime.printed_mail.Backend"
    message = EmailMessage("Statement", "Here it is.", None, ["ada@example.com"])
    message.attach("May.pdf", b"%PDF" * 10_000, "application/pdf")
    assert message.send() == 1
    printed = capsys.readouterr().out
    assert "Here it is.\n[Attached: May.pdf, 40,000 bytes]\n" in printed
    assert len(printed) < 1000


@pytest.mark.parametrize("broken", ["setting", "message"])
def test_masking_fails_closed(settings, capsys, broken):
    settings.CRITEO_CLIENT_SECRET = "hush-hush"
    if broken == "setting":
        settings.SOCIALACCOUNT_PROVIDERS = {"odd": None}
    handler = logging.StreamHandler()
    handler.setFormatter(Formatter())
    message = "Sent %d" if broken == "message" else "Sent %s"

    handler.handle(logging.LogRecord("x", 40, "here.py", 7, message, ("hush-hush",), None))

    (line,) = capsys.readouterr().err.splitlines()
    assert line.endswith("A message from here.py:7 is withheld: TypeError.")
