"""The Slack-compatible webhook. Whoever has its address can post, so it is kept as a secret."""

from collections.abc import Sequence

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core import crypto
from finance_portal.core.db import writing
from finance_portal.users.models import User
from finance_portal.webhooks import outbox, services
from finance_portal.webhooks.addresses import LONGEST_URL as LONGEST_URL
from finance_portal.webhooks.delivering import deliver_due as deliver_due
from finance_portal.webhooks.posting import TIMEOUT_SECONDS as TIMEOUT_SECONDS
from finance_portal.webhooks.services import require_right as require_right

from . import wording
from .models import Alert, Webhook


def set_address(*, actor: User, url: str) -> None:
    """Replace the webhook, and queue a first message that shows whether it works."""
    host = services.checked_host(actor, url)
    with writing():
        require_right(actor := access.afresh(actor))
        Webhook.objects.all().delete()
        webhook = Webhook.objects.create(encrypted_url=crypto.encrypt(url), host=host, set_by=actor)
        log.record("alert_webhook.set", actor=actor, subject="Alert webhook", after={"Host": host})
        outbox.say(webhook, f"{actor} has set the finance portal to post its alerts here.")


def remove(*, actor: User) -> None:
    with writing():
        require_right(actor := access.afresh(actor))
        if Webhook.objects.all().delete()[0]:
            log.record("alert_webhook.removed", actor=actor, subject="Alert webhook")


def queue(alerts: Sequence[Alert]) -> None:
    if webhook := Webhook.objects.first():
        outbox.say(webhook, wording.listing(alerts))
