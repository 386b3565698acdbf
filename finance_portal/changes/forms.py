import uuid
from collections.abc import Mapping, Sequence
from typing import Any

from django import forms
from django.core import signing

from finance_portal.pages.forms import AmountField, DateInput

from .kind import Facts, Proposal
from .models import Change


class ChangeForm(forms.Form):
    """Parses input into proposals. The rules are the kind's, so every other road meets them too."""

    # False where its kind of change is one to the portal's own settings.
    writes_to_criteo = True

    key = forms.UUIDField(widget=forms.HiddenInput, initial=uuid.uuid4)
    # The references of the failed changes that this one takes the place of.
    again = forms.CharField(widget=forms.HiddenInput, required=False)

    def set_currency(self, name: str, currency: str) -> None:
        field = self.fields[name]
        if isinstance(field, AmountField):
            field.currency, field.label = currency, f"{self[name].label} ({currency})"
            self[name].label = field.label

    def prefill(self, failed: Sequence[Change]) -> None:
        """Start from what was asked for then. Fields are named as the parameters are."""
        first = failed[0]
        self.initial.update(
            {name: value for name, value in first.params.items() if name in self.fields}
        )
        self.initial["again"] = " ".join(change.reference for change in failed)
        if first.effective_on and first.effective_on > first.account.today():
            self.initial["effective_on"] = first.effective_on

    def proposals(self) -> Sequence[Proposal]:
        raise NotImplementedError

    def batch_title(self) -> str:
        """Needed only where there are several proposals."""
        return ""

    def left_out(self) -> list[str]:
        """Sentences for the review step about what the user chose but will not get."""
        return []

    def act(self) -> str:
        """The words on the button, where the first change's title does not say it all."""
        return ""


class EffectiveOnField(forms.DateField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(
            label="Takes effect on",
            required=False,
            widget=DateInput(),
            help_text="Empty: at once. A date means its start in the account's time zone.",
            **kwargs,
        )


class SeenField(forms.CharField):
    """The values that the user was shown, to tell their edits from someone else's."""

    widget = forms.HiddenInput

    @staticmethod
    def pack(facts: Facts | Mapping[str, Facts]) -> str:
        """Of one record, or of several by their IDs."""
        return signing.dumps(facts, salt="seen", compress=True)

    def clean(self, value: Any) -> dict[str, Any]:
        try:
            return dict(signing.loads(value or "", salt="seen"))
        except signing.BadSignature as error:
            raise forms.ValidationError("This form is out of date. Open it again.") from error


class ReasonForm(forms.Form):
    reason = forms.CharField(max_length=1000, widget=forms.Textarea({"rows": 2}))
