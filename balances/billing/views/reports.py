"""A month's report: getting it, its versions, and the decisions about them."""

from datetime import date

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.csrf import csrf_exempt, csrf_protect
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from balances.statements import months
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.people import Role
from finance_portal.exports.responses import streamed
from finance_portal.pages.dialogs import render_dialog
from finance_portal.pages.errors import error_page
from finance_portal.pages.lists import PAGE_SIZE, wants
from finance_portal.uploads.receiving import is_too_large
from finance_portal.users.http import Request

from ..forms.reports import DecisionForm, ReportFileForm
from ..models import Report
from ..reports import differences, fetching, importing, raw, selectors, status, versions

State = Report.State
# A form's other fields, and the marks between them.
_ROOM_FOR_THE_FORM = 2**16


def report(request: Request, month: date) -> HttpResponse:
    context = {
        "month": month,
        "status": status.status_of(month),
        "versions": selectors.versions(month, request.user),
        **versions.rights(request.user),
    }
    return render(request, "billing/reports/month.html", context)


def progress(request: Request, month: date) -> HttpResponse:
    found = status.status_of(month)
    if not found.activity:
        return HttpResponseClientRefresh()
    return render(request, "billing/reports/activity.html", {"month": month, "status": found})


@require_POST
def fetch(request: Request, month: date) -> HttpResponse:
    try:
        fetching.request(actor=request.user, month=month)
    except NotAllowed:
        raise
    except PortalError as error:
        messages.error(request, str(error))
    return redirect("billing:report", month)


@csrf_exempt  # The token is in the body, so it is checked once the body may be read.
def upload(request: Request, month: date) -> HttpResponse:
    versions.require(request.user, Role.OPERATOR)
    if is_too_large(request, most=raw.MOST_BYTES + _ROOM_FOR_THE_FORM):
        return error_page(request, 413, "This cannot be uploaded", raw.TOO_LARGE)
    return _upload(request, month)


@csrf_protect
def _upload(request: Request, month: date) -> HttpResponse:
    posted = (request.POST, request.FILES) if request.method == "POST" else ()
    form = ReportFileForm(*posted)
    if form.is_valid():
        file, supply = form.cleaned_data["file"], form.cleaned_data.get("supply")
        try:
            version = importing.upload(
                file=file.file, name=file.name, month=month, actor=request.user, supply=supply
            )
        except PortalError as error:
            form.add_error("file", str(error))
        else:
            if version.seen_again_at:
                messages.info(request, "This file was stored already, so nothing has changed.")
            return _onward(version)
    context = {"month": month, "form": form, "status": status.status_of(month)}
    return render(request, "billing/reports/upload.html", context)


def version(request: Request, month: date, version_id: int) -> HttpResponse:
    found = get_object_or_404(selectors.versions(month, request.user), pk=version_id)
    context = {
        "month": month,
        "report": found,
        "seen": selectors.stamp(month),
        "further": list(found.further.values()),
        **versions.rights(request.user),
    }
    if not found.is_pending:
        compared = differences.comparison(found)
        pages = Paginator(differences.listed(compared, request.user), PAGE_SIZE)
        context |= {
            "sums": differences.in_all(compared, request.user),
            "restates": bool(compared.before),
            "page": pages.get_page(request.GET.get("page")),
        }
    part = "#differences" if wants(request, "results") else ""
    return render(request, f"billing/reports/version.html{part}", context)


def file(request: Request, month: date, version_id: int) -> HttpResponseBase:
    found = get_object_or_404(selectors.versions(month, request.user), pk=version_id)
    versions.note_download(actor=request.user, report=found)
    response = streamed(found.file_name, raw.blocks(found))
    # Whatever its name says: a refused file can be a web page.
    response["Content-Type"], response["Content-Length"] = "application/octet-stream", found.size
    return response


def decide(request: Request, month: date, version_id: int, use: bool) -> HttpResponse:
    found = get_object_or_404(selectors.versions(month, request.user), pk=version_id)
    versions.require(request.user, Role.APPROVER)
    seen = request.GET.get("seen", selectors.stamp(month))
    form = DecisionForm(request.POST if request.method == "POST" else None, initial={"seen": seen})
    if form.is_valid():
        decision = {"actor": request.user, "report": found, **form.cleaned_data}
        try:
            if not use:
                versions.set_aside(**decision)
            elif found.state == State.HELD:
                versions.accept(**decision)
            else:
                found = importing.use_again(**decision)
        except PortalError as error:
            form.add_error(None, str(error))
        else:
            return _onward(found)
    context = {
        "title": "Use this version" if use else "Set this version aside",
        "subtitle": f"{months.name(month)} · {found.file_name}",
        "back_url": found.get_absolute_url(),
        "form": form,
        "report": found,
        "use": use,
    }
    return render_dialog(request, "billing/reports/decide.html", context)


def _onward(version: Report) -> HttpResponse:
    return redirect("billing:report", version.month) if version.is_pending else redirect(version)
