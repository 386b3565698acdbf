from django.db.models import QuerySet

from finance_portal.exports.registry import Export, Row, register
from finance_portal.sheets.writing import Column, Type
from finance_portal.users.models import User

from . import approving, selectors
from .filters import ChangeFilter, OutsideFilter
from .models import Change, OutsideChange, State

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


def _changes(user: User | None) -> QuerySet[Change]:
    return selectors.changes(user).prefetch_related("approvals__approver")


def _change_row(change: Change) -> Row:
    digest = approving.digest(change)
    approvals = [each for each in change.approvals.all() if each.digest == digest]
    if change.sent_at and not approvals:
        # Sending stores the facts of that moment, which may differ in ways that kept the approval.
        last = max(change.approvals.all(), key=lambda each: each.at, default=None)
        approvals = [each for each in change.approvals.all() if last and each.digest == last.digest]
    return {
        "requested_by": change.requested_by.username,
        "approved_by": sorted({str(each.approver) for each in approvals}),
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


def _outside_row(outside: OutsideChange) -> Row:
    return {"acknowledged_by": str(outside.acknowledged_by or "")}


register(Export("changes", "Changes", CHANGE_COLUMNS, _changes, ChangeFilter, _change_row))
register(
    Export(
        "outside-changes",
        "Outside changes",
        OUTSIDE_COLUMNS,
        selectors.outside_changes,
        OutsideFilter,
        _outside_row,
    )
)
