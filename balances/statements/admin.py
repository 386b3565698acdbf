from datetime import date
from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest

from finance_portal.accounts.admin_base import ControlAdmin
from finance_portal.accounts.filters import currencies
from finance_portal.accounts.models import Account
from finance_portal.core.errors import PortalError

from . import drafts, months, selectors
from .models import LedgerAccount, TermsRule, ValueAddRule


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


class BooksRuleAdmin(ControlAdmin):
    """For what open months are worked out from."""

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        drafts.outdate()

    def delete_model(self, request: HttpRequest, obj: Any) -> None:
        super().delete_model(request, obj)
        drafts.outdate()


class MonthField(forms.CharField):
    def prepare_value(self, value: Any) -> Any:
        return f"{value:%Y-%m}" if isinstance(value, date) else value

    def clean(self, value: Any) -> date | None:
        try:
            return months.parse(text) if (text := super().clean(value)) else None
        except PortalError as error:
            raise forms.ValidationError(str(error)) from error


class TermsRuleForm(forms.ModelForm[TermsRule]):
    account = forms.ModelChoiceField(
        Account.objects.order_by("search_text"), required=False, empty_label="Every account"
    )
    since = MonthField(
        label="From the month",
        required=False,
        help_text="As YYYY-MM. Empty: from the beginning. A closed month changes only if reopened.",
    )

    def clean(self) -> None:
        super().clean()
        scope = {name: self.cleaned_data.get(name) for name in ("billed_by", "account", "since")}
        if not self.errors and TermsRule.objects.filter(**scope).exclude(pk=self.instance.pk):
            raise forms.ValidationError("These balances have terms from that month already.")
        self.instance.inherited = False


@admin.register(TermsRule)
class TermsRuleAdmin(BooksRuleAdmin):
    audit_as = "terms"
    form = TermsRuleForm
    list_display = ["billed_by", "account", "terms", "since", "restates"]
    list_select_related = ["account"]
    ordering = ["billed_by", "account", "since"]

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        return {"since": selectors.next_to_close()}

    def audited_values(self, obj: Any) -> dict[str, str]:
        return {
            "Billed by": obj.billed_by,
            "Account": f"{obj.account} ({obj.account_id})" if obj.account else "Every account",
            "Terms": obj.get_terms_display(),
            "From": months.name(obj.since) if obj.since else "The beginning",
            "Corrects earlier months": "Yes" if obj.restates else "No",
            "Chosen by an admin": "No" if obj.inherited else "Yes",
        }


@admin.register(ValueAddRule)
class ValueAddRuleAdmin(BooksRuleAdmin):
    audit_as = "value_add_rule"

    def has_add_permission(self, request: HttpRequest) -> bool:
        return super().has_add_permission(request) and not ValueAddRule.objects.exists()

    def audited_values(self, obj: Any) -> dict[str, str]:
        return {"Value add is spent": str(obj)}
