"""Approval rules, and what they ask."""

from decimal import Decimal

from finance_portal.changes import requesting
from finance_portal.changes.models import ApprovalRule


def rule(threshold=100, **fields):
    money = {} if threshold is None else {"currency": "USD", "threshold": Decimal(threshold)}
    return ApprovalRule.objects.create(**money | fields)


def asked_of(user, *proposals):
    """How many approvers the request would need, and why."""
    preview = requesting.preview(actor=user, proposals=proposals)
    assert [draft.error for draft in preview.drafts if draft.error] == []
    return preview.approvals_needed, preview.approval_reason
