from typing import Any

from django import forms

from finance_portal.accounts.access import runs_the_portal
from finance_portal.users.models import User

from . import selectors
from .models import LONGEST_NAME, Token


class TokenForm(forms.Form):
    name = forms.CharField(max_length=LONGEST_NAME, help_text="Of the program that will use it.")
    user = forms.ModelChoiceField(
        User.objects.filter(is_active=True),
        label="Acts as",
        empty_label=None,
        help_text=(
            "A token for someone else counts as setting their sign-in. "
            "You can never approve what it requests."
        ),
    )
    read_only = forms.TypedChoiceField(
        label="Can",
        choices=[("yes", "Read only"), ("no", "Read, and request changes")],
        coerce=lambda choice: choice == "yes",
        help_text="Never more than its user can. It cannot approve anything.",
    )
    days = forms.TypedChoiceField(
        label="Expires",
        choices=[(30, "In 30 days"), (90, "In 90 days"), (365, "In a year"), (0, "Never")],
        coerce=lambda days: int(days) or None,
        initial=365,
    )

    def __init__(self, data: Any, *, actor: User) -> None:
        super().__init__(data, initial={"user": actor})
        self.actor = actor
        if not runs_the_portal(actor):
            del self.fields["user"]

    def clean(self) -> None:
        user = self.cleaned_data.setdefault("user", self.actor)
        # Or reloading the page that shows the secret would make a second one.
        name = self.cleaned_data.get("name")
        if Token.objects.filter(selectors.in_force(), user=user, name=name).exists():
            self.add_error("name", f"{user} has an active token of this name. Choose another.")
