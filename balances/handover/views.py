from datetime import date
from typing import Any

from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render

from balances.statements import months
from balances.statements.models import Closing
from balances.statements.services import require_closer
from finance_portal.accounts import access
from finance_portal.accounts.selectors import accounts
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import count
from finance_portal.exports import responses
from finance_portal.pages.dialogs import render_dialog
from finance_portal.uploads.forms import UploadForm
from finance_portal.users.http import Request
from finance_portal.users.models import Role

from . import customers, presets, services
from .exports import journal_file
from .forms import HandoverForm, NumberForm
from .models import Customer, Handover


def hand_over(request: Request, month: date) -> HttpResponseBase:
    require_closer(request.user)
    form, problem = HandoverForm(request.POST if request.method == "POST" else None), ""
    journals = services.journals(month)
    if form.is_valid():
        try:
            return _deliver(request, month, journals, form.cleaned_data)
        except NotAllowed:
            raise
        except PortalError as error:
            problem = str(error)
    elif form.is_bound:
        problem = "Choose one of the layouts."
    last = Handover.objects.order_by("pk").last()
    context = {
        "month": month,
        "problem": problem,
        "journals": [(each, services.why_not_again(each)) for each in journals],
        "layouts": presets.layouts(),
        "usual": form.data.get("layout") or (last.layout if last else ""),
        "is_admin": access.runs_the_portal(request.user),
    }
    return render(request, "handover/hand_over.html", context)


def _deliver(
    request: Request, month: date, journals: list[Closing], choices: dict[str, Any]
) -> HttpResponseBase:
    closings = [each for each in journals if each.run == choices["run"]]
    services.check(actor=request.user, month=month, closings=closings, again=choices["again"])
    return responses.deliver(
        request,
        journal_file,
        choices | {"month": f"{month:%Y-%m}"},
        title=f"Journal of {months.name(month)} for {choices['layout']}",
        detail="It counts as handed over once it is ready.",
        large=services.size(closings) > responses.MOST_ROWS_AT_ONCE,
    )


def customer_number(request: Request, account_id: str) -> HttpResponse:
    account = get_object_or_404(accounts(request.user), pk=account_id)
    access.require(request.user, Role.APPROVER)
    initial = Customer.objects.filter(account=account).values("number").first()
    form = NumberForm(
        request.POST if request.method == "POST" else None, initial=dict(initial or {})
    )
    if form.is_valid():
        customers.set_numbers(actor=request.user, numbers={account: form.cleaned_data["number"]})
        return redirect(account)
    context = {
        "title": "Set the customer number",
        "subtitle": account.name,
        "back_url": account.get_absolute_url(),
        "form": form,
    }
    return render_dialog(request, "handover/number.html", context)


def upload_numbers(request: Request) -> HttpResponse:
    access.require(request.user, Role.APPROVER)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        try:
            changed, notes = customers.upload(actor=request.user, content=form.source()["content"])
        except NotAllowed:
            raise
        except PortalError as error:
            form.add_error(None, str(error))
        else:
            done = f"You changed {count(changed, 'customer number')}."
            messages.success(request, " ".join([done, *notes]))
            return redirect("handover:numbers")
    listed = accounts(request.user)
    numbered = Customer.objects.filter(account__in=listed.values("pk")).count()
    context = {"form": form, "numbered": numbered, "accounts": listed.count()}
    return render(request, "handover/numbers.html", context)
