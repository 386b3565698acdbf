from collections.abc import Sequence
from urllib.parse import urlencode

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from finance_portal.accounts import access
from finance_portal.changes import approving, read_only, selectors, sending, transitions
from finance_portal.changes.cards import Card
from finance_portal.changes.filters import RequestFilter
from finance_portal.changes.forms import ReasonForm
from finance_portal.changes.models import ApprovalRule, Batch, State
from finance_portal.core.errors import PortalError
from finance_portal.core.text import count
from finance_portal.pages.dialogs import render_dialog
from finance_portal.pages.lists import render_list
from finance_portal.users.http import Request
from finance_portal.users.models import Role

PER_PAGE = 25


def inbox(request: Request) -> HttpResponse:
    def cards(batches: list[Batch]) -> list[Card]:
        return [Card(each, request.user) for batch in batches if (each := approving.pending(batch))]

    return render_list(
        request,
        "changes/approvals.html",
        RequestFilter(request.GET, selectors.awaiting_approval(request.user)),
        export="changes",
        export_filters={"state": State.AWAITING_APPROVAL},
        prepare=cards,
        page_size=PER_PAGE,
        has_rules=ApprovalRule.objects.exists(),
    )


@require_POST
def approve(request: Request) -> HttpResponse:
    seals = _chosen(request)
    approved = {}
    for batch, result in approving.approve_together(actor=request.user, seals=seals).items():
        if isinstance(result, PortalError):
            messages.error(request, f"{batch.title}: {result}")
        else:
            approved[batch] = result
    if len(seals) == len(approved) == 1:
        (batch,) = approved
        sending.dispatch(batch)
        _tell_outcome(request, batch, released=approved[batch])
    elif approved:
        transitions.wake_sender()
        words = f"You approved {count(len(approved), 'request')}."
        if short := sum(not released for released in approved.values()):
            words += f" A second approver is still needed for {short:,}."
        messages.success(request, words)
    if len(seals) == 1 and request.POST.get("from") == "request":
        return redirect(next(iter(seals)))
    return redirect(inbox_url(request))


def decline(request: Request, batch_id: int) -> HttpResponse:
    return _decline(request, [get_object_or_404(selectors.batches(request.user), pk=batch_id)])


@require_POST
def decline_chosen(request: Request) -> HttpResponse:
    if batches := list(_chosen(request)):
        return _decline(request, batches, asking="reason" not in request.POST)
    return redirect(inbox_url(request))


def inbox_url(request: Request) -> str:
    """With the search and the page that the approver was on."""
    query = urlencode(place_in_inbox(request))
    return reverse("changes:approvals") + (f"?{query}" if query else "")


def place_in_inbox(request: Request) -> dict[str, str]:
    given = request.POST or request.GET
    return {name: value[:200] for name in ("q", "page") if (value := given.get(name))}


def _chosen(request: Request) -> dict[Batch, str]:
    """Each choice is a batch's ID and the seal of what was shown. A card's own button wins."""
    seals: dict[int, str] = {}
    for choice in request.POST.getlist("only") or request.POST.getlist("chosen"):
        batch_id, _, seal = choice.partition(":")
        if not batch_id.isdecimal() or len(batch_id) > 18:
            raise Http404
        # The ticks in view come first, and those kept from an earlier search may be older.
        seals.setdefault(int(batch_id), seal)
    batches = list(selectors.batches(request.user).filter(pk__in=seals).order_by("pk"))
    if len(batches) < len(seals):
        raise Http404
    if not batches:
        messages.error(request, "Choose at least one request.")
    return {batch: seals[batch.pk] for batch in batches}


def _tell_outcome(request: Request, batch: Batch, *, released: bool) -> None:
    """The approver stays in the inbox, so this is all that they see of what happened."""
    words = f"You approved 1 request. {batch.title}."
    rest = batch.changes.exclude(state=State.APPLIED).order_by("pk")
    if not released:
        messages.success(request, f"{words} It needs a second approver.")
    elif odd := rest.exclude(state__in=[State.SCHEDULED, State.QUEUED, State.SENDING]).first():
        messages.warning(request, f"{words} {odd.reference}: {odd.state_label}. {odd.note}")
    elif waiting := rest.first():
        then = "is scheduled" if waiting.state == State.SCHEDULED else "is on its way"
        if read_only.why_refused(waiting.kind):
            then = "waits for as long as the portal is read-only"
        messages.success(request, f"{words} It {then}.")
    else:
        messages.success(request, f"{words} It is applied.")


def _decline(request: Request, batches: Sequence[Batch], *, asking: bool = False) -> HttpResponse:
    access.require(request.user, Role.APPROVER)
    form = ReasonForm(None if asking else request.POST or None)
    if form.is_valid():
        declined = []
        for batch in batches:
            try:
                approving.decline(
                    actor=request.user, batch=batch, reason=form.cleaned_data["reason"]
                )
                declined.append(batch)
            except PortalError as error:
                if len(batches) == 1:
                    form.add_error(None, str(error))
                else:
                    messages.error(request, f"{batch.title}: {error}")
        if len(declined) == 1:
            messages.success(request, f"Declined. {declined[0].title}")
        elif declined:
            messages.success(request, f"You declined {count(len(declined), 'request')}.")
        if not form.errors:
            return redirect(inbox_url(request))
    single = len(batches) == 1
    context = {
        "form": form,
        "batches": batches,
        "place": place_in_inbox(request),
        "title": f"Decline {'this request' if single else count(len(batches), 'request')}",
        "subtitle": batches[0].title if single else "Each requester gets the same reason.",
        "back_url": inbox_url(request),
    }
    return render_dialog(request, "changes/decline.html", context)
