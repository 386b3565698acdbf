"""The dialog that every change goes through in the browser: form, review, result."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any
from urllib.parse import urldefrag

from django.conf import settings
from django.contrib import messages
from django.http import HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme

from finance_portal.accounts import access
from finance_portal.core import text
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.pages.dialogs import render_dialog
from finance_portal.users.http import Request
from finance_portal.users.models import Role

from . import failures, read_only, requesting, selectors, sending, totals
from .forms import ChangeForm
from .kind import Caution
from .models import Batch, Change, State
from .planning import Draft
from .requesting import Preview

MOST_REVIEWED = 200


def run(
    request: Request,
    form: ChangeForm,
    *,
    title: str,
    subtitle: str,
    back_url: str,
    template: str = "changes/form.html",
    stay: bool = False,
    **context: Any,
) -> HttpResponse:
    """Serve one step. `form` is bound on a POST, whose `step` is review, confirm or back.

    With `stay`, the user is left on the page under the dialog, unless there is more to see.
    """
    step = request.POST.get("step", "review")
    if step != "confirm":
        # At the last step the service refuses, and audits what was attempted.
        access.require(request.user, Role.OPERATOR)
    context |= {"form": form, "title": title, "subtitle": subtitle, "back_url": back_url}
    if settings.PORTAL_READ_ONLY and form.writes_to_criteo:
        context["unavailable"] = read_only.REASON
    if "again" in request.GET and not form.is_bound:
        failed = to_enter_again(request)
        if failures.form_path(failed) == request.path:
            form.prefill(failed)
            context["failed"] = failed
        else:
            context["unavailable"] = failures.NOT_AGAIN
    if step != "back" and form.is_valid():
        try:
            if step == "confirm":
                return _confirm(request, form, stay=stay)
            return _review(request, form, context)
        except NotAllowed:
            raise
        except PortalError as error:
            form.add_error(error.field if error.field in form.fields else None, str(error))
    return render_dialog(request, template, context)


def to_enter_again(request: Request) -> list[Change]:
    """The failed changes that the address names, by a reference or the number of a batch."""
    key, user = request.GET.get("again", ""), request.user
    subject: Batch | Change | None
    if key.isdecimal() and len(key) < 19:
        subject = selectors.batches(user).filter(pk=key).first()
    else:
        subject = selectors.changes(user).filter(reference=text.storable(key)).first()
    return list(failures.among(failures.parts(subject))) if subject else []


def show_result(request: Request, batch: Batch, *, stay: bool = False) -> HttpResponse:
    """Back to the subject if all went well; otherwise to the page that explains."""
    changes = list(batch.changes.order_by("pk")[: sending.MOST_IN_A_REQUEST + 1])
    states = {change.state for change in changes}
    what = f"{batch.title} ({changes[0].reference})"
    origin = _origin(request) if stay else ""
    if origin and states == {State.AWAITING_APPROVAL}:
        messages.warning(request, f"Awaiting approval, so nothing is sent yet. {what}")
        return HttpResponseRedirect(origin)
    if len(changes) <= sending.MOST_IN_A_REQUEST and states == {State.APPLIED}:
        messages.success(request, f"Done. {what}")
        if origin:
            return HttpResponseRedirect(origin)
        subjects = {change.subject_url for change in changes if not change.handler.completes}
        return redirect(changes[0].subject_url if len(subjects) == 1 else batch)
    return redirect(changes[0] if len(changes) == 1 else batch)


def _origin(request: Request) -> str:
    """The page under the dialog."""
    page = request.htmx.current_url_abs_path or ""
    return urldefrag(page).url if url_has_allowed_host_and_scheme(page, allowed_hosts=None) else ""


def _confirm(request: Request, form: ChangeForm, *, stay: bool) -> HttpResponse:
    replaces = form.cleaned_data["again"].split()
    batch = requesting.submit(
        actor=request.user,
        key=str(form.cleaned_data["key"]),
        proposals=form.proposals(),
        accepted=request.POST.getlist("accept"),
        title=form.batch_title(),
        replaces=replaces,
    )
    sending.dispatch(batch)
    return show_result(request, batch, stay=stay and not replaces)


def _review(request: Request, form: ChangeForm, context: dict[str, Any]) -> HttpResponse:
    failures.replaceable(request.user, form.cleaned_data["again"].split())
    preview = requesting.preview(actor=request.user, proposals=form.proposals())
    drafts = preview.drafts
    if not drafts:
        raise PortalError(" ".join(["Nothing would change.", *form.left_out()]))
    for draft in drafts:
        if draft.error:
            raise draft.error
    context |= {
        "act": _act(form, preview),
        "sends_now": not (preview.approvals_needed or drafts[0].change.effective_on),
        "approvals_needed": preview.approvals_needed,
        "approval_reason": preview.approval_reason,
        "changes": [draft.change for draft in drafts[:MOST_REVIEWED]],
        "more": len(drafts[MOST_REVIEWED:]),
        "cautions": _cautions(drafts),
        "totals": totals.of(draft.change for draft in drafts),
    }
    return render_dialog(request, "changes/review.html", context)


def _cautions(drafts: Sequence[Draft]) -> list[tuple[Caution, list[str]]]:
    """Each warning once, with the records that it is about."""
    places: dict[Caution, list[str]] = defaultdict(list)
    for draft in drafts:
        for caution in draft.cautions:
            places[caution].append(draft.change.place)
    return list(places.items())


def _act(form: ChangeForm, preview: Preview) -> str:
    first = preview.drafts[0].change
    act = form.act() or first.title
    if first.effective_on:
        act += f" on {text.day(first.effective_on)}"
    return f"Ask for approval: {act}" if preview.approvals_needed else act
