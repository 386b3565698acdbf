from django import forms
from django.http import HttpResponse, JsonResponse
from django.shortcuts import render

from finance_portal.core.text import storable
from finance_portal.sync.freshness import freshness
from finance_portal.users.http import Request

from . import attention, live
from .filters import LONGEST_SEARCH
from .lists import wants
from .navigation import navigation
from .search import search


class PulseForm(forms.Form):
    seen = forms.CharField(required=False)
    since = forms.DateTimeField(required=False)


def overview(request: Request) -> HttpResponse:
    context = {
        "attention": attention.items(request.user),
        "freshness": freshness(request.user, "accounts", "balances"),
    }
    return render(request, "overview.html", context)


def pulse(request: Request) -> HttpResponse:
    form = PulseForm(request.GET)
    form.is_valid()
    asked = form.cleaned_data
    found = live.pulse(request.user, seen=asked.get("seen", ""), since=asked.get("since"))
    counts = {item.url: item.number for item in navigation(request) if item.number}
    return JsonResponse(found._asdict() | {"counts": counts})


def search_everything(request: Request) -> HttpResponse:
    text = storable(request.GET.get("q", "")).strip()[:LONGEST_SEARCH]
    suggesting = wants(request, "suggestions")
    groups = search(request.user, text, most=4 if suggesting else 15) if text else []
    template = "search.html#groups" if suggesting else "search.html"
    return render(request, template, {"text": text, "groups": groups})
