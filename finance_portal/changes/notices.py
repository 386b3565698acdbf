"""Mail about requests. It is queued with the change, so a mail failure never blocks one."""

from datetime import timedelta

from django.utils import timezone

from finance_portal.accounts.access import can_see
from finance_portal.mail.services import post
from finance_portal.users.models import Role, User

from .models import Batch, Change, State

WATCHED_FOR = timedelta(minutes=1)


def ask_approvers(batch: Batch, why: str = "") -> None:
    approvers = User.objects.filter(role__in=Role.APPROVER.and_above(), is_active=True)
    post(
        to=_who_may_see(batch, list(approvers.exclude(pk=batch.requested_by_id))),
        subject=f"Approval needed: {batch.title}",
        body=f"{batch.requested_by} asks for approval.\n\n{batch.title}\n{why}".strip(),
        path=batch.get_absolute_url(),
    )


def tell_requester(batch: Batch, outcome: str, detail: str = "") -> None:
    post(
        to=_who_may_see(batch, [batch.requested_by]),
        subject=f"Your request {outcome}: {batch.title}",
        body=f"Your request {outcome}.\n\n{batch.title}\n{detail}".strip(),
        path=batch.get_absolute_url(),
    )


def tell_of_failure(change: Change) -> None:
    """Once for a batch, and not to someone who is still looking at the screen."""
    unattended = change.approvals_needed or timezone.now() - change.requested_at > WATCHED_FOR
    failed = change.batch.changes.filter(state__in=[State.REFUSED, State.NOT_APPLIED])
    if unattended and not failed.exclude(pk=change.pk).exists():
        detail = f"{change.title}: {change.place}. {change.note}"
        tell_requester(change.batch, "could not be carried out", detail)


def _who_may_see(batch: Batch, users: list[User]) -> list[User]:
    account_ids = set(batch.changes.values_list("account_id", flat=True))
    return [user for user in users if all(can_see(user, each) for each in account_ids)]
