from collections.abc import Mapping

from django import forms

from finance_portal.core.text import searchable
from finance_portal.pages.filters import LONGEST_SEARCH
from finance_portal.pages.forms import PlainSelect

from ..pdfs.standing import Advertiser, Status


class _Form(forms.Form):
    q = forms.CharField(label="Search", required=False, max_length=LONGEST_SEARCH)
    status = forms.ChoiceField(
        required=False, choices=[("", "All"), *Status.choices], widget=PlainSelect
    )


class AdvertiserFilter:
    """What `list.html` needs of a filter, for rows that no single query gives."""

    search_hint = "Advertiser, ID or contact"

    def __init__(self, query: Mapping[str, str]) -> None:
        self.form = _Form(query)
        self.problems = [f"{field.label}: {error}" for field in self.form for error in field.errors]

    def narrow(self, advertisers: list[Advertiser]) -> list[Advertiser]:
        if self.problems:
            return []
        asked = self.form.cleaned_data
        words = searchable(asked["q"]).split()
        return [
            each
            for each in advertisers
            if asked["status"] in ("", each.status)
            and all(
                word in searchable(each.name, each.account_id, *each.contacts) for word in words
            )
        ]
