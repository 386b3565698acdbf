"""Raises and clears alerts to match what is true now."""

import logging
from datetime import timedelta

from django.db.models import Max
from django.utils import timezone

from finance_portal.core.db import writing
from finance_portal.core.text import searchable
from finance_portal.sync import jobs
from finance_portal.sync.freshness import OLD_AFTER, USUALLY_OLD_AFTER

from . import events, mailing, webhook
from .conditions import CHECKS, Check, Finding
from .models import Alert

logger = logging.getLogger(__name__)

KEPT_FOR = timedelta(days=400)
_WORDING = ["account", "subject", "detail", "path", "basis", "search_text"]


def watch() -> None:
    for check in CHECKS:
        try:
            _apply(check)
        except Exception:
            # One broken condition must not silence the others.
            logger.exception("Checking for %s failed.", check.condition)
    announce()
    old = Alert.objects.filter(cleared_at__lt=timezone.now() - KEPT_FOR)
    if old.exists():
        old.delete()


def announce() -> None:
    """Tell of all new alerts together: one mail for each person, and one post."""
    new = Alert.objects.filter(announced=False)
    if not new.exists():
        return
    with writing():
        alerts = list(new.filter(cleared_at=None).select_related("account").order_by("pk"))
        new.update(announced=True)
        if alerts:
            mailing.send_at_once(alerts)
            webhook.queue(alerts)


def _apply(check: Check) -> None:
    """Looks without the write lock, and takes it only if there is something to write."""
    alerts = Alert.objects.filter(condition=check.condition)
    newest = alerts.aggregate(Max("pk"))
    still_open = alerts.filter(cleared_at=None).select_related("account")
    known = {alert.key: alert for alert in still_open}
    stale = _stale_accounts(check.feeds)
    found = {finding.key: _alert(check, finding) for finding in check.find(known)}
    new = [a for key, a in found.items() if key not in known and a.account_id not in stale]
    over = [a for key, a in known.items() if key not in found and a.account_id not in stale]
    reworded = [a for key, a in known.items() if key in found and _reword(a, found[key])]
    if not (new or over or reworded):
        return
    with writing():
        if (alerts.aggregate(Max("pk")), still_open.all().count()) != (newest, len(known)):
            return  # Another worker was quicker, and what we saw may be older.
        Alert.objects.filter(pk__in=[alert.pk for alert in over]).update(cleared_at=timezone.now())
        Alert.objects.bulk_create(new, batch_size=500)
        Alert.objects.bulk_create(
            reworded,
            batch_size=500,
            update_conflicts=True,
            unique_fields=["id"],
            update_fields=_WORDING,
        )
        events.tell(events.CLEARED, over)
        events.tell(events.RAISED, new)


def _stale_accounts(feeds: tuple[str, ...]) -> set[str]:
    stale: set[str] = set()
    for feed in feeds:
        since = timezone.now() - OLD_AFTER.get(feed, USUALLY_OLD_AFTER)
        lists = jobs.expected().filter(feed=feed)
        stale.update(lists.exclude(failures=0, read_at__gte=since).values_list("key", flat=True))
    return stale


def _alert(check: Check, finding: Finding) -> Alert:
    words = searchable(finding.subject, finding.key, str(finding.account or ""))
    return Alert(condition=check.condition, search_text=words, **finding._asdict())


def _reword(alert: Alert, now: Alert) -> bool:
    changed = [name for name in _WORDING if getattr(alert, name) != getattr(now, name)]
    for name in changed:
        setattr(alert, name, getattr(now, name))
    return bool(changed)
