from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.forms import model_to_dict
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.csrf import csrf_exempt, csrf_protect
from django.views.decorators.http import require_POST

from finance_portal.accounts import access
from finance_portal.changes import sending
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.exports.views import export
from finance_portal.pages.errors import error_page
from finance_portal.pages.lists import PAGE_SIZE, wants
from finance_portal.pages.responses import reporting
from finance_portal.sheets.reading.limits import TooLarge
from finance_portal.users.http import Request
from finance_portal.users.models import Role

from . import confirmations, keeping, reading, receiving, selectors, services
from .answers import Answers
from .errors import UnreadableFile
from .exports import Result
from .forms import OptionsForm, UploadForm
from .matching_form import MatchingForm, PlaceForm
from .models import Step, Upload
from .registry import kinds
from .report import Repeats, Status

CONSENTS = ("skip_invalid", "accept_warnings")


def upload_list(request: Request) -> HttpResponse:
    access.require(request.user, Role.OPERATOR)
    uploads = selectors.uploads(request.user).order_by("-uploaded_at")
    page = Paginator(uploads, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "layout": "fragment.html" if wants(request, "results") else "base.html",
        "kinds": [_about(name) for name in sorted(kinds, key=lambda name: kinds[name].order)],
        "page": page,
        "rows": [(upload, kinds[upload.kind].label) for upload in page],
    }
    return render(request, "uploads/list.html", context)


@csrf_exempt  # The token is in the body, so it is checked once the body may be read.
def new(request: Request, kind: str) -> HttpResponse:
    if kind not in kinds:
        raise Http404
    access.require(request.user, Role.OPERATOR)
    if receiving.is_too_large(request):
        return error_page(request, 413, "This cannot be uploaded", str(TooLarge("is too large")))
    request.upload_handlers = [receiving.InMemory(request)]
    return _new(request, kind)


@csrf_protect
def _new(request: Request, kind: str) -> HttpResponse:
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        try:
            upload = services.preview(actor=request.user, kind=kind, ask=True, **form.source())
        except UnreadableFile as error:
            form.add_error("file" if form.cleaned_data["file"] else "cells", str(error))
        else:
            services.store(upload=upload)
            return redirect(upload)
    return render(request, "uploads/new.html", {"kind": _about(kind), "form": form})


def detail(request: Request, upload_id: UUID) -> HttpResponse:
    upload, view = _find(request, upload_id), request.GET.get("show", "")
    report = upload.report
    if upload.is_being_recorded:
        return redirect("uploads:progress", upload.pk)
    if report.question:
        return redirect("uploads:columns", upload.pk)
    sizes = {name: len(selectors.entries(upload, name)) for name in selectors.VIEWS}
    context = {
        "layout": "fragment.html" if wants(request, "results") else "base.html",
        "upload": upload,
        "kind": _about(upload.kind),
        "report": report,
        "remembered": Answers.loads(upload.answers).remembered,
        "ready": report.counts[Status.READY],
        "invalid": report.counts[Status.INVALID],
        "warned": sizes["warning"] - sizes["accept"],
        "held": (report.repeated and upload.repeats == Repeats.HOLD) or upload.unseen_questions,
        "options": OptionsForm(initial=model_to_dict(upload, list(OptionsForm.base_fields))),
        "view": view if view in sizes else "",
        "views": [(name, selectors.VIEWS[name][0], n) for name, n in sizes.items() if n],
        "page": Paginator(selectors.entries(upload, view), PAGE_SIZE).get_page(
            request.GET.get("page")
        ),
    }
    return render(request, "uploads/detail.html", context)


def columns(request: Request, upload_id: UUID) -> HttpResponse:
    upload = _find(request, upload_id)
    access.require(request.user, Role.OPERATOR)
    if upload.batch_id:
        return redirect(upload)
    answers, place = Answers.loads(upload.answers), PlaceForm(request.GET)
    if request.GET and place.is_valid():
        answers = Answers(**place.cleaned_data)
    try:
        matching = reading.match(upload, answers, recall=True)
    except UnreadableFile as error:
        messages.error(request, str(error))
        return redirect(request.path if request.GET else "uploads:list")
    form = MatchingForm(matching, request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            services.match_columns(actor=request.user, upload=upload, answers=form.answers())
        except UnreadableFile as error:
            form.add_error(None, str(error))
        else:
            return redirect(upload)
    context = {"upload": upload, "kind": _about(upload.kind), "form": form, "grid": matching.grid}
    return render(request, "uploads/columns.html", context)


@require_POST
def check_again(request: Request, upload_id: UUID) -> HttpResponse:
    upload, form = _find(request, upload_id), OptionsForm(request.POST)
    if form.is_valid():
        with reporting(request):
            services.check_again(actor=request.user, upload=upload, **form.cleaned_data)
    else:
        messages.error(request, "Choose from the options shown.")
    return redirect(upload)


@require_POST
def confirm(request: Request, upload_id: UUID) -> HttpResponse:
    upload = _find(request, upload_id)
    answer: dict[str, Any] = {name: name in request.POST for name in CONSENTS}
    answer |= {"actor": request.user, "upload": upload, "seal": request.POST.get("seal", "")}
    if confirmations.is_large(upload):
        confirmations.ask(**answer)
        return redirect("uploads:progress", upload.pk)
    try:
        batch = services.confirm(**answer)
    except NotAllowed:
        raise
    except PortalError as error:
        messages.error(request, f"{error} Nothing was sent.")
        return redirect(upload)
    sending.dispatch(batch)
    return redirect(batch)


def progress(request: Request, upload_id: UUID) -> HttpResponse:
    """It shows no figure, so it need not read the preview every second."""
    upload = get_object_or_404(selectors.uploads(request.user), pk=upload_id)
    polled = wants(request, "results")
    if not upload.is_being_recorded:
        url = (upload.batch or upload).get_absolute_url()
        return HttpResponse(headers={"HX-Redirect": url}) if polled else redirect(url)
    context = {
        "layout": "fragment.html" if polled else "base.html",
        "upload": upload,
        "kind": _about(upload.kind),
        "steps": len(Step),
    }
    return render(request, "uploads/progress.html", context)


@require_POST
def withdraw(request: Request, upload_id: UUID) -> HttpResponse:
    upload = get_object_or_404(selectors.uploads(request.user), pk=upload_id)
    with reporting(request):
        confirmations.withdraw(actor=request.user, upload=upload)
        if upload.is_being_recorded:
            messages.success(request, "You took it back. Nothing was sent.")
    return redirect(keeping.batch_of(upload) or upload)


def result(request: Request, upload_id: UUID) -> HttpResponseBase:
    return export(request, Result.name, {"upload": str(_find(request, upload_id).pk)})


def _find(request: Request, upload_id: UUID) -> Upload:
    if upload := selectors.upload(request.user, upload_id):
        return upload
    raise Http404


def _about(name: str) -> dict[str, str]:
    kind = kinds[name]
    return {"name": name, "label": kind.label, "guide": kind.guide, "template": kind.template.name}
