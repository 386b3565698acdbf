"""What `PORTAL_READ_ONLY` does to changes. The client would refuse to send them in any case."""

from django.conf import settings
from django.db.models import QuerySet

from .models import Change
from .registry import kinds

REASON = "The portal is read-only (PORTAL_READ_ONLY), so it changes nothing at Criteo."


def why_refused(kind: str) -> str:
    """Changes to the portal's own settings go on, so that it can be set up meanwhile."""
    return REASON if settings.PORTAL_READ_ONLY and kinds[kind].writes_to_criteo else ""


def paused_kinds() -> list[str]:
    """A paused change is not sent, does not expire and is not held for being late."""
    return [name for name in kinds if why_refused(name)]


def without_paused(changes: QuerySet[Change]) -> QuerySet[Change]:
    paused = paused_kinds()
    return changes.exclude(kind__in=paused) if paused else changes
