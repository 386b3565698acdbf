from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.forms.renderers import TemplatesSetting
from django.forms.utils import flatatt
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from finance_portal.sheets.amounts import NumberFormat, read_amount, read_percent
from finance_portal.sheets.errors import CellError


class Renderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


class DateInput(forms.DateInput):
    input_type = "date"

    def __init__(self) -> None:
        super().__init__(format="%Y-%m-%d")


class PlainSelect(forms.Select):
    """For choices without groups. Django's own renders two templates for every option."""

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        chosen = self.format_value(value) or []
        options = format_html_join(
            "",
            '<option value="{}"{}>{}</option>',
            ((key, " selected" * (str(key) in chosen), label) for key, label in self.choices),
        )
        attributes = flatatt(self.build_attrs(self.attrs, attrs))
        return format_html('<select name="{}"{}>{}</select>', name, attributes, options)


class AmountField(forms.Field):
    """An amount as people type it. The form sets `currency`."""

    currency: str
    widget = forms.TextInput({"inputmode": "decimal", "autocomplete": "off", "class": "amount"})

    def to_python(self, value: Any) -> Decimal | None:
        if not (text := str(value or "").strip()):
            return None
        try:
            return read_amount(text, currency=self.currency, number_format=NumberFormat.POINT)
        except CellError as error:
            raise ValidationError(str(error)) from error


class PercentField(forms.Field):
    """Typed as a percent; cleans to a fraction."""

    widget = forms.TextInput({"inputmode": "numeric", "autocomplete": "off", "class": "amount"})

    def to_python(self, value: Any) -> Decimal | None:
        if not (text := str(value or "").strip()):
            return None
        try:
            return read_percent(text)
        except CellError as error:
            raise ValidationError(str(error)) from error
