"""Who may see and do what. A `user` of None is the command line, which sees everything."""

from collections.abc import Callable
from typing import Any, TypeVar, TypeVarTuple, cast

from django.contrib.auth import get_user_model
from django.db.models import Model, Q, QuerySet

from finance_portal.core import prepared
from finance_portal.core.errors import NotAllowed
from finance_portal.core.people import Person, Role

from .models import Limit

M = TypeVar("M", bound=Model)
P = TypeVar("P", bound=Person)
Args = TypeVarTuple("Args")


@prepared.read
def _allowed(user_id: int) -> QuerySet[Limit, Any]:
    return Limit.objects.filter(Q(user=user_id) | Q(group__users=user_id)).values_list("accounts")


def limit_of(user: Person) -> frozenset[str] | None:
    """The IDs of the only accounts that the user may see, or None for all.

    It is kept on the instance, which lasts one request. Services load the user afresh.
    """
    known = vars(user)
    if "account_limit" not in known:
        ids = [account_id for (account_id,) in _allowed(user.pk)]
        known["account_limit"] = frozenset(filter(None, ids)) if ids else None
    limit: frozenset[str] | None = known["account_limit"]
    return limit


def rights(user: Person) -> object:
    """Equal for as long as the user may do the same."""
    return user.is_active, user.role, limit_of(user)


def can_see(user: Person, account_id: str) -> bool:
    limit = limit_of(user)
    return limit is None or account_id in limit


def visible(rows: QuerySet[M], user: Person | None, field: str = "account_id") -> QuerySet[M]:
    limit = limit_of(user) if user else None
    return rows if limit is None else rows.filter(**{f"{field}__in": limit})


def counter(build: Callable[[*Args], QuerySet[Any]]) -> Callable[[Person, *Args], int]:
    """As `prepared.number`, but called with a user first, and counting what that user may see."""
    of_all = prepared.number(build)

    def count(user: Person, /, *args: *Args) -> int:
        return of_all(*args) if limit_of(user) is None else visible(build(*args), user).count()

    return count


def require(user: Person, role: Role, account_id: str | None = None) -> None:
    if not user.is_active:
        raise NotAllowed(f"The user {user} is deactivated.")
    if not user.has_role(role):
        raise NotAllowed(f"This needs the {role} role, and {user} has the {user.role} role.")
    if account_id is not None and not can_see(user, account_id):
        raise NotAllowed(f"{user} has no access to this account.")


def runs_the_portal(user: Person) -> bool:
    """A limited admin could lift their own limit, so only unlimited ones manage the controls."""
    return user.has_role(Role.ADMIN) and limit_of(user) is None


def afresh(user: P) -> P:
    return cast(P, get_user_model().objects.get(pk=user.pk))
