from typing import Any

from django import forms
from django.db import models

from . import mailing, snoozing, thresholds, webhook
from .models import Delivery


class SnoozeForm(forms.Form):
    """Zero days ends a snooze."""

    chosen = forms.Field(widget=forms.MultipleHiddenInput)
    days = forms.TypedChoiceField(choices=[(n, n) for n in (0, *snoozing.DAYS)], coerce=int)

    def clean_chosen(self) -> list[int]:
        number = forms.IntegerField(min_value=1, max_value=models.BigIntegerField.MAX_BIGINT)
        return [number.clean(each) for each in self.cleaned_data["chosen"]]


class MailForm(forms.Form):
    changes = forms.ChoiceField(label=mailing.LABELS["changes"], choices=Delivery)
    others = forms.ChoiceField(label=mailing.LABELS["others"], choices=Delivery)


class ThresholdForm(forms.Form):
    def __init__(self, data: Any, *, own: dict[str, int], inherited: thresholds.Levels) -> None:
        super().__init__(data, initial=own)
        for name, value in inherited._asdict().items():
            self.fields[name] = forms.IntegerField(
                label=thresholds.LABELS[name],
                required=False,
                min_value=0,
                max_value=getattr(thresholds.HIGHEST, name),
                help_text=f"Empty: {value or 'off'}, as inherited. 0 switches it off.",
            )


class WebhookForm(forms.Form):
    url = forms.CharField(
        label="Webhook address",
        max_length=webhook.LONGEST_URL,
        widget=forms.TextInput({"autocomplete": "off", "inputmode": "url"}),
        help_text="It gets every account's alerts. It is stored encrypted and not shown again.",
    )
