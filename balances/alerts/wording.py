"""Alerts as plain text, for mail and the webhook."""

from collections.abc import Sequence
from textwrap import shorten

from django.conf import settings
from django.urls import reverse

from finance_portal.core.text import count

from .models import Alert, Condition

MOST_LISTED = 20
LONGEST_LINE = 400


def headline(alerts: Sequence[Alert]) -> str:
    return str(alerts[0]) if len(alerts) == 1 else count(len(alerts), "new alert")


def listing(alerts: Sequence[Alert]) -> str:
    """The most urgent first, so that a flood of others cannot push them out."""
    ordered = sorted(alerts, key=lambda alert: Condition.values.index(alert.condition))
    parts = [_paragraph(alert) for alert in ordered[:MOST_LISTED]]
    if more := len(ordered[MOST_LISTED:]):
        parts.append(f"And {more:,} more: {settings.PORTAL_URL}{reverse('alerts:list')}")
    return "\n\n".join(parts)


def _paragraph(alert: Alert) -> str:
    title = f"{alert} ({alert.account})" if alert.account else str(alert)
    lines = (shorten(line, LONGEST_LINE, placeholder="…") for line in (title, alert.detail))
    return "\n".join([*lines, f"{settings.PORTAL_URL}{alert.path}"])
