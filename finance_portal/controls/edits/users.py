from django.contrib.auth.models import Group

from finance_portal.accounts.access import afresh, limit_of
from finance_portal.accounts.models import Account, Limit
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import count
from finance_portal.users import selectors, services
from finance_portal.users.models import User

from . import limits
from .base import Edit, Made, audit, register, save_checked


def described(user: User) -> dict[str, str]:
    limit = limit_of(afresh(user))
    return {
        "Name": user.username,
        "E-mail": user.email,
        "Role": user.get_role_display(),
        "Active": "Yes" if user.is_active else "No",
        "Groups": ", ".join(sorted(group.name for group in user.groups.all())),
        "Sees": "Every account" if limit is None else count(len(limit), "account"),
    }


class UserValues(Edit):
    username: str
    email: str
    role: str
    group_ids: list[int]

    def store(self, user: User) -> None:
        if Group.objects.filter(pk__in=self.group_ids).count() < len(self.group_ids):
            raise PortalError("One of the groups was removed meanwhile.")
        user.username, user.email, user.role = self.username, self.email, self.role
        save_checked(user)
        user.groups.set(self.group_ids)


@register
class AddUser(UserValues):
    kind = "add_user"

    password_hash: str
    # None gives the user no limit of their own.
    account_ids: list[str] | None = None

    def target(self) -> str:
        return f"new user:{self.username.lower()}"

    def facts(self) -> object:
        return None

    def make(self, actor: User, note: str) -> Made:
        self.store(user := User(password=self.password_hash))
        limit = None if self.account_ids is None else Limit.objects.create(user=user)
        if limit:
            limit.accounts.set(Account.objects.filter(pk__in=self.account_ids or []))
        _, after = audit("user", actor, user.username, {}, described(user), note)
        if limit:
            after = {
                **after,
                **audit("limit", actor, str(user), {}, limits.described(limit), note)[1],
            }
        return Made(f"Add {user} as {user.role}", user, {}, after, self.account_ids or [])


@register
class ChangeUser(UserValues):
    kind = "change_user"

    pk: int
    is_active: bool

    def target(self) -> str:
        return f"user:{self.pk}"

    def facts(self) -> object:
        user = User.objects.get(pk=self.pk)
        groups = sorted(user.groups.values_list("pk", flat=True))
        return [user.username, user.email, user.role, user.is_active, groups]

    def make(self, actor: User, note: str) -> Made:
        user = User.objects.get(pk=self.pk)
        if user == actor and self.email != user.email:
            raise NotAllowed("Nobody changes their own e-mail address.")
        title, before = f"Change the user {user}", described(user)
        user.is_active = self.is_active
        self.store(user)
        return Made(title, user, *audit("user", actor, str(user), before, described(user), note))


@register
class SetPassword(Edit):
    kind = "set_password"

    pk: int
    password_hash: str

    def target(self) -> str:
        return f"password:{self.pk}"

    def facts(self) -> object:
        return User.objects.get(pk=self.pk).password

    def make(self, actor: User, note: str) -> Made:
        user = User.objects.get(pk=self.pk)
        services.replace_password(actor=actor, user=user, hashed=self.password_hash, note=note)
        return Made(f"Set the password of {user}", user)


@register
class ResetTwoStep(Edit):
    kind = "reset_two_step"

    pk: int

    def target(self) -> str:
        return f"two-step:{self.pk}"

    def facts(self) -> object:
        return selectors.authenticator_apps().get(self.pk)

    def make(self, actor: User, note: str) -> Made:
        user = User.objects.get(pk=self.pk)
        services.remove_two_step(actor=actor, user=user, note=note)
        return Made(f"Reset two-step sign-in for {user}", user)
