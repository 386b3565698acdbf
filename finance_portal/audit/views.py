from django.http import HttpResponse

from finance_portal.pages.lists import render_list
from finance_portal.users.http import Request

from . import selectors
from .filters import EntryFilter


def entry_list(request: Request) -> HttpResponse:
    found = EntryFilter(request.GET, selectors.entries(request.user))
    return render_list(request, "audit/list.html", found, export="audit")
