from typing import Any

from django import forms

from finance_portal.sync.forms import ReasonForm

from ..reports import coverage, raw


class ReportFileForm(forms.Form):
    file = forms.FileField(
        allow_empty_file=True,
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx,.xls,.ods"}),
        help_text=f"Criteo's CSV, up to {raw.MOST_MEGABYTES} MB. Saving it in Excel damages IDs.",
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if (supplies := coverage.supplies()).count() > 1:
            self.fields["supply"] = forms.ModelChoiceField(
                supplies, required=False, label="Supply account", empty_label="Tell from the rows"
            )


class DecisionForm(ReasonForm):
    seen = forms.CharField(required=False, widget=forms.HiddenInput)
