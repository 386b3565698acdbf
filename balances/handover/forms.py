from django import forms

from . import presets
from .customers import LONGEST


class HandoverForm(forms.Form):
    run = forms.IntegerField(widget=forms.HiddenInput)
    layout = forms.ChoiceField(
        choices=lambda: [(each.name, each.name) for each in presets.layouts()]
    )
    again = forms.BooleanField(required=False)


class NumberForm(forms.Form):
    number = forms.CharField(
        label="Customer number",
        max_length=LONGEST,
        required=False,
        help_text="As in your accounting system. Where that goes by name, give the name.",
    )
