import json
import logging
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from balances.alerts import tasks, webhook
from balances.alerts.models import Post, Webhook
from finance_portal.audit.models import Entry
from finance_portal.celery import app
from finance_portal.core.errors import NotAllowed
from tests.alerts.rounds import look
from tests.support.actions import limit

SECRET = "T0K3N-of-the-hook"


class Receiver(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.server.got.append((self.path, json.loads(body or "{}").get("text")))
        self.send_response(self.server.status)
        self.send_header("Location", "/elsewhere")
        self.end_headers()

    def log_message(self, *args):
        pass


@pytest.fixture
def slack():
    with HTTPServer(("127.0.0.1", 0), Receiver) as server:
        server.got, server.status = [], 200
        server.url = f"http://127.0.0.1:{server.server_port}/{SECRET}"
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


def test_an_alert_is_posted_once_and_names_stay_text(quiet, world, admin, slack):
    webhook.set_address(actor=admin, url=slack.url)
    world.spend(quiet.second.id, 460)
    quiet.second.name = "<!channel> R&D"
    look()
    webhook.deliver_due()
    webhook.deliver_due()
    _, (path, text) = slack.got
    assert path == f"/{SECRET}"
    assert "Low funds: &lt;!channel&gt; R&amp;D" in text


@pytest.mark.parametrize("status", [500, 307])
def test_a_failure_is_retried_later_and_the_address_stays_secret(
    admin, slack, status, clock, caplog, signed_in
):
    caplog.set_level(logging.DEBUG)
    client, slack.status = signed_in(admin), status
    client.post("/alerts/webhook/", {"url": slack.url})
    webhook.deliver_due()
    webhook.deliver_due()
    assert len(slack.got) == 1
    page = client.get("/alerts/settings/").text
    assert "was not delivered" in page
    assert "webhook is failing" in client.get("/").text
    stored = [list(model.objects.values()) for model in (Webhook, Post, Entry)]
    assert SECRET not in f"{stored}{page}{caplog.text}"
    slack.status = 200
    clock(minutes=2)
    webhook.deliver_due()
    assert len(slack.got) == 2
    assert Post.objects.get().sent_at


def test_a_program_for_the_first_release_posts_its_own_messages(admin, slack):
    webhook.set_address(actor=admin, url=slack.url)
    hook = Webhook.objects.get()
    first = Post.objects.create(webhook=hook, text="<!here> R&amp;D\nZoë")
    hook.posts.create(text="Second")
    Post(webhook_id=hook.pk, text="Third").save()

    app.tasks["alerts.post"].apply(throw=True)

    assert [text for _, text in slack.got[1:]] == ["<!here> R&amp;D\nZoë", "Second", "Third"]
    assert tasks.post.name == "alerts.post"
    assert (first.webhook, first.webhook_id) == (hook, hook.pk)
    assert hook.posts.exclude(sent_at=None).count() == 4
    assert Post.objects.get(webhook=hook, text__contains="Zoë") == first
    assert Post.objects.get(webhook_id=hook.pk, text="Second").text == "Second"


def test_a_removed_webhook_gets_nothing_more(admin, slack, signed_in):
    webhook.set_address(actor=admin, url=slack.url)
    signed_in(admin).post("/alerts/webhook/remove/")
    webhook.deliver_due()
    assert slack.got == []
    assert Entry.objects.filter(action="alert_webhook.removed").exists()


def test_only_an_unlimited_admin_sets_it(shop, admin, approver, slack):
    limit(admin, shop.account)
    for user in (admin, approver):
        with pytest.raises(NotAllowed):
            webhook.set_address(actor=user, url=slack.url)


def test_an_unusable_address_is_refused(admin, slack, signed_in):
    client = signed_in(admin)
    for url in ("words", "https://", slack.url.replace("http", "ftp"), f"{slack.url} x"):
        assert "whole address" in client.post("/alerts/webhook/", {"url": url}).text
    assert not Webhook.objects.exists()
