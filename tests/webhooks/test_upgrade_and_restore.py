import json
import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

from standardwebhooks import Webhook

from finance_portal.core import crypto
from finance_portal.webhooks import services
from finance_portal.webhooks.delivering import deliver_due
from finance_portal.webhooks.models import Endpoint
from tests.statements.restoring import Backup, copy_of_database
from tests.support.actions import funds, submit
from tests.webhooks.receiver import happen, subscribe, told

RELEASES = Path(__file__).resolve().parent.parent / "releases"
MIGRATE_AND_DELIVER = """
import django
django.setup()
from django.core.management import call_command
from balances.alerts import models, webhook
call_command("migrate", verbosity=0)
webhook.deliver_due()
print(models.Webhook.objects.get().set_by)
for post in models.Post.objects.order_by("pk"):
    print(post.text, post.attempts, bool(post.sent_at), post.error, sep="|")
"""


def test_the_webhook_of_release_1_0_gets_its_unsent_posts(receiver, tmp_path):
    keys = json.loads((RELEASES / "1.0.json").read_text())["keys"]
    url, then = crypto.encrypt(receiver.url, key=keys["PORTAL_ENCRYPTION_KEY"]), "2020-01-01 10:00"
    posts = [
        ("Sent", None, 1, then, ""),
        ("Given up", None, 10, None, "No."),
        ("R&amp;D", then, 3, None, "No."),
        ("New", then, 0, None, ""),
    ]
    with closing(sqlite3.connect(tmp_path / "portal.sqlite3")) as database, database:
        database.executescript((RELEASES / "1.0.sql").read_text())
        database.execute("INSERT INTO alerts_webhook VALUES (7, ?, ?, 4)", [url, then])
        insert = f"INSERT INTO alerts_post VALUES (NULL, ?, '{then}', ?, ?, ?, ?, 7)"
        database.executemany(insert, posts)
    environment = os.environ | keys | {"PORTAL_DATA_DIR": str(tmp_path), "DATABASE_URL": ""}
    environment["DJANGO_SETTINGS_MODULE"] = "finance_portal.settings"
    environment["PYTHONPATH"] = str(RELEASES.parent.parent)

    command = [sys.executable, "-c", MIGRATE_AND_DELIVER]
    done = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, text=True)

    stored = ["Sent|1|True|", "Given up|10|False|No.", "R&amp;D|4|True|", "New|1|True|"]
    assert done.stdout.splitlines() == ["admin", *stored], done.stderr
    assert [got.json for got in receiver.got] == [
        {"text": text, "mrkdwn": False, "unfurl_links": False} for text in ("R&amp;D", "New")
    ]


def test_a_restore_keeps_todays_endpoints_secrets_and_events(endpoint, admin, receiver, tmp_path):
    happen("Delivered since")
    removed, _ = subscribe(admin, receiver, name="Removed since")
    backup = Backup()
    deliver_due()
    services.remove(actor=admin, endpoint=removed)
    secret = services.replace_secret(actor=admin, endpoint=endpoint, at_once=True)
    happen("Not in the backup")

    with copy_of_database(tmp_path) as replaced:
        assert "of 1 webhook endpoint." in backup.restore(replaced=replaced)
    happen("Afterwards")
    deliver_due()

    events = [Webhook(secret).verify(got.body, got.headers) for got in receiver.got[1:]]
    assert [each["data"]["name"] for each in events] == ["Not in the backup", "Afterwards"]


def test_with_nothing_to_recover_from_an_admin_checks_first(shop, endpoint, operator, receiver):
    submit(operator, funds(shop.balance, 5))

    assert "Paused 1 webhook endpoint" in Backup().restore()
    deliver_due()

    assert receiver.got == []
    assert "backup" in Endpoint.objects.get().paused_because
    assert [each["state"] for each in told("change.state_changed")] == ["queued", "unconfirmed"]
