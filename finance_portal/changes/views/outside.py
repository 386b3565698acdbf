from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from finance_portal.changes import outside, selectors
from finance_portal.changes.filters import OutsideFilter
from finance_portal.core.text import count
from finance_portal.pages.lists import render_list
from finance_portal.users.http import Request


def outside_list(request: Request) -> HttpResponse:
    found = OutsideFilter(request.GET, selectors.outside_changes(request.user))
    return render_list(request, "changes/outside.html", found, export="outside-changes")


@require_POST
def acknowledge(request: Request) -> HttpResponse:
    ids = [
        int(each) for each in request.POST.getlist("chosen") if each.isdecimal() and len(each) < 19
    ]
    if number := outside.acknowledge(actor=request.user, ids=ids):
        messages.success(request, f"Acknowledged {count(number, 'outside change')}.")
    else:
        messages.error(request, "Choose at least one new outside change.")
    return redirect("changes:outside")
