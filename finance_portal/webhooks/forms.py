from typing import Any

from django import forms

from . import addresses, outbox
from .models import Endpoint


def kind_choices() -> list[tuple[str, str]]:
    return [(kind.type, kind.label) for _, kind in sorted(outbox.kinds.items())]


class EndpointForm(forms.Form):
    name = forms.CharField(max_length=60, help_text="The system that listens, such as NetSuite.")
    url = forms.CharField(
        label="Address",
        max_length=addresses.LONGEST_URL,
        widget=forms.TextInput({"autocomplete": "off", "inputmode": "url"}),
        help_text="It starts with https://. It is stored encrypted, and only its host is shown.",
    )
    types = forms.MultipleChoiceField(
        label="Events",
        choices=kind_choices,
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": "Choose at least one event."},
    )

    def __init__(self, data: Any, *, endpoint: Endpoint | None = None) -> None:
        super().__init__(data)
        if endpoint:
            self.initial = {"name": endpoint.name, "types": endpoint.types}
            url = self.fields["url"]
            url.label, url.required = "New address", False
            url.help_text = f"Leave it empty to keep the one at {endpoint.host}."


class SecretForm(forms.Form):
    at_once = forms.BooleanField(
        label="Stop the old secret now",
        required=False,
        help_text="Otherwise events are signed with both for a day, so that none is refused.",
    )
