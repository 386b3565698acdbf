from django.http import HttpResponse
from django.shortcuts import render

from finance_portal.core.text import storable
from finance_portal.sync.freshness import freshness
from finance_portal.users.http import Request

from . import attention
from .filters import LONGEST_SEARCH
from .lists import wants
from .search import search


def overview(request: Request) -> HttpResponse:
    context = {
        "attention": attention.items(request.user),
        "freshness": freshness(request.user, "accounts", "balances"),
    }
    return render(request, "overview.html", context)


def search_everything(request: Request) -> HttpResponse:
    text = storable(request.GET.get("q", "")).strip()[:LONGEST_SEARCH]
    suggesting = wants(request, "suggestions")
    groups = search(request.user, text, most=4 if suggesting else 15) if text else []
    template = "search.html#groups" if suggesting else "search.html"
    return render(request, template, {"text": text, "groups": groups})
