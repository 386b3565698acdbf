"""The Slack-compatible webhook. Whoever has its address can post, so it is kept as a secret."""

import html
import logging
from collections.abc import Sequence
from contextvars import ContextVar

import httpx
from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core import crypto
from finance_portal.core.background import start_soon, stopping
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.criteo import network
from finance_portal.users.models import User

from . import wording
from .models import Alert, Post, Webhook

logger = logging.getLogger(__name__)

LONGEST_URL = 2000
TIMEOUT_SECONDS = 10

# httpx logs the address of every request, should someone turn its logging up.
_posting = ContextVar("posting", default=False)
logging.getLogger("httpx").addFilter(lambda record: not _posting.get())


def require_right(actor: User) -> None:
    if not access.runs_the_portal(actor):
        raise NotAllowed("Only an admin who sees every account manages the webhook.")


def set_address(*, actor: User, url: str) -> None:
    """Replace the webhook, and queue a first message that shows whether it works."""
    with writing():
        require_right(actor := access.afresh(actor))
        host = _checked_host(url)
        Webhook.objects.all().delete()
        Webhook.objects.create(encrypted_url=crypto.encrypt(url), set_by=actor)
        log.record("alert_webhook.set", actor=actor, subject="Alert webhook", after={"Host": host})
        _queue(f"{actor} has set the finance portal to post its alerts here.")


def remove(*, actor: User) -> None:
    with writing():
        require_right(actor := access.afresh(actor))
        if Webhook.objects.all().delete()[0]:
            log.record("alert_webhook.removed", actor=actor, subject="Alert webhook")


def queue(alerts: Sequence[Alert]) -> None:
    _queue(wording.listing(alerts))


def deliver_due() -> None:
    now = timezone.now()
    for post in Post.objects.filter(due_at__lte=now).select_related("webhook").order_by("pk")[:20]:
        if stopping.is_set():
            return
        if not post.claim():
            continue
        if error := _send(post):
            logger.warning("The alert webhook did not take post %s. %s", post.pk, error)
            post.mark_failed(error)
            return
        post.mark_sent()
    Post.forget_old()


def _queue(text: str) -> None:
    if webhook := Webhook.objects.first():
        # Slack takes &, < and > for links and mentions.
        webhook.posts.create(text=html.escape(text, quote=False))
        start_soon("alerts.post")


def _send(post: Post) -> str:
    """What went wrong, if anything, in words that never hold the address."""
    token = _posting.set(True)
    try:
        url = crypto.decrypt(post.webhook.encrypted_url)
        message = {"text": post.text, "mrkdwn": False, "unfurl_links": False}
        with (
            network.client_for(url, timeout=TIMEOUT_SECONDS, follow_redirects=False) as client,
            client.stream("POST", url, json=message) as reply,
        ):
            if reply.has_redirect_location:
                return "It answered with a redirect, which the portal does not follow."
            return "" if reply.is_success else f"It answered with status {reply.status_code}."
    except crypto.CannotDecrypt as error:
        return str(error)
    except httpx.TimeoutException:
        return "It did not answer in time."
    except httpx.HTTPError as error:
        return f"It could not be reached. {network.obstacle(error)}".strip()
    except UnicodeError:
        return "It could not be reached."
    finally:
        _posting.reset(token)


def _checked_host(url: str) -> str:
    try:
        parsed = httpx.URL(url)
        host, secure = parsed.host, parsed.scheme == "https"
        usable = secure or (parsed.scheme == "http" and host in network.THIS_MACHINE)
        usable = usable and 0 < (parsed.port or 443) < 2**16
    except (httpx.InvalidURL, UnicodeError):
        host, usable = "", False
    if not (host and usable) or len(url) > LONGEST_URL or len(url.split()) != 1:
        raise PortalError("Enter the webhook's whole address, starting with https://.", field="url")
    return host
