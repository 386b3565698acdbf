from typing import Any

from django import forms
from django.contrib import admin
from django.forms.models import model_to_dict
from django.http import HttpRequest
from django.utils.html import format_html, format_html_join
from django.utils.text import capfirst

from finance_portal.accounts.admin_base import ControlAdmin
from finance_portal.core.errors import PortalError

from . import entries, presets
from .models import Layout

_HELP = format_html(
    "A line for each column: its header, an equals sign, and any text and fields, such as "
    "<code>{}</code>, which is cut at 40 characters. Text alone is a constant. The fields:<br>{}",
    "Memo = Media for {account_name:40}",
    format_html_join(
        "",
        "<code>{{{}}}</code> {}<br>",
        entries.FIELDS.items(),
    ),
)


class LayoutForm(forms.ModelForm[Layout]):
    columns = forms.CharField(
        max_length=10_000, widget=forms.Textarea({"rows": 12, "cols": 70}), help_text=_HELP
    )

    def clean(self) -> None:
        super().clean()
        if not self.errors:
            try:
                entries.columns_of(Layout(**self.cleaned_data))
            except PortalError as error:
                self.add_error(error.field, str(error))


@admin.register(Layout)
class LayoutAdmin(ControlAdmin):
    audit_as = "layout"
    form = LayoutForm
    list_display = ["name", "encoding", "per_currency", "summary"]
    ordering = ["name"]

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        """`?preset=Xero` starts from that preset."""
        named = (each for each in presets.layouts() if each.name == request.GET.get("preset"))
        return next((model_to_dict(each, exclude=["id"]) for each in named), {})

    def audited_values(self, obj: Any) -> dict[str, str]:
        fields = [field for field in Layout._meta.concrete_fields if not field.primary_key]
        return {str(capfirst(f.verbose_name)): str(getattr(obj, f.name)) for f in fields}
