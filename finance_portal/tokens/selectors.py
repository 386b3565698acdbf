import hashlib
from datetime import timedelta

from django.db.models import Q, QuerySet
from django.utils import timezone

from finance_portal.accounts.access import runs_the_portal
from finance_portal.users.models import User

from .models import Token

EXPIRES_SOON = timedelta(days=14)


def digest(secret: str) -> str:
    """A secret is 256 random bits, so a slow or salted hash would add nothing."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def with_secret(secret: str) -> Token | None:
    return Token.objects.select_related("user").filter(digest=digest(secret)).first()


def tokens(user: User | None) -> QuerySet[Token]:
    """Those that the user may see and revoke."""
    found = Token.objects.select_related("user", "made_by")
    return found if user is None or runs_the_portal(user) else found.filter(user=user)


def in_force() -> Q:
    return Q(revoked_at=None) & (Q(expires_at=None) | Q(expires_at__gt=timezone.now()))


def expiring(user: User) -> QuerySet[Token]:
    """Only those in use, since it is a running program that would stop."""
    now = timezone.now()
    return tokens(user).filter(
        in_force(), expires_at__lt=now + EXPIRES_SOON, used_at__gt=now - EXPIRES_SOON
    )
