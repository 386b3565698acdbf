from django import forms


class CloseForm(forms.Form):
    # The box carries the number of exceptions that was shown, so no further one is accepted.
    accepted = forms.IntegerField(required=False, min_value=0)
