"""What an answer means for an event and for its endpoint: done, later, given up or paused."""

import logging
import random
from collections.abc import Sequence
from datetime import timedelta

from django.db.models import Exists, OuterRef
from django.utils import timezone

from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.mail.models import KEPT_FOR
from finance_portal.mail.services import post
from finance_portal.users.selectors import unlimited_admins

from .models import GIVEN_UP, Delivery, Endpoint
from .posting import Answer

logger = logging.getLogger(__name__)

GONE = 410
# They add up to a day. Attempts are counted, not hours, so the portal's own outage uses none up.
GAPS = [
    timedelta(seconds=10),
    *(timedelta(minutes=each) for each in (1, 2, 4, 8, 16, 32, 60, 120, 240, 240, 240, 240, 240)),
]
REST = timedelta(seconds=10)
TELL_AFTER = timedelta(hours=1)
PAUSE_AFTER = timedelta(days=7)
MOST_IN_HISTORY = 50
_JITTER = 1.1
_KEPT = f"Its events are kept for {KEPT_FOR.days} days."


def record(claimed: Endpoint, answers: Sequence[tuple[Delivery, Answer]]) -> None:
    """End a turn. An admin may have changed anything meanwhile, so all is read again."""
    with writing():
        if (endpoint := Endpoint.objects.filter(pk=claimed.pk).first()) is None:
            return
        rows = endpoint.deliveries.defer("body").in_bulk([each.pk for each, _ in answers])
        same_address = endpoint.encrypted_url == claimed.encrypted_url
        for posted, answer in answers:
            if (delivery := rows.get(posted.pk)) is None:
                continue
            attempt = {"at": answer.at.isoformat(), "status": answer.status, "error": answer.error}
            delivery.history = [*delivery.history, attempt][-MOST_IN_HISTORY:]
            if same_address and delivery.due_at == posted.due_at:
                _settle(delivery, answer)
                _judge(endpoint, answer, given_up=not (delivery.due_at or delivery.sent_at))
            delivery.save(update_fields=["history", "attempts", "due_at", "sent_at", "error"])
        if endpoint.busy_until == claimed.busy_until:
            endpoint.busy_until = None
        endpoint.save()


def pause(endpoint: Endpoint, why: str) -> None:
    """For the portal's own reasons. The caller saves it."""
    endpoint.paused_because = why
    log.record("webhook.paused", actor=None, subject=endpoint.name, note=why)
    _tell(endpoint, "is paused", f"{why} {_KEPT} Resume it to have them sent.")


def forget_old() -> None:
    """An event that waits is kept however old it is, unless its endpoint is paused."""
    Delivery.forget_old()
    paused = Endpoint.objects.exclude(paused_because="")
    Delivery.objects.filter(endpoint__in=paused, created_at__lt=timezone.now() - KEPT_FOR).delete()
    missed = Delivery.objects.filter(GIVEN_UP, endpoint=OuterRef("pk"))
    with writing():
        Endpoint.objects.filter(~Exists(missed), missed_events=True).update(missed_events=False)


def _settle(delivery: Delivery, answer: Answer) -> None:
    delivery.error, delivery.due_at = answer.error, None
    if not answer.error:
        delivery.sent_at = answer.at
    elif delivery.attempts < len(GAPS):
        gap = GAPS[delivery.attempts] * random.uniform(1, _JITTER)
        delivery.due_at = answer.at + max(gap, answer.retry_after)
    delivery.attempts += 1


def _judge(endpoint: Endpoint, answer: Answer, *, given_up: bool) -> None:
    since_last = answer.at - (endpoint.tried_at or answer.at)
    before = endpoint.failing_for
    endpoint.tried_at, endpoint.error, endpoint.failing_for = answer.at, answer.error, None
    if not answer.error:
        return
    logger.warning("Webhook %s did not take an event. %s", endpoint.pk, answer.error)
    if answer.asks_for_rest:
        endpoint.resting_until = answer.at + max(REST, answer.retry_after)
    failing_for = timedelta() if before is None else before + min(since_last, GAPS[-1] * _JITTER)
    endpoint.failing_for = failing_for
    if before is not None and before < TELL_AFTER <= failing_for:
        _tell(endpoint, "is failing", f"{answer.error} The portal keeps trying.")
    if given_up and not endpoint.missed_events:
        endpoint.missed_events = True
        _tell(endpoint, "has missed events", f"{answer.error} {_KEPT} You can send them again.")
    if endpoint.paused_because:
        return
    if answer.status == GONE:
        pause(endpoint, f"It answered that it wants no more events (status {GONE}).")
    elif failing_for >= PAUSE_AFTER:
        pause(endpoint, f"It has taken no event for {PAUSE_AFTER.days} days.")


def _tell(endpoint: Endpoint, news: str, more: str) -> None:
    subject = f"{endpoint.title} {news}"
    path = endpoint.get_absolute_url()
    post(to=unlimited_admins(), subject=subject, body=f"{subject}. {more}", path=path)
