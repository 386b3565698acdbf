"""Tells an open page, cheaply, whether it is worth reading again. `static/live.js` asks."""

from datetime import datetime, timedelta
from typing import NamedTuple

from django.db.models import Count, Max, Q
from django.utils.crypto import salted_hmac

from finance_portal.accounts.access import visible
from finance_portal.audit.models import Entry
from finance_portal.changes.models import OPEN, Change
from finance_portal.users.models import User

# An audit entry bears the time of its writing, and a long transaction commits well after that.
SLOWEST_COMMIT = timedelta(minutes=1)
ALTERS_NOTHING = Q(action__startswith="sign_in.") | Q(action__startswith="export.")


class Pulse(NamedTuple):
    version: str
    changed: bool


def pulse(user: User, *, seen: str, since: datetime | None) -> Pulse:
    """To save a page these queries it has no version, so at first it gives its time instead."""
    entries = Entry.objects.exclude(ALTERS_NOTHING).order_by("-number")
    number, at = entries.values_list("number", "at").first() or (0, None)
    # Steps too small to audit, such as a further try, show in these.
    unfinished = visible(Change.objects.filter(state__in=OPEN), user).order_by("state")
    states = list(unfinished.values_list("state").annotate(Count("pk"), Max("due_at")))
    version = salted_hmac(__name__, repr((number, states)), algorithm="sha256").hexdigest()[:16]
    if seen:
        return Pulse(version, version != seen)
    return Pulse(version, bool(states or not since or (at and at + SLOWEST_COMMIT > since)))
