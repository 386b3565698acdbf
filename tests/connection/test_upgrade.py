"""What the migration makes of a notice that release 1.0 stored."""

from importlib import import_module

import httpx
import pytest
from django.apps import apps
from django.db import connection

from finance_portal.connection.models import Connection, Source
from finance_portal.connection.watch import Watch
from finance_portal.criteo.replies import Reply
from finance_portal.mail.models import Mail

migration = import_module("finance_portal.connection.migrations.0002_announced")
FIELD = "The field onBehalfCompanyName will be removed."
JULY, AUGUST = "Thu, 01 Jul 2027 00:00:00 GMT", "Sun, 01 Aug 2027 00:00:00 GMT"


@pytest.mark.parametrize(
    ("stored", "kept", "headers", "mails"),
    [
        (FIELD, False, {}, 0),
        (FIELD, False, {"sunset": JULY}, 1),
        (f"{FIELD} This version of the API ends on {JULY}.", True, {"sunset": JULY}, 0),
        (f"This version of the API ends on {JULY}.", True, {"sunset": AUGUST}, 1),
        ("This version of the API is deprecated.", True, {"deprecation": "true"}, 0),
    ],
)
def test_only_a_true_notice_stays_and_only_news_is_mailed(admin, stored, kept, headers, mails):
    Connection.objects.create(
        id=1, source=Source.CRITEO, deprecated_version="2026-07", deprecation=stored
    )

    migration.forget_field_warnings(apps, connection.schema_editor())
    assert Connection.objects.get().deprecation == (stored if kept else "")

    Watch()(Reply.read(httpx.Response(200, headers=headers, json={"data": []})))
    assert Mail.objects.count() == mails
