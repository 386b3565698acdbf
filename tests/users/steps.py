"""Signing in as a person does, through the forms."""

import base64
import re
import time

from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor.totp import TOTP
from django.test import Client

from finance_portal.audit.models import Entry
from finance_portal.mail.models import Mail
from tests.support.actions import PASSWORD

NEW_PASSWORD = "a quite different phrase"
TWICE = {"password1": NEW_PASSWORD, "password2": NEW_PASSWORD}


def try_password(login, password=PASSWORD, **options):
    data = {"login": str(login), "password": password}
    return Client(**options).post("/auth/login/", data, follow=True)


def sign_in(login, password=PASSWORD):
    return try_password(login, password).client


def is_in(client):
    return client.get("/you/").status_code == 200


def code_for(secret, steps_ahead=0):
    return (
        TOTP(base64.b32decode(secret), 6, SHA1(), 30)
        .generate(time.time() + 30 * steps_ahead)
        .decode()
    )


def enrol(client):
    """Returns the authenticator's secret and the recovery codes."""
    secret = re.search(r'id="key"[^>]*>(\w+)', client.get("/auth/2fa/totp/activate/").text)[1]
    page = client.post("/auth/2fa/totp/activate/", {"code": code_for(secret)}, follow=True)
    return secret, re.findall(r"<code>(\d{8})</code>", page.text)


def try_code(client, code):
    return client.post("/auth/2fa/authenticate/", {"code": code}, follow=True)


def ask_for_reset(email, **options):
    return Client(**options).post("/auth/password/reset/", {"email": email}, follow=True)


def reset_link():
    return re.search(r"/auth/password/reset/key/\S+", Mail.objects.latest("pk").body)[0]


def audited(prefix, *fields):
    entries = Entry.objects.filter(action__startswith=prefix).order_by("number")
    return list(entries.values_list(*fields or ["action"], flat=len(fields) < 2))


def whole_log():
    return str(list(Entry.objects.values()))
