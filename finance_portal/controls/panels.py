from collections.abc import Iterator

from django.db.models import QuerySet
from django.urls import reverse

from finance_portal.accounts.access import limit_of
from finance_portal.core import prepared
from finance_portal.core.text import count, searchable
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request
from finance_portal.users.models import User

from . import seconding, selectors
from .cards import Card
from .models import Amendment

MOST_FINISHED = 20


@panel("approvals", "controls/waiting.html", order=10)
def waiting(request: Request) -> Context:
    words = searchable(request.GET.get("q", "")).split()
    known = (each for each in selectors.waiting() if seconding.may_know_of(request.user, each))
    cards = [Card(each, request.user) for each in known]
    cards = [card for card in cards if all(word in card.search_text for word in words)]
    return {"cards": cards} if cards else None


@panel("below_approvals", "controls/finished.html", order=10)
def finished(request: Request) -> Context:
    found = selectors.seen_by(request.user, selectors.lately_finished()[:MOST_FINISHED])
    return {"amendments": found} if found else None


@prepared.number
def _unseconded() -> QuerySet[Amendment]:
    return selectors.waiting().filter(alone=True)


@attention(order=1)
def controls_needing_attention(user: User) -> Iterator[Item]:
    """Mail may not be set up, so what must be told is also shown."""
    if number := _unseconded():
        text = f"{count(number, 'control')} will loosen within 24 hours, with no second person"
        yield Item("danger", text, reverse("changes:approvals"))
    reads_the_log = user.is_approver and limit_of(user) is None
    if reads_the_log and (number := selectors.lately_on_the_server()):
        text = f"{count(number, 'change')} to users made on the server this week"
        yield Item("info", text, f"{reverse('audit:list')}?area=user&q=on+the+server")
