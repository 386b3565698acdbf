from collections.abc import Callable

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from finance_portal.accounts import access
from finance_portal.changes.forms import ReasonForm
from finance_portal.changes.views.approvals import inbox_url, place_in_inbox
from finance_portal.core.errors import PortalError
from finance_portal.pages.dialogs import render_dialog
from finance_portal.users.http import Request
from finance_portal.users.models import Role, User

from . import amending, seconding
from .models import Amendment


@require_POST
def approve(request: Request, amendment_id: int) -> HttpResponse:
    amendment, seal = _amendment(request, amendment_id), request.POST.get("seal", "")
    try:
        amending.approve(actor=request.user, amendment=amendment, seal=seal)
        messages.success(request, f"Approved, and in effect. {amendment}")
    except PortalError as error:
        messages.error(request, f"{amendment}: {error}")
    return redirect(inbox_url(request))


def decline(request: Request, amendment_id: int) -> HttpResponse:
    amendment = _amendment(request, amendment_id, seconding.may_know_of)
    form = ReasonForm(request.POST or None)
    access.require(request.user, Role.APPROVER)
    title = seconding.title_for(request.user, amendment)
    if form.is_valid():
        try:
            reason = form.cleaned_data["reason"]
            amending.decline(actor=request.user, amendment=amendment, reason=reason)
        except PortalError as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, f"Declined. {title}")
            return redirect(inbox_url(request))
    context = {
        "form": form,
        "place": place_in_inbox(request),
        "title": "Decline this request",
        "subtitle": title,
        "back_url": inbox_url(request),
    }
    return render_dialog(request, "changes/decline.html", context)


@require_POST
def withdraw(request: Request, amendment_id: int) -> HttpResponse:
    amendment = _amendment(request, amendment_id)
    try:
        amending.withdraw(actor=request.user, amendment=amendment)
        messages.success(request, f"Withdrawn. {amendment}")
    except PortalError as error:
        messages.error(request, f"{amendment}: {error}")
    return redirect(inbox_url(request))


def _amendment(
    request: Request, pk: int, may: Callable[[User, Amendment], bool] = seconding.may_see
) -> Amendment:
    amendment = get_object_or_404(Amendment, pk=pk)
    if not may(request.user, amendment):
        raise Http404
    return amendment
