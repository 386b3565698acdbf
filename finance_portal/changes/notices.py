"""Mail about requests. It is queued with the change, so a mail failure never blocks one."""

from collections.abc import Iterable, Sequence
from datetime import timedelta

from django.db.models import Q
from django.utils import timezone

from finance_portal.accounts.access import can_see
from finance_portal.core.text import count
from finance_portal.mail.services import post
from finance_portal.users.models import Role, User

from .models import FAILED, Batch, Change, State
from .ties import approvers_of

WATCHED_FOR = timedelta(minutes=1)
ONE_RUN = timedelta(hours=1)


def ask_approvers(batch: Batch, why: str = "") -> None:
    post(
        to=[user for user in approvers_of(batch) if user.pk != batch.requested_by_id],
        subject=f"Approval needed: {batch.title}",
        body=f"{batch.requested_by} asks for approval.\n\n{batch.title}\n{why}".strip(),
        path=batch.get_absolute_url(),
    )


def tell_of_lone_approval(batch: Batch, approver: User, why: str, silenced: Iterable[str]) -> None:
    """It names no account or amount, since it goes to those who could not see the request."""
    approvers = User.objects.filter(role__in=Role.APPROVER.and_above(), is_active=True)
    addresses = {*silenced, *approvers.values_list("email", flat=True)} - {approver.email}
    post(
        to=[User(email=address) for address in sorted(addresses)],
        subject="A request was approved without a second person",
        body=f"{approver} approved a request by {batch.requested_by}. {why}",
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
    """Once for a run of failures, and not to someone who is still looking at the screen."""
    now = timezone.now()
    left_at = change.requested_at + (timedelta() if change.approvals_needed else WATCHED_FOR)
    told = change.batch.changes.filter(
        state__in=[State.REFUSED, State.NOT_APPLIED], finished_at__gt=max(left_at, now - ONE_RUN)
    )
    # Failures that were recorded together have one time, and the first of them speaks for all.
    earlier = Q(finished_at__lt=change.finished_at) | Q(pk__lt=change.pk)
    if now > left_at and not told.filter(earlier).exists():
        detail = f"{change.title}: {change.place}. {change.note}"
        tell_requester(change.batch, "could not be carried out", detail)


def tell_of_partial_cancellation(cancelled: Sequence[Change], actor: User) -> None:
    """A batch is approved as a whole, so its approvers hear when only a part of it remains."""
    batch = cancelled[0].batch
    if batch.changes.exclude(state__in=FAILED).exists():
        approvers = User.objects.filter(approval__change__in=cancelled).exclude(pk=actor.pk)
        post(
            to=_who_may_see(batch, list(approvers.distinct())),
            subject=f"Part of a request that you approved was cancelled: {batch.title}",
            body=f"{actor} cancelled {count(len(cancelled), 'change')}. The rest stands.",
            path=batch.get_absolute_url(),
        )


def _who_may_see(batch: Batch, users: list[User]) -> list[User]:
    account_ids = set(batch.changes.values_list("account_id", flat=True))
    return [user for user in users if all(can_see(user, each) for each in account_ids)]
