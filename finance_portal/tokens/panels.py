from collections.abc import Iterator

from django.urls import reverse

from finance_portal.core.text import count
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.navigation import Link, add_link
from finance_portal.users.models import User

from . import selectors

add_link(Link("API tokens", "tokens:list", section="Settings", order=70))


@attention(order=80)
def expiring_tokens(user: User) -> Iterator[Item]:
    if number := selectors.expiring(user).count():
        text = f"{count(number, 'API token')} in use will expire within two weeks"
        yield Item("warning", text, f"{reverse('tokens:list')}?status=active&sort=expires")
