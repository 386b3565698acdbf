"""A user's own forms. allauth's get the portal's words and limits, and use its services."""

from typing import Any

from allauth.account import forms as account
from allauth.account.adapter import get_adapter
from allauth.mfa.base import forms as two_step
from allauth.mfa.totp.forms import ActivateTOTPForm
from django import forms
from django.core.exceptions import ValidationError
from django.core.validators import ProhibitNullCharactersValidator
from django.utils import timezone

from finance_portal.core.crypto import CannotDecrypt
from finance_portal.core.formats import DATES, NUMBERS, Dates, Format, Numbers
from finance_portal.pages.forms import PlainSelect

from . import attempts, preferences, services
from .models import User
from .passwords import check_typable

ADVICE = "At least 8 characters. Not a common password, only digits, or close to your name."
LABELS = {
    "login": "Name or e-mail",
    "email": "E-mail",
    "oldpassword": "Current password",
    "password1": "New password",
    "password2": "New password again",
    "code": "Code",
}


class Plain(forms.Form):
    user: User

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, field in self.fields.items():
            field.label = LABELS.get(name, field.label)
            field.help_text = ADVICE if name == "password1" else ""
            field.widget.attrs.pop("placeholder", None)
            # In place of Django's obscure message on NUL, and of `max_length`, to which a
            # browser cuts a pasted password without a word.
            field.validators = [
                check_typable,
                *(
                    each
                    for each in field.validators
                    if not isinstance(each, ProhibitNullCharactersValidator)
                ),
            ]
        next(iter(self.fields.values())).widget.attrs["autofocus"] = True


class SignInForm(Plain, account.LoginForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["login"].widget.attrs.update(autocomplete="username", autocapitalize="none")


class ConfirmPasswordForm(Plain, account.ReauthenticateForm):
    pass


class ChangePasswordForm(Plain, account.ChangePasswordForm):
    def clean_oldpassword(self) -> Any:
        """Checked as a sign-in is, so that guesses are limited and audited."""
        if not get_adapter().reauthenticate(self.user, self.cleaned_data["oldpassword"]):
            raise get_adapter().validation_error("enter_current_password")
        return self.cleaned_data["oldpassword"]

    def save(self) -> None:
        services.change_password(user=self.user, password=self.cleaned_data["password1"])


class RequestResetForm(Plain, account.ResetPasswordForm):
    pass


class ResetPasswordForm(Plain, account.ResetPasswordKeyForm):
    def save(self) -> None:
        services.reset_password(user=self.user, password=self.cleaned_data["password1"])
        get_adapter().forget_failures(self.user)


class Code(Plain):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["code"].widget.attrs["inputmode"] = "numeric"


class StartTwoStepForm(Code, ActivateTOTPForm):
    pass


class AuditedCode(Code, two_step.BaseAuthenticateForm):
    def clean_code(self) -> Any:
        try:
            return super().clean_code()
        except ValidationError as error:
            if error.code == "too_many_login_attempts":
                attempts.rate_limited(self.user, "wrong two-step codes")
            else:
                attempts.failed(self.user, "Wrong two-step code.")
            raise
        except CannotDecrypt as error:
            attempts.failed(self.user, "The two-step secret cannot be decrypted.")
            raise ValidationError(
                "The portal's encryption key has changed, so your code cannot be checked. "
                "Ask an admin to reset your two-step sign-in."
            ) from error


class CodeForm(AuditedCode, two_step.AuthenticateForm):
    pass


class ConfirmCodeForm(AuditedCode, two_step.ReauthenticateForm):
    pass


def _amount(numbers: Numbers) -> str:
    return numbers.with_symbol("€", "1,234,567.50")


def _moment(dates: Dates) -> str:
    example = timezone.now().replace(month=12, day=31, hour=14, minute=5)
    return f"{dates.write(example)}, {dates.clock(example)}"


class FormatForm(forms.Form):
    def __init__(self, data: Any, *, initial: dict[str, str], browsers: Format) -> None:
        super().__init__(data, initial=initial)
        numbers = {key: _amount(each) for key, each in NUMBERS.items()}
        dates = {key: _moment(each) for key, each in DATES.items()}
        places = {name: name.replace("_", " ") for name in sorted(preferences.zones())}
        self._offer("number_format", _amount(browsers.numbers), numbers)
        self._offer("date_format", _moment(browsers.dates), dates)
        self._offer("time_zone", str(browsers.zone).replace("_", " "), places)

    def _offer(self, name: str, browsers: str, choices: dict[str, str]) -> None:
        self.fields[name] = forms.ChoiceField(
            label=preferences.LABELS[name],
            choices={"": f"As in this browser: {browsers}"} | choices,
            required=False,
            widget=PlainSelect,
        )
