from collections.abc import Iterator, Mapping

from django.conf import settings

from finance_portal.accounts.access import runs_the_portal
from finance_portal.core.errors import NotAllowed
from finance_portal.exports.registry import Row, Table, register
from finance_portal.sheets.writing import Column, Type

from . import selectors
from .models import Role, User

COLUMNS = [
    Column("name", "User"),
    Column("email", "E-mail"),
    Column("active", "Active", Type.BOOLEAN),
    Column("role", "Role"),
    Column("rights", "Can"),
    Column("groups", "Groups", Type.LIST),
    Column("all_accounts", "Sees every account", Type.BOOLEAN),
    Column("accounts", "Limited to", Type.LIST),
    Column("account_ids", "Limited to IDs", Type.LIST),
    Column("has_password", "Has a password", Type.BOOLEAN),
    Column("two_step", "Two-step sign-in", Type.BOOLEAN),
    Column("last_sign_in", "Last sign-in", Type.DATETIME),
    Column("added_at", "Added", Type.DATETIME),
]


class AccessReview:
    name = "access"

    def table(self, user: User | None, query: Mapping[str, str]) -> Table:
        if user and not runs_the_portal(user):
            raise NotAllowed("Only an admin who sees every account can review access.")
        about = [
            ("Two-step sign-in", "Required" if settings.PORTAL_REQUIRE_MFA else "Optional"),
            ("Single sign-on", "On" if settings.SOCIALACCOUNT_PROVIDERS else "Off"),
        ]
        return Table("Access review", COLUMNS, _rows(), about)


def _rows() -> Iterator[Row]:
    for user in selectors.with_access().iterator(chunk_size=500):
        limits = selectors.limits_on(user)
        accounts = sorted(
            {(each.name, each.pk) for limit in limits for each in limit.accounts.all()}
        )
        yield {
            "name": user.username,
            "email": user.email,
            "active": user.is_active,
            "role": user.role,
            "rights": _rights(user, limited=bool(limits)),
            "groups": sorted(group.name for group in user.groups.all()),
            "all_accounts": user.is_active and not limits,
            "accounts": [name for name, _ in accounts],
            "account_ids": [pk for _, pk in accounts],
            "has_password": user.has_usable_password(),
            "two_step": vars(user)["two_step"],
            "last_sign_in": user.last_login,
            "added_at": user.date_joined,
        }


def _rights(user: User, *, limited: bool) -> str:
    if not user.is_active:
        return "Nothing"
    but = " (but not users or controls)" if limited and user.is_staff else ""
    return Role(user.role).rights + but


register(AccessReview())
