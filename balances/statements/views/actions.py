from datetime import date
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from balances.statements import drafts, jobs, month_end, months, selectors, services, totals
from balances.statements.forms import CloseForm
from balances.statements.lines import Statement
from finance_portal.changes.forms import ReasonForm
from finance_portal.pages.dialogs import render_dialog
from finance_portal.users.http import Request


def close(request: Request, month: date) -> HttpResponse:
    form = CloseForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        accepted = form.cleaned_data["accepted"] or 0
        try:
            job = jobs.ask_to_close(actor=request.user, month=month, accept_exceptions=accepted)
        except services.CannotClose as error:
            form.add_error(None, str(error))
        else:
            if job is None:
                messages.success(request, f"You closed {months.name(month)}.")
            return redirect("statements:month_end", month)
    services.require_closer(request.user)
    context = _dialog("Close", month, form, services.why_not_close(month))
    if not context["unavailable"]:
        draft, statement = drafts.ask_for(month=month, tie_out=True), Statement(month)
        found = selectors.subtotals(request.user, statement)
        sums = totals.grand_totals(found, ["currency"])
        context |= {"totals": sums, "exceptions": sum(each.exceptions for each in sums)}
        context["lost"] = selectors.lost_closing(month)
        context["value_add"] = month_end.value_add_gap(selectors.tie_outs(statement))
        if not draft.added_up_at:
            context["unavailable"] = "The month is being added up. Try again in a moment."
    return render_dialog(request, "statements/close.html", context)


def reopen(request: Request, month: date) -> HttpResponse:
    form = ReasonForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            services.reopen_month(actor=request.user, month=month, **form.cleaned_data)
        except services.CannotReopen as error:
            form.add_error(error.field, str(error))
        else:
            messages.success(request, f"You reopened {months.name(month)}.")
            return redirect("statements:summary", month)
    services.require_closer(request.user)
    context = _dialog("Reopen", month, form, services.why_not_reopen(month))
    return render_dialog(request, "statements/reopen.html", context)


def _dialog(verb: str, month: date, form: object, unavailable: str) -> dict[str, Any]:
    return {
        "title": f"{verb} {months.name(month)}",
        "subtitle": "For every account",
        "back_url": reverse("statements:summary", args=[month]),
        "form": form,
        "unavailable": unavailable,
    }
