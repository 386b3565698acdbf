from collections.abc import Iterator
from typing import Any

from django.db.models import Q, QuerySet
from django.urls import reverse

from finance_portal.accounts import figures
from finance_portal.accounts.models import Account
from finance_portal.changes import selectors as changes
from finance_portal.changes.models import OPEN, Batch, Change, State
from finance_portal.core import money, prepared, text_index
from finance_portal.core.text import count
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.navigation import Link, add_link
from finance_portal.pages.search import Hit, searches
from finance_portal.pages.slots import Context, panel
from finance_portal.sync.freshness import freshness
from finance_portal.users.http import Request
from finance_portal.users.models import User

from . import selectors
from .filters import BalanceFilter, CampaignFilter
from .kinds import transfer
from .models import Balance, Campaign

ROWS_ON_ACCOUNT_PAGE = 50
IN_A_HIT = ("name", "account__name")

add_link(Link("Balances", "balances:list", order=20))
add_link(Link("Campaigns", "balances:campaigns", order=30))
figures.sources.append(selectors.figures_by_account)
text_index.register(Balance)
text_index.register(Campaign)


@panel("overview", "balances/totals.html", order=10)
def totals(request: Request) -> Context:
    return {"totals": selectors.totals_by_currency(request.user)}


@panel("account", "balances/of_account.html", order=10)
def balances_of_account(request: Request, account: Account) -> Context:
    balances = account.balances.order_by("standing", "search_text")
    return {
        "rows": balances[:ROWS_ON_ACCOUNT_PAGE],
        "total": next(iter(selectors.totals(balances)), None),
    }


@panel("account", "balances/campaigns_of_account.html", order=30)
def campaigns_of_account(request: Request, account: Account) -> Context:
    campaigns = (
        selectors.campaigns(request.user).filter(account=account).order_by("status", "search_text")
    )
    return {
        "rows": campaigns[:ROWS_ON_ACCOUNT_PAGE],
        "number": campaigns.count(),
        "freshness": freshness(request.user, "campaigns", account=account),
    }


@panel("batch", "balances/transfer.html", order=10)
def half_done_transfer(request: Request, batch: Batch) -> Context:
    first = batch.changes.filter(kind=transfer.OUT.name).first()
    if first is None or not (amount := transfer.in_transit(batch)):
        return None
    stuck = transfer.stuck_steps(batch)
    underway = batch.changes.filter(state__in=OPEN).exists()
    return {"first": first, "amount": amount, "stuck": stuck.exists(), "underway": underway}


@panel("batch", "balances/failed_transfer.html", order=10)
def failed_transfer(request: Request, batch: Batch) -> Context:
    failure = transfer.failure(batch)
    return failure._asdict() if failure else None


@prepared.read
def _half_done() -> QuerySet[Change, Any]:
    owed = Q(kind=transfer.IN.name, follows__state=State.APPLIED) | Q(kind=transfer.BACK.name)
    return Change.objects.filter(owed, state__in=OPEN).values_list("id")


@attention(order=10)
def balances_needing_attention(user: User) -> Iterator[Item]:
    owed = [step.id for step in _half_done()]
    for step in changes.changes(user).filter(pk__in=owed).order_by("pk")[:10] if owed else ():
        amount = money.display(abs(step.amount), step.currency)
        url = reverse("changes:batch", args=[step.batch_id])
        yield Item("danger", f"A transfer of {amount} for {step.account} is half done", url)
    stopped, unfunded = selectors.shortfalls(user)
    if stopped:
        text = f"{count(stopped, 'balance')} out of funds, with live campaigns"
        yield Item("danger", text, f"{reverse('balances:list')}?status=stopped")
    if unfunded:
        text = f"{count(unfunded, 'live campaign')} without a funded balance"
        yield Item("warning", text, f"{reverse('balances:campaigns')}?status=unfunded")


@searches("Balances", "balances:list", order=20)
def search_balances(user: User, text: str, most: int) -> list[Hit]:
    found = BalanceFilter.sample(selectors.balances(user).only(*IN_A_HIT), text)[:most]
    return [Hit(each.name, each.account.name, each.get_absolute_url()) for each in found]


@searches("Campaigns", "balances:campaigns", order=30)
def search_campaigns(user: User, text: str, most: int) -> list[Hit]:
    campaigns = selectors.campaigns(user).prefetch_related(None).only(*IN_A_HIT)
    found = CampaignFilter.sample(campaigns, text)[:most]
    return [Hit(each.name, each.account.name, each.get_absolute_url()) for each in found]
