from django import forms

from balances.handover import presets
from balances.handover.models import Holds


class ReleaseForm(forms.Form):
    seal = forms.CharField(label="The review", max_length=64)
    note = forms.CharField(label="Note", max_length=500, required=False)
    despite_loss = forms.BooleanField(required=False)


class HandoverForm(forms.Form):
    layout = forms.ChoiceField(
        choices=lambda: [(each.name, each.name) for each in presets.layouts(Holds.BILLING)]
    )
    again = forms.BooleanField(required=False)
