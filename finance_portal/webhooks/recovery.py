"""After a restore: an endpoint that was removed since, or a replaced secret, must not come back."""

from collections.abc import Iterator
from datetime import datetime

from finance_portal.core.text import count
from finance_portal.runtime.recovery.salvage import Replaced, salvager

from . import outcomes
from .models import Delivery, Endpoint, Form


def pause_endpoints(replaced: Replaced | None, since: datetime) -> Iterator[str]:
    endpoints = list(Endpoint.objects.filter(form=Form.STANDARD, paused_because=""))
    for endpoint in endpoints:
        why = "It comes from a backup. Check that its address and secret are still the right ones."
        outcomes.pause(endpoint, why)
        endpoint.save()
    if endpoints:
        yield f"Paused {count(len(endpoints), 'webhook endpoint')}, for an admin to check."


@salvager(order=90, otherwise=pause_endpoints)
def recover_endpoints(replaced: Replaced) -> Iterator[str]:
    """With their events: what happened since the backup did happen, and is still to be told."""
    replaced.replace(Endpoint)
    replaced.add_missing(replaced.rows(Delivery))
    if number := Endpoint.objects.count():
        yield f"Recovered the settings and events of {count(number, 'webhook endpoint')}."
