from collections.abc import Iterator
from datetime import datetime

from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone

from finance_portal.core import prepared
from finance_portal.core.text import count
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.navigation import Link, add_link
from finance_portal.users.models import User

from . import selectors
from .models import Token

add_link(Link("API tokens", "tokens:list", section="Settings", order=70))


@prepared.number
def _expiring_by(at: datetime) -> QuerySet[Token]:
    return Token.objects.filter(revoked_at=None, expires_at__lt=at)


@attention(order=80)
def expiring_tokens(user: User) -> Iterator[Item]:
    soon = timezone.now() + selectors.EXPIRES_SOON
    if _expiring_by(soon) and (number := selectors.expiring(user).count()):
        text = f"{count(number, 'API token')} in use will expire within two weeks"
        yield Item("warning", text, f"{reverse('tokens:list')}?status=active&sort=expires")
