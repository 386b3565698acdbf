"""Reviewing a release, making it, and handing it over."""

from datetime import date

from django.contrib import messages
from django.db.models import Exists, OuterRef
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect

from balances.handover import presets
from balances.handover.models import Holds
from balances.statements import months
from finance_portal.accounts import access
from finance_portal.changes.forms import ReasonForm
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.exports import responses
from finance_portal.pages.dialogs import render_dialog
from finance_portal.pages.lists import render_list, wants
from finance_portal.users.http import Request

from ..exports.releases import release_file
from ..filters.lines import DueFilter, ReleasedFilter
from ..forms.releases import HandoverForm, ReleaseForm
from ..models import Release, ReleasedLine, ReleaseHandover
from ..runs import handing, plans, selectors, services
from ..runs.cautions import cautions
from .months import around


def review(request: Request, month: date, *, by_hand: bool = False) -> HttpResponse:
    services.require_releaser(request.user)
    context, problem = around(month), ""
    form = ReleaseForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            made = services.release(
                actor=request.user, month=month, by_hand=by_hand, **form.cleaned_data
            )
        except services.ReleasedAlready as error:
            messages.info(request, str(error))
            return redirect(error.release)
        except services.CannotRelease as error:
            problem = str(error)
        else:
            done = "recorded {} as billed by hand" if by_hand else f"released {{}} as {made}"
            messages.success(request, f"You {done.format(months.name(month))}.")
            return redirect(made)
    elif form.is_bound:
        problem = " ".join(f"{field.label}: {error}" for field in form for error in field.errors)
    plan = services.preview(month, by_hand=by_hand)
    if not (plan.why_not or wants(request, "results")):
        totals = plan.totals()
        context |= {
            "totals": totals,
            "count": sum(each.lines for each in totals),
            "cautions": list(cautions(plan)),
            "loss": plans.unheeded_loss(plan),
        }
    found = DueFilter(request.GET, plan.lines())
    return render_list(
        request, "billing/review.html", found, plan=plan, form=form, problem=problem, **context
    )


def release(request: Request, number: str) -> HttpResponseBase:
    made, problem = _release_or_404(request, number), ""
    form = HandoverForm(request.POST if request.method == "POST" else None)
    if form.is_bound:
        services.require_releaser(request.user)
        try:
            return _hand_over(request, made, form)
        except NotAllowed:
            raise
        except PortalError as error:
            problem = str(error)
    lines = access.visible(made.lines.all(), request.user)
    last = ReleaseHandover.objects.order_by("pk").last()
    return render_list(
        request,
        "billing/release.html",
        ReleasedFilter(request.GET, lines),
        export="" if made.by_hand else "billing-lines",
        export_filters={"release": made.number},
        release=made,
        month=made.month,
        totals=selectors.totals(lines),
        may_release=selectors.may_release(request.user),
        problem=problem,
        warning=handing.why_not_again(made),
        layouts=presets.layouts(Holds.BILLING),
        usual=form.data.get("layout") or (last.layout if last else presets.PLAIN),
        is_admin=access.runs_the_portal(request.user),
    )


def withdraw(request: Request, number: str) -> HttpResponse:
    record = _release_or_404(request, number)
    services.require_releaser(request.user)
    form = ReasonForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            services.withdraw(actor=request.user, record=record, **form.cleaned_data)
        except services.CannotRelease as error:
            form.add_error(error.field, str(error))
        else:
            messages.success(request, f"You withdrew {record}.")
            return redirect("billing:month", record.month)
    context = {
        "title": f"Withdraw {record}",
        "subtitle": months.name(record.month),
        "back_url": record.get_absolute_url(),
        "form": form,
        "unavailable": services.why_not_withdraw(record),
    }
    return render_dialog(request, "billing/withdraw.html", context)


def _release_or_404(request: Request, number: str) -> Release:
    """Someone with an account limit finds only those that hold a line of theirs."""
    found = Release.objects.select_related("by", "withdrawal__by")
    if access.limit_of(request.user) is not None:
        theirs = access.visible(
            ReleasedLine.objects.filter(release=OuterRef("number")), request.user
        )
        found = found.filter(Exists(theirs))
    return get_object_or_404(found, number=number)


def _hand_over(request: Request, made: Release, form: HandoverForm) -> HttpResponseBase:
    if not form.is_valid():
        raise PortalError("Choose one of the layouts.")
    choices = form.cleaned_data
    handing.check(request.user, [made], again=choices["again"])
    return responses.deliver(
        request,
        release_file,
        choices | {"release": made.number},
        title=f"Billing lines {made} for {choices['layout']}",
        detail="It counts as handed over once it is ready.",
        large=made.lines.count() > responses.MOST_ROWS_AT_ONCE,
    )
