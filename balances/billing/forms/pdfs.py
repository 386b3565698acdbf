from django import forms
from django.core.exceptions import ValidationError

from finance_portal.core.errors import PortalError

from ..models import Letterhead
from ..pdfs import contacts, logos

MOST_ADDRESS_LINES = 8


class LetterheadForm(forms.ModelForm[Letterhead]):
    new_logo = forms.FileField(
        label="Upload a logo",
        required=False,
        widget=forms.FileInput({"accept": ".png,.jpg,.jpeg,.webp,.gif"}),
        help_text=f"PNG, JPEG, WebP or GIF, up to {logos.MOST_BYTES >> 20} MB.",
    )
    remove_logo = forms.BooleanField(label="Remove the logo", required=False)

    def clean_details(self) -> str:
        lines = [
            line for each in self.cleaned_data["details"].splitlines() if (line := each.strip())
        ]
        if len(lines) > MOST_ADDRESS_LINES:
            raise ValidationError(f"There is room for {MOST_ADDRESS_LINES} lines.")
        return "\n".join(lines)

    def clean_new_logo(self) -> bytes | None:
        file = self.cleaned_data["new_logo"]
        try:
            return logos.redrawn(file.read(logos.MOST_BYTES + 1)) if file else None
        except PortalError as error:
            raise ValidationError(str(error)) from error

    def save(self, commit: bool = True) -> Letterhead:
        if self.cleaned_data["new_logo"] or self.cleaned_data["remove_logo"]:
            self.instance.logo = self.cleaned_data["new_logo"] or b""
        return super().save(commit)


class ContactsForm(forms.Form):
    addresses = forms.CharField(
        label="Email addresses",
        required=False,
        widget=forms.Textarea({"rows": 4, "spellcheck": "false", "autocapitalize": "none"}),
        help_text=f"One to a line, up to {contacts.MOST}. Each can be sent this account's figures.",
    )

    def clean_addresses(self) -> list[str]:
        try:
            return contacts.parse(self.cleaned_data["addresses"])
        except PortalError as error:
            raise ValidationError(str(error)) from error


class SendForm(forms.Form):
    """Its page draws the ticks and the seal itself."""

    seal = forms.CharField(required=False)
    held_back = forms.Field(required=False, widget=forms.MultipleHiddenInput)
    reason = forms.CharField(
        label="Why they are corrected",
        required=False,
        max_length=500,
        help_text="For the audit log. No advertiser sees it.",
    )
    despite_restore = forms.BooleanField(required=False)


class MailsForm(forms.Form):
    """A button's value lists its mails, since a form has room for only so many fields."""

    again = forms.RegexField(r"^\d{1,18}(,\d{1,18})*\Z", required=False)
    leave = forms.RegexField(r"^\d{1,18}(,\d{1,18})*\Z", required=False)

    def ids(self, name: str) -> set[int]:
        return {int(each) for each in self.cleaned_data[name].split(",") if each}
