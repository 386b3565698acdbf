from collections.abc import Iterator

from django.urls import reverse

from finance_portal.accounts.access import runs_the_portal
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.slots import Context, panel
from finance_portal.tokens import selectors
from finance_portal.users.http import Request
from finance_portal.users.models import User

from . import restoring


@panel("tokens", "api/held.html", order=0)
def held(request: Request) -> Context:
    if not restoring.open_gaps().exists():
        return None
    return {"may_resume": runs_the_portal(request.user)}


@attention(order=2)
def held_requests(user: User) -> Iterator[Item]:
    writers = selectors.tokens(None).filter(selectors.in_force(), read_only=False)
    if runs_the_portal(user) and restoring.open_gaps().exists() and writers.exists():
        yield Item("danger", "The API takes no request since the restore", reverse("tokens:list"))
