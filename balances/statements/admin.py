from typing import Any

from django import forms
from django.contrib import admin

from finance_portal.accounts.admin_base import ControlAdmin
from finance_portal.accounts.filters import currencies

from .models import LedgerAccount


class LedgerAccountForm(forms.ModelForm[LedgerAccount]):
    currency = forms.ChoiceField(choices=lambda: [("", "Any"), *currencies()], required=False)


@admin.register(LedgerAccount)
class LedgerAccountAdmin(ControlAdmin):
    audit_as = "ledger_account"
    form = LedgerAccountForm
    list_display = ["code", "name", "purpose", "billed_by", "currency"]
    ordering = ["purpose", "billed_by", "currency"]

    def audited_values(self, obj: Any) -> dict[str, str]:
        return {
            "Purpose": obj.get_purpose_display(),
            "Billed by": obj.billed_by or "Anyone",
            "Currency": obj.currency or "Any",
            "Code": obj.code,
            "Name": obj.name,
        }
