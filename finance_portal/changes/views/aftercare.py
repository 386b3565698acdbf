"""What a person can do to a change or to its whole batch: cancel, dismiss, enter again."""

from typing import Any

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import redirect

from finance_portal.changes import deciding, failures
from finance_portal.changes.models import Approval, Batch, Change
from finance_portal.core.errors import NotAllowed
from finance_portal.core.text import count
from finance_portal.pages.dialogs import render_dialog
from finance_portal.pages.responses import reporting
from finance_portal.users.http import Request
from finance_portal.users.models import User

Subject = Batch | Change

MOST_CANCELLED_UNASKED = 2


def options(user: User, subject: Subject) -> dict[str, Any]:
    """The context of `changes/aftercare.html`."""
    can_cancel = deciding.may_cancel(user, subject) and _cancellable(subject).exists()
    parts = failures.parts(subject)
    failed = list(failures.among(parts)) if user.is_operator else []
    path = failures.form_path(failed)
    key = subject.pk if isinstance(subject, Batch) else subject.reference
    return {
        "can_cancel": can_cancel,
        "asks_first": can_cancel and _asks_first(subject),
        "again_url": path and f"{path}?again={key}",
        "can_dismiss": user.pk == subject.requested_by_id and failures.unheeded(parts).exists(),
    }


def cancel(request: Request, subject: Subject) -> HttpResponse:
    """A button that asks nothing says so, in case the change was approved since it was shown."""
    if request.method != "POST" or ("unasked" in request.POST and _asks_first(subject)):
        return _ask(request, subject)
    with reporting(request):
        number = deciding.cancel(actor=request.user, subject=subject)
        if isinstance(subject, Batch):
            messages.success(request, f"Cancelled {count(number, 'change')}.")
        else:
            messages.success(request, f"{subject.reference} is cancelled. Nothing was sent.")
    return redirect(subject)


def dismiss(request: Request, subject: Subject) -> HttpResponse:
    failures.dismiss(actor=request.user, subject=subject)
    messages.success(request, f"Dismissed. {subject.title}")
    return redirect("overview")


def _asks_first(subject: Subject) -> bool:
    return _cancellable(subject).count() > MOST_CANCELLED_UNASKED or bool(_approvers(subject))


def _ask(request: Request, subject: Subject) -> HttpResponse:
    if not deciding.may_cancel(request.user, subject):
        raise NotAllowed("Only its requester or an approver can cancel a change.")
    number = _cancellable(subject).count()
    context = {
        "title": f"Cancel {count(number, 'change')}?" if number > 1 else "Cancel this change?",
        "subtitle": subject.title
        if isinstance(subject, Batch)
        else f"{subject.title}: {subject.place}",
        "back_url": subject.get_absolute_url(),
        "approvers": _approvers(subject),
        "number": number,
        "unavailable": "" if number else "It is too late to cancel: nothing is waiting any more.",
    }
    return render_dialog(request, "changes/cancel.html", context)


def _cancellable(subject: Subject) -> QuerySet[Change]:
    rows = (
        subject.changes.all()
        if isinstance(subject, Batch)
        else Change.objects.filter(pk=subject.pk)
    )
    return deciding.cancellable(rows)


def _approvers(subject: Subject) -> list[str]:
    approvals = Approval.objects.filter(change__in=_cancellable(subject))
    return sorted(approvals.values_list("approver__username", flat=True).distinct())
