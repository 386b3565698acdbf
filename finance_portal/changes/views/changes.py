from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from finance_portal.accounts.access import limit_of
from finance_portal.audit.models import Entry
from finance_portal.changes import (
    approving,
    claims,
    deciding,
    read_only,
    selectors,
    sending,
    settling,
)
from finance_portal.changes.filters import ChangeFilter
from finance_portal.changes.forms import ReasonForm
from finance_portal.changes.models import Change, State
from finance_portal.core.errors import PortalError
from finance_portal.pages.lists import render_list
from finance_portal.users.http import Request

from . import aftercare


def change_list(request: Request) -> HttpResponse:
    found = ChangeFilter(request.GET, selectors.changes(request.user))
    return render_list(request, "changes/list.html", found, export="changes")


def change_detail(request: Request, reference: str) -> HttpResponse:
    return _render(request, _change(request, reference), ReasonForm())


def cancel(request: Request, reference: str) -> HttpResponse:
    return aftercare.cancel(request, _change(request, reference))


@require_POST
def dismiss(request: Request, reference: str) -> HttpResponse:
    return aftercare.dismiss(request, _change(request, reference))


@require_POST
def decide(request: Request, reference: str) -> HttpResponse:
    change, form = _change(request, reference), ReasonForm(request.POST)
    if form.is_valid():
        try:
            _decide(request, change, form.cleaned_data["reason"])
        except PortalError as error:
            messages.error(request, str(error))
        else:
            return redirect(change)
    return _render(request, change, form)


def _decide(request: Request, change: Change, reason: str) -> None:
    match decision := request.POST.get("decision"):
        case "applied" | "not_applied":
            applied = decision == "applied"
            deciding.settle(actor=request.user, change=change, applied=applied, reason=reason)
        case "release":
            deciding.release(actor=request.user, change=change, reason=reason)
            sending.dispatch(change.batch)
        case "acknowledge":
            deciding.acknowledge(actor=request.user, change=change, reason=reason)
        case _:
            raise Http404


def _change(request: Request, reference: str) -> Change:
    return get_object_or_404(selectors.changes(request.user), reference=reference.upper())


def _render(request: Request, change: Change, form: ReasonForm) -> HttpResponse:
    user = request.user
    batch = selectors.batches(user).filter(pk=change.batch_id).first()
    alone = change.batch.changes.count() == 1
    ahead = claims.ahead_of(change) if change.state == State.QUEUED else Change.objects.none()
    context = {
        "change": change,
        "form": form,
        "batch": None if alone else batch,
        "pending": approving.pending(change.batch) if alone else None,
        "grounds": change.grounds_for(limit_of(user)),
        "behind": ahead.first(),
        "ahead": ahead.count(),
        "paused": read_only.why_refused(change.kind),
        "deadline": settling.deadline(change),
        "entries": Entry.objects.filter(reference=change.reference).order_by("number"),
    }
    return render(request, "changes/detail.html", context | aftercare.options(user, change))
