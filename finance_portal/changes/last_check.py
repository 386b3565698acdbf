"""The check just before the call, against what Criteo showed a moment ago."""

from collections.abc import Sequence
from dataclasses import asdict

from finance_portal.accounts import access
from finance_portal.core.errors import PortalError
from finance_portal.users.models import Role, User

from . import drift, notices, planning, thresholds, transitions, undecided
from .kind import Facts
from .models import ApprovalRule, Change, State
from .planning import Draft


def passing(changes: Sequence[Change]) -> list[Draft]:
    """Those that may be sent. The others are moved on. Call inside `writing()`."""
    seen = [change.before for change in changes]
    rules = list(ApprovalRule.objects.all())
    drafts = planning.replan(changes)
    return [
        draft for draft, facts in zip(drafts, seen, strict=True) if _passes(draft, facts, rules)
    ]


def _passes(draft: Draft, seen: Facts, rules: Sequence[ApprovalRule]) -> bool:
    change = draft.change
    if error := _refusal(draft, seen):
        transitions.move([change], State.REFUSED, note=f"{error} Nothing was sent.")
        return False
    if change.handler.completes:
        return True
    need = thresholds.need_alone(rules, change)
    needed = max(change.approvals_needed, need.approvers)
    if needed and _approvals(change, seen) < needed:
        if need.grounds and needed > change.approvals_needed:
            change.grounds = asdict(need.grounds)
        _send_back(change, seen, needed)
        return False
    return not transitions.hold_if_late([change])


def _approvals(change: Change, seen: Facts) -> int:
    carried = {change.pk: seen} if drift.is_as_foreseen(change, seen) else {}
    return len(undecided.approvers([change], carried)[0])


def _refusal(draft: Draft, seen: Facts) -> PortalError | None:
    change = draft.change
    if not change.handler.completes:
        try:
            requester = User.objects.get(pk=change.requested_by_id)
            access.require(requester, Role.OPERATOR, change.account_id)
        except PortalError as error:
            return error
    if refusal := draft.error or draft.unaccepted():
        return refusal
    # Where there is an approver, a conflict goes back to them instead.
    return None if change.approvals_needed else drift.conflict(change, seen)


def _send_back(change: Change, seen: Facts, needed: int) -> None:
    if needed > change.approvals_needed:
        why = "An approval rule now covers it."
    elif change.handler.steady(seen) != change.handler.steady(change.before):
        why = "The figures changed after it was approved."
    else:
        why = "Its approval no longer holds."
    already_asked = change.batch.changes.filter(state=State.AWAITING_APPROVAL).exists()
    transitions.move(
        [change],
        State.AWAITING_APPROVAL,
        action="sent_back",
        note=f"{why} Nothing was sent.",
        approvals_needed=needed,
        grounds=change.grounds,
        before=change.before,
        after=change.after,
        due_at=transitions.approval_deadline(),
    )
    if not already_asked:
        notices.ask_approvers(change.batch, why)
        notices.tell_requester(change.batch, "needs approval again", why)
