from collections.abc import Callable
from datetime import date
from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse

from balances.models import Balance
from balances.selectors import balances
from balances.statements import corrections, months, selectors
from balances.statements.forms import CutoffForm, LeftoverForm
from balances.statements.models import Line
from finance_portal.accounts import access
from finance_portal.changes.forms import ReasonForm
from finance_portal.core import money
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.pages.dialogs import render_dialog
from finance_portal.users.http import Request
from finance_portal.users.models import Role

from .pages import statement_or_404


def cutoff(request: Request, month: date, balance_id: str) -> HttpResponse:
    balance, line = _subject(request, month, balance_id)
    form = CutoffForm(_posted(request), currency=line.currency)
    context = {
        "title": "Enter the true spend",
        "unavailable": corrections.why_no_cutoff(line),
        "line": line,
        "nearest": selectors.observations_near_missing_readings(line),
    }
    return _dialog(request, "cutoff", month, balance, form, corrections.enter_cutoff, context)


def leftover(request: Request, month: date, balance_id: str) -> HttpResponse:
    balance, line = _subject(request, month, balance_id)
    most = corrections.left_to_settle(balance, line)
    initial = {"amount": round(most, money.precision(line.currency))}
    form = LeftoverForm(_posted(request), currency=line.currency, initial=initial)
    context = {
        "title": "Record a refund or write-off",
        "unavailable": corrections.why_no_leftover(line),
        "line": line,
    }
    return _dialog(request, "leftover", month, balance, form, corrections.record_leftover, context)


def withdraw(request: Request, month: date, balance_id: str) -> HttpResponse:
    balance, _ = _subject(request, month, balance_id)
    form, act = ReasonForm(_posted(request)), corrections.withdraw_leftovers
    context = {"title": "Withdraw the refund or write-off", "unavailable": ""}
    return _dialog(request, "withdraw", month, balance, form, act, context)


def _posted(request: Request) -> Any:
    return request.POST if request.method == "POST" else None


def _subject(request: Request, month: date, balance_id: str) -> tuple[Balance, Line]:
    balance = get_object_or_404(balances(request.user), pk=balance_id)
    access.require(request.user, Role.APPROVER)
    if (line := statement_or_404(month).line(balance)) is None:
        raise Http404
    return balance, line


def _dialog(
    request: Request,
    name: str,
    month: date,
    balance: Balance,
    form: forms.Form,
    act: Callable[..., object],
    context: dict[str, Any],
) -> HttpResponse:
    back_url = reverse("statements:entries", args=[month, balance.pk])
    if form.is_valid():
        try:
            act(actor=request.user, balance=balance, month=month, **form.cleaned_data)
        except NotAllowed:
            raise
        except PortalError as error:
            form.add_error(error.field, str(error))
        else:
            messages.success(request, f"That is now in the books of {balance}.")
            month_end = reverse("statements:month_end", args=[month])
            came_from_it = (request.htmx.current_url_abs_path or "").startswith(month_end)
            return redirect(month_end if came_from_it else back_url)
    context |= {
        "subtitle": f"{balance} of {balance.account}, {months.name(month)}",
        "back_url": back_url,
        "form": form,
        "account": balance.account,
        "unavailable": corrections.why_not_correct(month) or context["unavailable"],
    }
    return render_dialog(request, f"statements/{name}.html", context)
