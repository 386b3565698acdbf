"""While a restore has lost keys, the portal cannot tell a new request from a retry."""

from django.db.models import QuerySet
from django.utils import timezone

from finance_portal.accounts.access import afresh, runs_the_portal
from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed
from finance_portal.users.models import User

from .models import Gap
from .problems import Code, Problem


def open_gaps() -> QuerySet[Gap]:
    return Gap.objects.filter(closed_at=None).order_by("since")


def require_no_gap() -> None:
    if gap := open_gaps().first():
        raise Problem(
            Code.RESTORED,
            f"The portal was restored from a backup, and lost the keys of {gap}. If this key was "
            "first sent then, its change may have been made: look in the balance's history. "
            "Nothing was done now. An admin lets requests resume under API tokens.",
        )


def require_may_resume(user: User) -> None:
    if not runs_the_portal(user):
        raise NotAllowed("Only an admin who sees every account lets API requests resume.")


def resume(*, actor: User, reason: str) -> None:
    """The admin's word that no caller will retry what it sent in the lost time."""
    with writing():
        require_may_resume(afresh(actor))
        for gap in open_gaps():
            log.record("backup.api_resumed", actor=actor, subject=f"Keys of {gap}", note=reason)
        open_gaps().update(closed_at=timezone.now())
