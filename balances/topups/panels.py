from collections.abc import Iterator

from django.urls import reverse

from balances.models import Balance
from finance_portal.changes.selectors import open_changes
from finance_portal.core.text import count
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.navigation import Link, add_link
from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request
from finance_portal.users.models import User

from . import running, selectors
from .kinds import target_of

TOP_UPS_SHOWN = 3

add_link(Link("Top-up rules", "topups:list", order=35))


@attention(order=30)
def stopped_rules(user: User) -> Iterator[Item]:
    if number := selectors.rules(user).exclude(stopped_because="").count():
        text = f"{count(number, 'top-up rule')} stopped"
        yield Item("danger", text, f"{reverse('topups:list')}?status=stopped")


@panel("balance", "topups/of_balance.html", order=30)
def of_balance(request: Request, balance: Balance) -> Context:
    rule = selectors.rules(request.user).filter(balance=balance).first()
    if rule is None and balance.why_no_funds:
        return None
    context = {"rule": rule, "requests": open_changes(request.user, target_of(balance.pk))}
    if rule is None:
        return context
    return context | {
        "used": selectors.used_this_month([rule])[rule.pk],
        "waiting": rule.enabled and rule.is_triggered and running.why_waiting(rule),
        "top_ups": selectors.top_ups(rule)[:TOP_UPS_SHOWN],
    }
