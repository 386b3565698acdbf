from typing import Any

from django import forms


class ReasonForm(forms.Form):
    reason = forms.CharField(
        max_length=1000, widget=forms.Textarea({"rows": 2}), help_text="For the audit log."
    )


class SetAsideForm(ReasonForm):
    def __init__(self, data: Any) -> None:
        super().__init__(data)
        ticked = data.getlist("chosen") if data else []
        self.job_ids = [int(each) for each in ticked if each.isdecimal() and len(each) < 18]
