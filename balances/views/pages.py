from urllib.parse import urlencode

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from balances import selectors, services
from balances.filters import BalanceListFilter, CampaignFilter, HistoryFilter
from balances.kinds.base import target_of
from finance_portal.changes.selectors import open_changes
from finance_portal.pages.lists import render_list, wants
from finance_portal.pages.paging import Pager
from finance_portal.sync.freshness import freshness
from finance_portal.users.http import Request

HISTORY_PER_PAGE = 25


def balance_list(request: Request) -> HttpResponse:
    found = BalanceListFilter(request.GET, selectors.balance_rows(request.user))
    age = freshness(request.user, "balances")
    return render_list(
        request,
        "balances/list.html",
        found,
        export="balances",
        export_filters={"sort": found.sort},
        freshness=age,
    )


def campaign_list(request: Request) -> HttpResponse:
    found = CampaignFilter(request.GET, selectors.campaigns(request.user))
    age = freshness(request.user, "campaigns")
    return render_list(request, "balances/campaigns.html", found, export="campaigns", freshness=age)


def balance_detail(request: Request, balance_id: str) -> HttpResponse:
    user = request.user
    balance = get_object_or_404(selectors.balances(user), pk=balance_id)
    services.hurry_details(balance)
    history = HistoryFilter(request.GET, selectors.history(user).filter(balance=balance))
    context = {
        "balance": balance,
        "filter": history,
        "page": Pager(history, HISTORY_PER_PAGE).get_page(request.GET.get("page")),
        "history_problems": freshness(user, "history", "mapping", key=balance.pk).causes,
        "history_query": urlencode({"balance": balance.pk, "type": request.GET.get("type", "")}),
    }
    if wants(request, "results"):
        return render(request, "balances/history.html", context)
    context |= {
        "campaigns": selectors.campaigns_for(balance, user).filter(balances=balance),
        "open_changes": open_changes(user, target_of(balance.pk))[:10],
        "freshness": freshness(user, "balances", "campaigns", account=balance.account),
    }
    return render(request, "balances/detail.html", context)
