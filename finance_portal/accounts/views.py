from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from finance_portal.pages.lists import render_list
from finance_portal.sync.freshness import freshness
from finance_portal.users.http import Request

from . import selectors
from .figures import with_figures
from .filters import AccountFilter


def account_list(request: Request) -> HttpResponse:
    found = AccountFilter(request.GET, selectors.accounts(request.user))
    return render_list(
        request,
        "accounts/list.html",
        found,
        export="accounts",
        prepare=with_figures,
        freshness=freshness(request.user, "accounts", "balances"),
        without_consent=selectors.children_without_consent(request.user),
    )


def account_detail(request: Request, account_id: str) -> HttpResponse:
    account = get_object_or_404(selectors.accounts(request.user), pk=account_id)
    context = {
        "account": account,
        "parent": selectors.parent_of(account, request.user),
        "freshness": freshness(request.user, "balances", account=account),
    }
    return render(request, "accounts/detail.html", context)
