"""Alerts by e-mail, as each user chose and only for the accounts they may see."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from django.conf import settings
from django.urls import reverse
from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.mail.services import post
from finance_portal.users.models import User

from . import selectors, wording
from .models import Alert, Delivery, Subscription

DIGEST_HOUR = 7
LABELS = {"changes": "Changes that need a person", "others": "All other alerts"}


def subscription_of(user: User) -> Subscription:
    return getattr(user, "subscription", None) or Subscription(user=user)


def choose(*, actor: User, changes: str, others: str) -> None:
    if not {changes, others} <= set(Delivery.values):
        raise PortalError("Choose at once, in a daily digest or never.")
    with writing():
        subscription = subscription_of(access.afresh(actor))
        before = _described(subscription)
        subscription.changes, subscription.others = changes, others
        if (after := _described(subscription)) != before:
            subscription.save()
            subject = f"Alert e-mail: {actor}"
            log.record(
                "alert_mail.changed", actor=actor, subject=subject, before=before, after=after
            )


def send_at_once(alerts: Sequence[Alert]) -> None:
    for subscription in _subscriptions():
        _send(subscription, alerts, Delivery.AT_ONCE)


def send_digests() -> None:
    """Once a day, the alerts raised since the last digest that are still open."""
    if not _awaiting_digest():
        return
    with writing():
        now = timezone.now()
        alerts = list(selectors.alerts(None).filter(selectors.is_open()).order_by("pk"))
        for subscription in _awaiting_digest():
            since = subscription.digested_at
            news = [alert for alert in alerts if since is None or alert.raised_at > since]
            _send(subscription, news, Delivery.DIGEST)
            subscription.digested_at = now
            subscription.save()


def _awaiting_digest() -> list[Subscription]:
    due = _last_digest_hour()
    return [each for each in _subscriptions() if (each.digested_at or each.user.date_joined) < due]


def _last_digest_hour() -> datetime:
    now = timezone.localtime()
    today = now.replace(hour=DIGEST_HOUR, minute=0, second=0, microsecond=0)
    return today if today <= now else today - timedelta(days=1)


def _subscriptions() -> list[Subscription]:
    users = User.objects.filter(is_active=True).exclude(email="").select_related("subscription")
    return [subscription_of(user) for user in users]


def _send(subscription: Subscription, alerts: Sequence[Alert], delivery: Delivery) -> None:
    user = subscription.user
    wanted = [alert for alert in alerts if subscription.delivery_of(alert) == delivery]
    if theirs := [alert for alert in wanted if access.can_see(user, alert.account_id or "")]:
        prefix = "Daily digest: " if delivery == Delivery.DIGEST else ""
        choice = f"Choose which alerts you get: {settings.PORTAL_URL}{reverse('alerts:settings')}"
        body = f"{wording.listing(theirs)}\n\n{choice}"
        post(to=[user], subject=prefix + wording.headline(theirs), body=body)


def _described(subscription: Subscription) -> dict[str, str]:
    return {LABELS[name]: Delivery(value).label for name, value in subscription.choices.items()}
