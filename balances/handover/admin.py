from collections.abc import Mapping
from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.forms.models import model_to_dict
from django.http import HttpRequest
from django.utils.html import format_html, format_html_join
from django.utils.text import capfirst

from finance_portal.accounts.admin_base import ControlAdmin
from finance_portal.core.errors import PortalError

from . import billing_lines, entries, presets
from .models import BillingLayout, Holds, Layout


def _columns_field(fields: Mapping[str, str]) -> forms.CharField:
    explanation = format_html(
        "A line for each column: its header, an equals sign, and any text and fields, such as "
        "<code>{}</code>, which is cut at 40 characters. Text alone is a constant. "
        "The fields:<br>{}",
        "Memo = Media for {account_name:40}",
        format_html_join("", "<code>{{{}}}</code> {}<br>", fields.items()),
    )
    return forms.CharField(
        max_length=10_000, widget=forms.Textarea({"rows": 12, "cols": 70}), help_text=explanation
    )


def _fixed(holds: str) -> forms.CharField:
    """In the form, or else Django would not check that the name is free."""
    return forms.CharField(initial=holds, disabled=True, widget=forms.HiddenInput)


class LayoutForm(forms.ModelForm[Layout]):
    holds = _fixed(Holds.JOURNAL)
    columns = _columns_field(entries.FIELDS)
    columns_of = staticmethod(entries.columns_of)

    def clean(self) -> None:
        super().clean()
        if not self.errors:
            try:
                self.columns_of(Layout(**self.cleaned_data))
            except PortalError as error:
                self.add_error(error.field, str(error))


class BillingLayoutForm(LayoutForm):
    holds = _fixed(Holds.BILLING)
    columns = _columns_field(billing_lines.FIELDS)
    columns_of = staticmethod(billing_lines.columns_of)


@admin.register(Layout)
class LayoutAdmin(ControlAdmin):
    audit_as = "layout"
    holds = Holds.JOURNAL
    form = LayoutForm
    exclude = ["credits_apart", "due_days"]
    list_display = ["name", "encoding", "per_currency", "summary"]
    ordering = ["name"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return super().get_queryset(request).filter(holds=self.holds)

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        """`?preset=Xero` starts from that preset."""
        wanted = request.GET.get("preset")
        named = (each for each in presets.layouts(self.holds) if each.name == wanted)
        return next((model_to_dict(each, exclude=["id"]) for each in named), {})

    def audited_values(self, obj: Any) -> dict[str, str]:
        fields = [f for f in Layout._meta.concrete_fields if f.name not in ("id", *self.exclude)]
        return {str(capfirst(f.verbose_name)): str(getattr(obj, f.name)) for f in fields}


@admin.register(BillingLayout)
class BillingLayoutAdmin(LayoutAdmin):
    holds = Holds.BILLING
    form = BillingLayoutForm
    exclude = ["summary"]
    list_display = ["name", "encoding", "per_currency", "credits_apart"]
