from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from finance_portal.changes import flow, requesting, sending
from finance_portal.changes.models import FAILED
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import count
from finance_portal.pages.lists import render_list
from finance_portal.sync.freshness import freshness
from finance_portal.users.http import Request

from . import selectors
from .filters import FeeFilter
from .forms import AccountFeeForm, BulkFeeForm, SwitchForm


def fee_list(request: Request) -> HttpResponse:
    found = FeeFilter(request.GET, selectors.fee_rows(request.user))
    age = freshness(request.user, "fees")
    return render_list(
        request, "fees/list.html", found, export="fees", prepare=selectors.rows, freshness=age
    )


def edit(request: Request, account_id: str) -> HttpResponse:
    fees = get_object_or_404(selectors.fees(request.user), pk=account_id)
    form = AccountFeeForm(request.POST or None, fees=fees)
    return flow.run(
        request, form, title="Edit fees", subtitle=str(fees), back_url=reverse("fees:list")
    )


def edit_many(request: Request) -> HttpResponse:
    """For the ticked accounts, or with `all` for every one that the list's filters match."""
    allowed = selectors.fees(request.user)
    if request.POST:
        ids = request.POST.get("accounts", "").split()
    elif "again" in request.GET:
        ids = [change.account_id for change in flow.to_enter_again(request)]
    elif "all" in request.GET:
        ids = list(FeeFilter(request.GET, allowed).qs.values_list("pk", flat=True))
    else:
        ids = request.GET.getlist("chosen")
    form = BulkFeeForm(
        request.POST or None, allowed=allowed, ids=[i for i in ids if i.isprintable()]
    )
    return flow.run(
        request,
        form,
        title="Edit fees",
        subtitle=count(len(form.chosen), "account"),
        back_url=reverse("fees:list"),
        unavailable="" if form.chosen else "Tick at least one account first.",
    )


@require_POST
def switch(request: Request, account_id: str) -> HttpResponse:
    fees = get_object_or_404(selectors.fees(request.user), pk=account_id)
    form = SwitchForm(request.POST, fees=fees)
    if not form.is_valid():
        raise BadRequest
    change = None
    try:
        key = str(form.cleaned_data["key"])
        batch = requesting.submit(actor=request.user, key=key, proposals=form.proposals())
        sending.dispatch(batch)
        change = batch.changes.get()
        if change.state in FAILED:
            # The row says so too, but only until the page next updates itself.
            messages.error(request, f"{change.state_label}: {batch.title}. {change.note}")
    except NotAllowed:
        raise
    except PortalError as error:
        messages.error(request, str(error))
    fees.refresh_from_db()
    return render(request, "fees/switched.html", {"rows": [selectors.Row(fees, change)]})
