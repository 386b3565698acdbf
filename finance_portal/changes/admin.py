from decimal import Decimal
from typing import Any

from django import forms
from django.contrib import admin

from finance_portal.accounts.admin_base import AccountRecordAdmin, ControlAdmin
from finance_portal.accounts.filters import currencies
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


class ApprovalRuleForm(forms.ModelForm[ApprovalRule]):
    currency = forms.ChoiceField(choices=lambda: [("", "Any"), *currencies()], required=False)
    threshold = forms.DecimalField(
        required=False,
        min_value=Decimal(0),
        max_value=money.LARGEST_INPUT,
        decimal_places=money.PLACES,
        help_text="Larger amounts need approval. Empty: every change does.",
    )


@admin.register(ApprovalRule)
class ApprovalRuleAdmin(ControlAdmin):
    audit_as = "approval_rule"
    autocomplete_fields = ["account"]
    form = ApprovalRuleForm
    list_display = ["__str__", "kind", "account", "currency", "approvers"]

    def audited_values(self, obj: Any) -> dict[str, str]:
        return {"Rule": str(obj)}
