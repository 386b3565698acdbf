from datetime import date
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django_htmx.http import HttpResponseClientRefresh

from balances.statements import months
from finance_portal.accounts import access
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.pages.dialogs import render_dialog
from finance_portal.pages.lists import render_list
from finance_portal.users.http import Request
from finance_portal.users.models import Role

from ..amounts import agreement, choices, formulas, reconciling, selectors, services
from ..amounts.lines import Billing
from ..amounts.recipe import Recipe
from ..filters.amounts import FeeFilter, TieFilter
from ..forms.amounts import AcceptForm, FormulaForm
from ..models import Formula, Reconciliation
from ..reports.selectors import reported_months

VERSIONS_SHOWN = 10


def formula(request: Request) -> HttpResponse:
    services.require_confirmer(request.user)
    reported = reported_months()
    judged = reported[-agreement.MONTHS :]
    states = [reconciling.ask_for(month) for month in judged]
    earlier, questions = formulas.current(), formulas.open_questions(reported)
    headers = choices.columns(earlier)
    form = FormulaForm(
        request.POST if request.method == "POST" else None,
        earlier=earlier,
        headers=headers,
        counts=agreement.counts(judged, list(headers)),
        questions=questions,
    )
    if judged and form.is_valid():
        try:
            services.confirm_formula(actor=request.user, **form.decision())
        except services.CannotConfirm as error:
            messages.error(request, str(error))
            return redirect("billing:formula")
        messages.success(request, "The formula is confirmed.")
        return redirect("billing:month", _came_from(request) or judged[-1])
    versions = Formula.objects.select_related("by").prefetch_related("kept").order_by("-pk")
    context = {
        "form": form,
        "judged": judged,
        "waiting": any(state and state.wanted for state in states),
        "questions": questions,
        "versions": [(each, Recipe.of(each).words) for each in versions[:VERSIONS_SHOWN]],
    }
    return render(request, "billing/formula.html", context)


def tie_out(request: Request, month: date) -> HttpResponse:
    context = _about(request, month)
    found = TieFilter(request.GET, selectors.ties(request.user).filter(month=month))
    return render_list(request, "billing/tie_out.html", found, export="tie-out", **context)


def fees(request: Request, month: date) -> HttpResponse:
    context = _about(request, month)
    found = FeeFilter(request.GET, selectors.fee_totals(request.user).filter(month=month))
    return render_list(request, "billing/fees.html", found, export="fee-amounts", **context)


def tied_out(request: Request, month: date) -> HttpResponse:
    waits = Reconciliation.objects.filter(month=month, wanted=True).exists()
    return HttpResponse(status=204) if waits else HttpResponseClientRefresh()


def accept(request: Request, month: date, balance_id: str) -> HttpResponse:
    tie = selectors.ties(request.user).filter(month=month, balance_id=balance_id).first()
    if tie is None:
        raise Http404
    access.require(request.user, Role.APPROVER)
    back_url = reverse("billing:tie_out", args=[month])
    posted = request.POST if request.method == "POST" else None
    form = AcceptForm(posted, initial={"difference": tie.difference})
    if form.is_valid():
        try:
            services.accept_difference(
                actor=request.user, month=month, balance_id=balance_id, **form.cleaned_data
            )
        except NotAllowed:
            raise
        except PortalError as error:
            form.add_error(error.field, str(error))
        else:
            messages.success(request, f"The difference on {tie} is accepted.")
            return redirect(back_url)
    context = {
        "title": "Accept the difference",
        "subtitle": f"{tie} of {tie.account_name}, {months.name(month)}",
        "back_url": back_url,
        "unavailable": "" if tie.can_be_accepted else "It has no difference to accept.",
        "form": form,
        "tie": tie,
    }
    return render_dialog(request, "billing/accept.html", context)


def _about(request: Request, month: date) -> dict[str, Any]:
    reported = reported_months()
    return {
        "month": month,
        "state": reconciling.ask_for(month),
        "billing": Billing(month),
        "summary": selectors.summary(request.user, month),
        "earlier": max((each for each in reported if each < month), default=None),
        "later": min((each for each in reported if each > month), default=None),
        "may_confirm": access.runs_the_portal(request.user),
        "export_filters": {"month": f"{month:%Y-%m}"},
    }


def _came_from(request: Request) -> date | None:
    try:
        return months.parse(request.GET.get("month", ""))
    except PortalError:
        return None
