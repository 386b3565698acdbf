"""What webhooks are told of alerts."""

from collections.abc import Iterator, Sequence

from finance_portal.webhooks import outbox
from finance_portal.webhooks.outbox import Event, Kind

from . import selectors
from .models import Alert
from .records import COLUMNS, alert_row

RAISED = outbox.register("alert.raised", "An alert is raised")
CLEARED = outbox.register("alert.cleared", "An alert clears")


def tell(kind: Kind, alerts: Sequence[Alert]) -> None:
    """Call once they are saved."""
    if alerts:
        outbox.record(kind, _events(alerts))


def _events(alerts: Sequence[Alert]) -> Iterator[Event]:
    saved = selectors.alerts(None).filter(pk__in=[alert.pk for alert in alerts]).order_by("pk")
    for alert, data in outbox.exported(COLUMNS, saved, alert_row):
        # Together these name what is raised and later cleared, even across a restore.
        yield Event(str(alert), data | {"condition": alert.condition, "key": alert.key})
