from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.widgets import AutocompleteSelectMultiple
from django.contrib.auth.models import Group
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError

from finance_portal.accounts.models import Account, Limit

from . import selectors
from .forms import ADVICE
from .models import Role, User
from .selectors import LAST_ADMIN as LAST_ADMIN


def password_field(label: str, **options: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": "new-password"})
    return forms.CharField(label=label, strip=False, widget=widget, **options)


def check_passwords(form: forms.BaseForm, user: User) -> None:
    password, again = form.cleaned_data.get("password1"), form.cleaned_data.get("password2")
    if password is not None and again is not None and password != again:
        form.add_error("password2", "The two passwords differ.")
    elif password:
        try:
            validate_password(password, user)
        except ValidationError as error:
            form.add_error("password1", error)


class UserForm(forms.ModelForm[User]):
    role = forms.ChoiceField(
        choices=[(role.value, f"{role.label}: {role.rights.lower()}") for role in Role]
    )
    groups = forms.ModelMultipleChoiceField(
        Group.objects.order_by("name"),
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="A user sees every account, unless they or one of their groups has a limit.",
    )


class AddUserForm(UserForm):
    accounts = forms.ModelMultipleChoiceField(
        Account.objects.all(),
        label="Limit to accounts",
        required=False,
        widget=AutocompleteSelectMultiple(Limit._meta.get_field("accounts"), admin.site),
        help_text="They see only these, and any of their groups' limits. Empty: no limit.",
    )
    password1 = password_field(
        "Password",
        required=False,
        help_text=f"{ADVICE} Leave it empty for someone who uses single sign-on, "
        "or will choose their own through “Forgot your password?”. That is best for an approver.",
    )
    password2 = password_field("Password again", required=False)

    def clean(self) -> None:
        super().clean()
        values = self.cleaned_data
        check_passwords(
            self, User(username=values.get("username", ""), email=values.get("email", ""))
        )
        if values.get("password1") == values.get("email") == "":
            self.add_error("email", "Give an address or a password, or the user cannot sign in.")

    def save(self, commit: bool = True) -> User:
        self.instance.set_password(self.cleaned_data["password1"] or None)
        return super().save(commit)


class ChangeUserForm(UserForm):
    widen = forms.BooleanField(
        label="Let this user see every account", required=False, widget=forms.HiddenInput
    )

    def clean(self) -> None:
        super().clean()
        if self.errors:
            return
        user, values = self.instance, self.cleaned_data
        limited = (
            hasattr(user, "limit") or Limit.objects.filter(group__in=values["groups"]).exists()
        )
        still_runs = values["is_active"] and values["role"] == Role.ADMIN and not limited
        if not still_runs and not selectors.unlimited_admins().exclude(pk=user.pk).exists():
            raise ValidationError(LAST_ADMIN)
        if selectors.limits_on(user) and not limited:
            self.fields["widen"].widget = forms.CheckboxInput()
            if not values["widen"]:
                self.add_error(
                    "widen", f"Without these groups, nothing limits {user}. Tick to confirm."
                )


class SetPasswordForm(forms.Form):
    password1 = password_field("New password", help_text=ADVICE)
    password2 = password_field("New password again")

    def __init__(self, data: Any, *, user: User) -> None:
        super().__init__(data)
        self.user = user

    def clean(self) -> None:
        check_passwords(self, self.user)


class LimitForm(forms.ModelForm[Limit]):
    def clean(self) -> None:
        super().clean()
        admins = selectors.unlimited_admins()
        if user := self.cleaned_data.get("user"):
            admins = admins.exclude(pk=user.pk)
        if group := self.cleaned_data.get("group"):
            admins = admins.exclude(groups=group)
        if not admins.exists():
            raise ValidationError(LAST_ADMIN)
