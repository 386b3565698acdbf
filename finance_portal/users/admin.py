from typing import Any

from django.contrib import admin, messages
from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import Group
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import URLPattern, path

from finance_portal.accounts.admin_base import ControlAdmin
from finance_portal.controls import amending
from finance_portal.controls.admin_base import GuardedAdmin, held
from finance_portal.controls.edits import Edit
from finance_portal.controls.edits import users as edits
from finance_portal.controls.models import Amendment
from finance_portal.core.text import count
from finance_portal.pages.responses import reporting
from finance_portal.pages.tags import moment

from . import selectors
from .admin_forms import AddUserForm, ChangeUserForm, SetPasswordForm
from .http import user_of
from .models import User


@admin.register(User)
class UserAdmin(GuardedAdmin):
    audit_as = "user"
    list_display = ["username", "email", "role", "is_active", "sees", "two_step", "last_sign_in"]
    list_filter = ["role", "is_active", "groups"]
    search_fields = ["username", "email"]

    def audited_values(self, obj: User) -> dict[str, str]:
        return edits.described(obj)

    def edit_for(self, obj: User, form: Any) -> Edit:
        values = {name: getattr(obj, name) for name in ("username", "email", "role")}
        values["group_ids"] = [group.pk for group in form.cleaned_data["groups"]]
        if obj.pk:
            return edits.ChangeUser(pk=obj.pk, is_active=obj.is_active, **values)
        account_ids = [account.pk for account in form.cleaned_data["accounts"]] or None
        return edits.AddUser(password_hash=obj.password, account_ids=account_ids, **values)

    def get_queryset(self, request: HttpRequest) -> QuerySet[User]:
        return selectors.with_access()

    def has_delete_permission(self, request: HttpRequest, obj: object = None) -> bool:
        return False

    def get_form(
        self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any
    ) -> Any:
        form = ChangeUserForm if obj else AddUserForm
        return super().get_form(request, obj, change, form=form, **kwargs)

    def get_fields(self, request: HttpRequest, obj: Any = None) -> list[Any]:
        common = ["username", "email", "role", "groups"]
        if obj is None:
            return [*common, "accounts", "password1", "password2"]
        return [*common, "widen", "is_active", "sees", "two_step", "last_sign_in"]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        # Reset links and single sign-on go by the address, so nobody changes their own.
        own = ["email"] if obj == request.user else []
        return [*own, "sees", "two_step", "last_sign_in"]

    def sees(self, user: User) -> str:
        if not (limits := selectors.limits_on(user)):
            return "Every account"
        return count(len({each.pk for limit in limits for each in limit.accounts.all()}), "account")

    @admin.display(description="Two-step", boolean=True, ordering="two_step")
    def two_step(self, user: User) -> bool:
        return bool(vars(user)["two_step"])

    @admin.display(description="Last sign-in", ordering="last_login")
    def last_sign_in(self, user: User) -> str:
        return moment(user.last_login) if user.last_login else "Never"

    def get_urls(self) -> list[URLPattern]:
        guard = self.admin_site.admin_view
        return [
            path("<int:pk>/password/", guard(self.set_password), name="users_user_password"),
            path("<int:pk>/two-step/", guard(self.reset_two_step), name="users_user_two_step"),
            *super().get_urls(),
        ]

    def set_password(self, request: HttpRequest, pk: int) -> HttpResponse:
        user = self._user(request, pk)
        if user == request.user:
            return redirect("account_change_password")
        form = SetPasswordForm(request.POST or None, user=user)
        if not form.is_valid():
            return self._page(
                request, user, "set_password", f"Set the password of {user}", form=form
            )
        edit = edits.SetPassword(pk=pk, password_hash=make_password(form.cleaned_data["password1"]))
        done = f"The password of {user} is set, and their sessions have ended."
        return self._set_sign_in(request, user, edit, done)

    def reset_two_step(self, request: HttpRequest, pk: int) -> HttpResponse:
        user = self._user(request, pk)
        if request.method != "POST":
            return self._page(request, user, "reset_two_step", f"Reset two-step sign-in for {user}")
        done = f"Two-step sign-in is reset for {user}."
        return self._set_sign_in(request, user, edits.ResetTwoStep(pk=pk), done)

    def _set_sign_in(self, request: HttpRequest, user: User, edit: Edit, done: str) -> HttpResponse:
        with reporting(request):
            result = amending.propose(actor=user_of(request), edit=edit)
            if isinstance(result, Amendment):
                return held(request, result)
            messages.success(request, done)
        return redirect("admin:users_user_change", user.pk)

    def _user(self, request: HttpRequest, pk: int) -> User:
        if not self.has_change_permission(request):
            raise PermissionDenied
        return get_object_or_404(User, pk=pk)

    def _page(
        self, request: HttpRequest, user: User, name: str, title: str, **more: Any
    ) -> HttpResponse:
        context = self.admin_site.each_context(request) | {"title": title, "original": user} | more
        return render(request, f"admin/users/user/{name}.html", context)


@admin.register(Group)
class GroupAdmin(ControlAdmin):
    """A group carries an account limit and no rights. One that has a limit cannot be removed."""

    audit_as = "group"
    fields = ["name", "members"]
    list_display = ["name", "members", "limited_to"]
    ordering = ["name"]
    readonly_fields = ["members"]
    search_fields = ["name"]

    def audited_values(self, obj: Group) -> dict[str, str]:
        return {"Name": obj.name, "Members": ", ".join(map(str, obj.users.all()))}

    def get_queryset(self, request: HttpRequest) -> QuerySet[Group]:
        return super().get_queryset(request).prefetch_related("users", "limit__accounts")

    def members(self, group: Group) -> str:
        names = [user.username for user in group.users.all()] if group.pk else []
        return ", ".join(names) or "None. Choose groups on a user's page."

    def limited_to(self, group: Group) -> str:
        if not hasattr(group, "limit"):
            return "No limit"
        return count(len(group.limit.accounts.all()), "account")
