from typing import Any

from django import forms

from finance_portal.pages.forms import AmountField

from .models import Leftover


class CloseForm(forms.Form):
    # The box carries the number of exceptions that was shown, so no further one is accepted.
    accepted = forms.IntegerField(required=False, min_value=0)


class _AmountsForm(forms.Form):
    def __init__(self, *args: Any, currency: str, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for field in self.fields.values():
            if isinstance(field, AmountField):
                field.currency, field.label = currency, f"{field.label} ({currency})"


class CutoffForm(_AmountsForm):
    spent = AmountField(
        label="Spend to date at the end of the month",
        help_text="Everything that the balance had spent by then, and not the month's alone.",
    )
    reason = forms.CharField(max_length=500, help_text="Where the figure comes from.")


class LeftoverForm(_AmountsForm):
    kind = forms.ChoiceField(
        label="What became of it",
        widget=forms.RadioSelect,
        choices=[
            (Leftover.Kind.REFUND, "Refunded: it goes back to the advertiser"),
            (Leftover.Kind.WRITE_OFF, "Written off: the retailer keeps it"),
        ],
    )
    amount = AmountField(label="Amount")
    reason = forms.CharField(max_length=500, help_text="Such as the number of a credit note.")
