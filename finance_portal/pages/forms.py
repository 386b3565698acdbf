from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.forms.renderers import TemplatesSetting

from finance_portal.sheets.amounts import NumberFormat, read_amount, read_percent
from finance_portal.sheets.errors import CellError


class Renderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


class DateInput(forms.DateInput):
    input_type = "date"

    def __init__(self) -> None:
        super().__init__(format="%Y-%m-%d")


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
