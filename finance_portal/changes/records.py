"""A change and an outside change as other systems get them, in exports and in events."""

from django.db.models import Prefetch, QuerySet

from finance_portal.sheets.writing import Column, Row, Type

from . import digests
from .models import Approval, Change, OutsideChange, State

CHANGE_COLUMNS = [
    Column("reference", "Reference", Type.ID),
    Column("requested_at", "Requested", Type.DATETIME),
    Column("requested_by", "Requested by"),
    Column("approved_by", "Approved by", Type.LIST),
    Column("kind", "Kind"),
    Column("state", "State"),
    Column("account_id", "Account ID", Type.ID),
    Column("account_name", "Account"),
    Column("balance_id", "Balance ID", Type.ID),
    Column("subject", "Subject"),
    Column("currency", "Currency"),
    Column("amount", "Amount", Type.MONEY),
    Column("applied_amount", "Amount applied", Type.MONEY, total=True),
    Column("details", "Details"),
    Column("effective_on", "Takes effect", Type.DATE),
    Column("finished_at", "Finished", Type.DATETIME),
    Column("note", "Note"),
    Column("trace_id", "Criteo trace ID", Type.ID),
]
OUTSIDE_COLUMNS = [
    Column("found_at", "Found", Type.DATETIME),
    Column("made_at", "Made", Type.DATETIME),
    Column("made_by", "Criteo user"),
    Column("account_id", "Account ID", Type.ID),
    Column("subject_id", "Subject ID", Type.ID),
    Column("subject", "Subject"),
    Column("what", "What"),
    Column("before", "Before"),
    Column("after", "After"),
    Column("acknowledged_by", "Acknowledged by"),
    Column("acknowledged_at", "Acknowledged", Type.DATETIME),
]


def whole(changes: QuerySet[Change]) -> QuerySet[Change]:
    """With all that `change_row` reads."""
    # As a list: a related manager for each change would cost more than the rest of its row.
    approvals = Prefetch("approvals", Approval.objects.select_related("approver"), "every_approval")
    return changes.select_related("account", "requested_by").prefetch_related(approvals)


def _approvers(change: Change) -> list[str]:
    if not (every := vars(change)["every_approval"]):
        return []
    digest = digests.digest(change)
    approvals = [each for each in every if each.digest == digest]
    if change.sent_at and not approvals:
        # Sending stores the facts of that moment, which may differ in ways that kept the approval.
        last = max(every, key=lambda each: each.at)
        approvals = [each for each in every if each.digest == last.digest]
    return sorted({str(each.approver) for each in approvals})


def change_row(change: Change) -> Row:
    return {
        "requested_by": change.requested_by.username,
        "approved_by": _approvers(change),
        "account_name": change.account.name,
        "balance_id": change.subject_id or None,
        "applied_amount": change.funds if change.state == State.APPLIED else None,
        "details": "; ".join(
            f"{line.label}: {line.before} → {line.after}"
            if line.before
            else f"{line.label}: {line.after}"
            for line in change.lines
        ),
    }


def outside_row(outside: OutsideChange) -> Row:
    return {"acknowledged_by": str(outside.acknowledged_by or "")}
