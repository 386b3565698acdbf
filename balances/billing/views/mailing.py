"""Preparing, reviewing and mailing statements, and the contacts whom they go to."""

from datetime import date

from django.conf import settings
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from balances.statements.models import Closing
from balances.statements.selectors import first_month
from finance_portal.accounts import access
from finance_portal.accounts.selectors import accounts
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import count
from finance_portal.pages.dialogs import render_dialog
from finance_portal.pages.responses import reporting
from finance_portal.uploads.forms import UploadForm
from finance_portal.users.http import Request
from finance_portal.users.models import Role

from ..forms.pdfs import ContactsForm, MailsForm, SendForm
from ..models import Contacts
from ..pdfs import contacts, letterheads, mailing, preparing, selectors


@require_POST
def prepare(request: Request, month: date) -> HttpResponse:
    with reporting(request):
        preparing.ask(actor=request.user, month=month)
    return redirect("billing:statements", month)


def send(request: Request, month: date, *, corrected: bool = False) -> HttpResponse:
    access.require(request.user, Role.APPROVER)
    form = SendForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            sent = mailing.send(
                actor=request.user, month=month, corrected=corrected, **form.cleaned_data
            )
        except NotAllowed:
            raise
        except PortalError as error:
            form.add_error(error.field, str(error))
        else:
            messages.success(request, f"You are sending {count(sent, 'mail')}.")
            return redirect("billing:statements", month)
    review = mailing.review(month, request.user, corrected=corrected)
    head, is_open = letterheads.current(), not Closing.objects.in_force().filter(month=month)
    context = {
        "month": month,
        "form": form,
        "corrected": corrected,
        "review": review,
        "held_back": request.POST.getlist("held_back"),
        "example": next((each.mail(each.to[0], head) for each in review.letters), None),
        "why_not": selectors.why_not_prepare(month),
        "provisional": is_open and month >= (first_month() or date.max),
        "demo": settings.PORTAL_DEMO,
        "loss": selectors.loss(month),
    }
    return render(request, "billing/pdfs/review.html", context)


@require_POST
def settle(request: Request, month: date) -> HttpResponse:
    if (form := MailsForm(request.POST)).is_valid():
        with reporting(request):
            if ids := form.ids("again"):
                done = mailing.send_again(actor=request.user, month=month, mail_ids=ids)
                messages.success(request, f"You are sending {count(done, 'mail')} again.")
            else:
                done = mailing.leave(actor=request.user, month=month, mail_ids=form.ids("leave"))
                messages.success(request, f"{count(done, 'mail')} will not be sent again.")
    return redirect("billing:statements", month)


def edit_contacts(request: Request, account_id: str, month: date | None = None) -> HttpResponse:
    if not (names := contacts.advertisers(request.user, account_id)):
        raise Http404
    access.require(request.user, Role.APPROVER)
    back_url = (
        reverse("billing:statements", args=[month])
        if month
        else reverse("accounts:detail", args=[account_id])
    )
    initial = {"addresses": "\n".join(contacts.of(account_id))}
    form = ContactsForm(request.POST if request.method == "POST" else None, initial=initial)
    if form.is_valid():
        wanted = {account_id: form.cleaned_data["addresses"]}
        contacts.set_contacts(actor=request.user, addresses=wanted)
        return redirect(back_url)
    context = {
        "title": "Set the billing contacts",
        "subtitle": names[account_id],
        "back_url": back_url,
        "form": form,
    }
    return render_dialog(request, "billing/pdfs/contacts.html", context)


def upload_contacts(request: Request) -> HttpResponse:
    access.require(request.user, Role.APPROVER)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        try:
            changed, notes = contacts.upload(actor=request.user, content=form.source()["content"])
        except NotAllowed:
            raise
        except PortalError as error:
            form.add_error(None, str(error))
        else:
            done = f"You changed the contacts of {count(changed, 'account')}."
            messages.success(request, " ".join([done, *notes]))
            return redirect("billing:upload_contacts")
    listed = accounts(request.user)
    covered = Contacts.objects.filter(pk__in=listed.values("pk")).count()
    context = {"form": form, "covered": covered, "accounts": listed.count()}
    return render(request, "billing/pdfs/upload_contacts.html", context)
