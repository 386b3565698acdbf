import re
from decimal import Decimal
from typing import Any, cast

from django import forms
from django.core.exceptions import ValidationError
from django.forms.renderers import TemplatesSetting
from django.forms.utils import flatatt
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from finance_portal.core import formats, money
from finance_portal.sheets.amounts import NumberFormat, read_amount, read_percent
from finance_portal.sheets.cells import simplify
from finance_portal.sheets.errors import AmbiguousNumber, CellError, quote

_EXAMPLE = re.compile(r"like 1,234\.50( or 1234\.50)?")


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


def typed(plain: str) -> str:
    """`1234.50` as the reader would type it."""
    return formats.reader().numbers.write(f"{Decimal(plain):,f}")


class BoundAmount(forms.BoundField):
    def value(self) -> Any:
        value = super().value()
        if self.form.is_bound or value in (None, ""):
            return value
        return typed(money.plain(Decimal(value), cast(AmountField, self.field).currency))


class AmountField(forms.Field):
    """An amount as people type it. The form sets `currency`."""

    currency: str
    bound_field_class = BoundAmount
    widget = forms.TextInput({"inputmode": "decimal", "autocomplete": "off", "class": "amount"})

    def to_python(self, value: Any) -> Decimal | None:
        if not (text := str(value or "").strip()):
            return None
        try:
            return self._read(text)
        except CellError as error:
            example = f"like {typed('1234.50')}"
            raise ValidationError(_EXAMPLE.sub(example, str(error))) from error

    def _read(self, text: str) -> Decimal:
        """The reader's format settles `1,000` or `1.000` only if it has a use for that mark."""
        numbers = formats.reader().numbers
        own = NumberFormat.POINT if numbers.decimal == "." else NumberFormat.COMMA
        amount = read_amount(text, currency=self.currency, number_format=own)
        if set(re.findall(r"\d([.,])\d", simplify(text))) - {numbers.group, numbers.decimal}:
            try:
                read_amount(text, currency=self.currency)
            except AmbiguousNumber as error:
                raise CellError(
                    f"{quote(text)} could mean thousands, or have three decimals. "
                    f"Which is meant? Write it like {typed('1234.50')}."
                ) from error
        return amount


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
