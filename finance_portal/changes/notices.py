"""Mail about approvals. It is queued with the change, so a mail failure never blocks one."""

from finance_portal.accounts.access import can_see
from finance_portal.mail.services import post
from finance_portal.users.models import Role, User

from .models import Batch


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


def _who_may_see(batch: Batch, users: list[User]) -> list[User]:
    account_ids = set(batch.changes.values_list("account_id", flat=True))
    return [user for user in users if all(can_see(user, each) for each in account_ids)]
