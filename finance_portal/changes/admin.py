from decimal import Decimal
from typing import Any

from django import forms
from django.contrib import admin

from finance_portal.accounts.admin_base import AccountRecordAdmin
from finance_portal.accounts.filters import currencies
from finance_portal.controls.admin_base import GuardedAdmin
from finance_portal.controls.edits import Edit, rules
from finance_portal.core import money

from .models import ApprovalRule, Change, OutsideChange


@admin.register(Change)
class ChangeAdmin(AccountRecordAdmin):
    exclude = ["batch", "follows"]
    list_display = ["reference", "kind", "state", "subject", "amount", "currency", "requested_by"]
    list_filter = ["state", "kind"]
    search_fields = ["reference", "subject", "subject_id"]


@admin.register(OutsideChange)
class OutsideChangeAdmin(AccountRecordAdmin):
    list_display = ["found_at", "subject", "what", "made_by", "acknowledged_at"]


def _either(label: str, yes: str, no: str, help_text: str) -> forms.Field:
    """Unlike a tick, one that a post leaves out keeps its value, and so loosens nothing."""
    return forms.TypedChoiceField(
        label=label,
        choices=[(True, yes), (False, no)],
        coerce=lambda value: value == "True",
        empty_value=None,
        initial=True,
        required=False,
        help_text=help_text,
    )


class ApprovalRuleForm(forms.ModelForm[ApprovalRule]):
    currency = forms.ChoiceField(choices=lambda: [("", "Any"), *currencies()], required=False)
    threshold = forms.DecimalField(
        required=False,
        min_value=Decimal(0),
        max_value=money.LARGEST_INPUT,
        decimal_places=money.PLACES,
        help_text="Larger amounts need approval. Empty: every change does.",
    )
    across_accounts = _either(
        "A person's day",
        "Add it up across all accounts in this currency",
        "Count each account by itself",
        "What they got without approval in 24 hours counts toward the threshold. "
        "A rule for one account counts that account alone.",
    )
    covers_open_spend = _either(
        "Opening uncapped spend",
        "Counts as above the threshold",
        "Is not covered",
        "For “Any movement of money”: mapping a campaign to an uncapped balance, or extending "
        "that balance's dates.",
    )


@admin.register(ApprovalRule)
class ApprovalRuleAdmin(GuardedAdmin):
    audit_as = "approval_rule"
    autocomplete_fields = ["account"]
    form = ApprovalRuleForm
    list_display = [
        "__str__",
        "kind",
        "account",
        "currency",
        "approvers",
        "across_accounts",
        "covers_open_spend",
    ]

    def audited_values(self, obj: Any) -> dict[str, str]:
        return rules.described(obj)

    def edit_for(self, obj: ApprovalRule, form: Any) -> Edit:
        return rules.SaveRule.of(obj)

    def removal_of(self, obj: ApprovalRule) -> Edit:
        return rules.RemoveRule(pk=obj.pk)
