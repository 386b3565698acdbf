from allauth.mfa.models import Authenticator
from django.contrib.auth.models import Group
from django.db.models import Exists, OuterRef, Q, QuerySet

from finance_portal.accounts.models import Limit
from finance_portal.core.crypto import CannotDecrypt
from finance_portal.core.errors import PortalError
from finance_portal.core.text import storable

from .models import Role, User

LAST_ADMIN = (
    "This would leave no active admin who sees every account, so nobody could manage users. "
    "Add another first."
)


def find(login: str) -> User | None:
    """By name or e-mail address."""
    if not (login := storable(login.strip())):
        return None
    users = User.objects.all()
    return users.filter(username__iexact=login).first() or users.filter(email=login.lower()).first()


def named(login: str) -> User:
    if user := find(login):
        return user
    raise PortalError(f"There is no user called {storable(login)}.")


def has_two_step(user: User) -> bool:
    return bool(_apps().filter(user=user).exists())


def authenticator_apps() -> dict[int, int]:
    """By user, the ID of their authenticator app."""
    return dict(_apps().values_list("user_id", "pk"))


def recovery_codes_left(user: User) -> int:
    codes = Authenticator.objects.filter(user=user, type=Authenticator.Type.RECOVERY_CODES).first()
    try:
        return len(codes.wrap().get_unused_codes()) if codes else 0
    except CannotDecrypt:
        return 0


def with_access() -> QuerySet[User]:
    """Every user, with `two_step`, and ready for `limits_on`."""
    return User.objects.annotate(
        two_step=Exists(_apps().filter(user=OuterRef("pk")))
    ).prefetch_related("limit__accounts", "groups__limit__accounts")


def limits_on(user: User) -> list[Limit]:
    holders: list[User | Group] = [user, *user.groups.all()]
    return [holder.limit for holder in holders if hasattr(holder, "limit")]


def unlimited_admins() -> QuerySet[User]:
    limited = Limit.objects.filter(Q(user=OuterRef("pk")) | Q(group__users=OuterRef("pk")))
    return User.objects.filter(~Exists(limited), is_active=True, role=Role.ADMIN)


def held_only_by(limit: Limit) -> list[User]:
    """Those who would see every account without this limit."""
    held = Q(groups=limit.group_id) if limit.group_id else Q(pk=limit.user_id)
    return [user for user in with_access().filter(held) if limits_on(user) == [limit]]


def _apps() -> QuerySet[Authenticator]:
    apps: QuerySet[Authenticator] = Authenticator.objects.filter(type=Authenticator.Type.TOTP)
    return apps
