"""The dialog that every change goes through in the browser: form, review, result."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect

from finance_portal.accounts import access
from finance_portal.core import formats, text
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.pages.dialogs import render_dialog
from finance_portal.users.http import Request
from finance_portal.users.models import Role

from . import requesting, selectors, sending
from .forms import ChangeForm
from .models import Batch, State
from .requesting import Preview

MOST_REVIEWED = 100


def run(
    request: Request,
    form: ChangeForm,
    *,
    title: str,
    subtitle: str,
    back_url: str,
    template: str = "changes/form.html",
    **context: Any,
) -> HttpResponse:
    """Serve one step. `form` is bound on a POST, whose `step` is review, confirm or back."""
    step, mark = request.POST.get("step", "review"), formats.reader().numbers.decimal
    if step == "confirm" and request.POST.get("decimal_mark", mark) != mark:
        # The user chose another format after the review, in which the amount may read otherwise.
        step = "review"
    if step != "confirm":
        # At the last step the service refuses, and audits what was attempted.
        access.require(request.user, Role.OPERATOR)
    context |= {"form": form, "title": title, "subtitle": subtitle, "back_url": back_url}
    if step != "back" and form.is_valid():
        try:
            if step == "confirm":
                return _confirm(request, form)
            return _review(request, form, context)
        except NotAllowed:
            raise
        except PortalError as error:
            form.add_error(error.field if error.field in form.fields else None, str(error))
    return render_dialog(request, template, context)


def show_result(request: Request, batch: Batch) -> HttpResponse:
    """Back to the subject if all went well; otherwise to the page that explains."""
    changes = list(batch.changes.order_by("pk")[: sending.MOST_IN_A_REQUEST + 1])
    if len(changes) <= sending.MOST_IN_A_REQUEST and all(c.state == State.APPLIED for c in changes):
        messages.success(request, f"Done. {batch.title} ({changes[0].reference})")
        return redirect(changes[0].subject_url)
    return redirect(changes[0] if len(changes) == 1 else batch)


def _confirm(request: Request, form: ChangeForm) -> HttpResponse:
    batch = requesting.submit(
        actor=request.user,
        key=str(form.cleaned_data["key"]),
        proposals=form.proposals(),
        accepted=request.POST.getlist("accept"),
        title=form.batch_title(),
    )
    sending.dispatch(batch)
    return show_result(request, batch)


def _review(request: Request, form: ChangeForm, context: dict[str, Any]) -> HttpResponse:
    preview = requesting.preview(actor=request.user, proposals=form.proposals())
    drafts = preview.drafts
    if not drafts:
        raise PortalError(" ".join(["Nothing would change.", *form.left_out()]))
    for draft in drafts:
        if draft.error:
            raise draft.error
    context |= {
        "act": _act(form, preview),
        "decimal_mark": formats.reader().numbers.decimal,
        "approvals_needed": preview.approvals_needed,
        "approval_reason": preview.approval_reason,
        "changes": [draft.change for draft in drafts[:MOST_REVIEWED]],
        "more": len(drafts[MOST_REVIEWED:]),
        "cautions": list(dict.fromkeys(each for draft in drafts for each in draft.cautions)),
        "totals": selectors.totals((d.change.currency, d.change.funds) for d in drafts),
    }
    return render_dialog(request, "changes/review.html", context)


def _act(form: ChangeForm, preview: Preview) -> str:
    first = preview.drafts[0].change
    act = form.act() or first.title
    if first.effective_on:
        act += f" on {text.day(first.effective_on)}"
    return f"Ask for approval: {act}" if preview.approvals_needed else act
