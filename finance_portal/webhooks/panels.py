from collections.abc import Iterator

from finance_portal.accounts.access import runs_the_portal
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.navigation import Link, add_link
from finance_portal.users.models import User

from . import selectors

add_link(Link("Webhooks", "webhooks:list", section="Settings", order=85, shown_to=runs_the_portal))


@attention(order=25)
def endpoints_in_trouble(user: User) -> Iterator[Item]:
    for endpoint in selectors.in_trouble() if runs_the_portal(user) else ():
        news = "is failing" if endpoint.error else "has missed events"
        if endpoint.paused_because:
            news = "is paused"
        yield Item("warning", f"{endpoint.title} {news}", endpoint.get_absolute_url())
