from collections.abc import Iterator

from django.urls import reverse
from django.utils import timezone

from finance_portal.accounts.models import Account
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.navigation import Link, add_link
from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request
from finance_portal.users.models import User

from . import months, selectors

MONTHS_ON_ACCOUNT_PAGE = 4

add_link(Link("Statements", "statements:months", section="Records", order=20))


@panel("account", "statements/of_account.html", order=15)
def statements_of_account(request: Request, account: Account) -> Context:
    current = account.today().replace(day=1)
    return {"months": [months.shift(current, -age) for age in range(MONTHS_ON_ACCOUNT_PAGE)]}


@attention(order=80)
def month_to_close(user: User) -> Iterator[Item]:
    month = selectors.next_to_close() if selectors.may_close(user) else None
    if month and selectors.ends_at(month) <= timezone.now():
        url, name = reverse("statements:month_end", args=[month]), months.name(month)
        if lost := selectors.lost_closing(month):
            loss = "lost" if lost.certain else "may have lost"
            yield Item("warning", f"{name} is open: a restore {loss} its closing", url)
        else:
            yield Item("info", f"{name} has ended and is not closed", url)
