from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from finance_portal.accounts import access
from finance_portal.changes import approving, selectors, sending, transitions
from finance_portal.changes.forms import ReasonForm
from finance_portal.changes.models import ApprovalRule, Batch
from finance_portal.core.errors import PortalError
from finance_portal.core.text import count
from finance_portal.pages.dialogs import render_dialog
from finance_portal.users.http import Request
from finance_portal.users.models import Role

PER_PAGE = 25


def inbox(request: Request) -> HttpResponse:
    page = Paginator(selectors.awaiting_approval(request.user), PER_PAGE).get_page(
        request.GET.get("page")
    )
    context = {
        "page": page,
        "requests": [pending for batch in page if (pending := approving.pending(batch))],
        "has_rules": ApprovalRule.objects.exists(),
    }
    return render(request, "changes/approvals.html", context)


@require_POST
def approve(request: Request) -> HttpResponse:
    """Each choice is a batch's ID and the seal of what was shown. A row's own button wins."""
    choices = request.POST.getlist("only") or request.POST.getlist("chosen")
    if not choices:
        messages.error(request, "Choose at least one request.")
    approved: list[Batch] = []
    for choice in choices:
        batch_id, _, seal = choice.partition(":")
        if not batch_id.isdecimal():
            raise Http404
        batch = get_object_or_404(selectors.batches(request.user), pk=batch_id)
        try:
            approving.approve(actor=request.user, batch=batch, seal=seal)
            approved.append(batch)
        except PortalError as error:
            messages.error(request, f"{batch.title}: {error}")
    if approved:
        proviso = " Any whose figures move before it is sent comes back here." * (len(approved) > 1)
        messages.success(request, f"You approved {count(len(approved), 'request')}.{proviso}")
    if len(choices) == len(approved) == 1:
        sending.dispatch(approved[0])
        return redirect(approved[0])
    transitions.wake_sender()
    return redirect("changes:approvals")


def decline(request: Request, batch_id: int) -> HttpResponse:
    batch = get_object_or_404(selectors.batches(request.user), pk=batch_id)
    access.require(request.user, Role.APPROVER)
    form = ReasonForm(request.POST or None)
    if form.is_valid():
        try:
            approving.decline(actor=request.user, batch=batch, reason=form.cleaned_data["reason"])
        except PortalError as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, f"Declined. {batch.title}")
            return redirect("changes:approvals")
    context = {"form": form, "title": "Decline this request", "subtitle": batch.title}
    return render_dialog(
        request, "changes/decline.html", context | {"back_url": batch.get_absolute_url()}
    )
