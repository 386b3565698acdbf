"""The connection page's check. A worker makes it, so that no page waits on Criteo."""

from dataclasses import asdict
from datetime import timedelta

from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core.background import start_soon
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed
from finance_portal.users.models import User

from .clients import is_configured
from .diagnosis import diagnose
from .models import Checkup

# When a check whose worker died is made again.
RETRY_AFTER = timedelta(minutes=5)


def require_manager(user: User) -> None:
    if not access.runs_the_portal(user):
        raise NotAllowed("Only an admin who sees every account manages the connection to Criteo.")


def latest() -> Checkup:
    return Checkup.objects.first() or Checkup()


def request_checkup(*, actor: User) -> None:
    require_manager(actor)
    with writing():
        now = timezone.now()
        Checkup.objects.update_or_create(id=1, defaults={"requested_at": now, "due_at": now})
        log.record("connection.check_requested", actor=actor, subject="Criteo")
        start_soon("connection.check")


def check_if_due() -> None:
    """The first check needs no request."""
    now = timezone.now()
    if not Checkup.objects.exists() and is_configured():
        Checkup.objects.get_or_create(id=1, defaults={"requested_at": now, "due_at": now})
    due = Checkup.objects.filter(due_at__lte=now)
    if not (due.exists() and due.update(due_at=now + RETRY_AFTER)):
        return
    findings = [asdict(finding) for finding in diagnose()]
    with writing():
        Checkup.objects.update(findings=findings, checked_at=now)
        # A request made meanwhile gets a check of its own.
        Checkup.objects.filter(requested_at__lte=now).update(requested_at=None, due_at=None)
