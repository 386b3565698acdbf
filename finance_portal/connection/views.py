from django.conf import settings
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_GET, require_POST

from finance_portal.accounts.models import Account
from finance_portal.pages.responses import reporting
from finance_portal.sync.services import request_refresh
from finance_portal.users.http import Request

from . import checkups, clients, consenting, first_run
from .redirect import why_unusable


def status(request: Request) -> HttpResponse:
    return _page(request, "connection/status.html")


def setup(request: Request) -> HttpResponse:
    return _page(request, "connection/setup.html", progress=first_run.progress)


@require_POST
def check(request: Request) -> HttpResponse:
    checkups.request_checkup(actor=request.user)
    return redirect("connection:status")


@require_POST
def start(request: Request) -> HttpResponse:
    checkups.request_checkup(actor=request.user)
    request_refresh(actor=request.user)
    return redirect("connection:setup")


@require_GET
def consent(request: Request) -> HttpResponse:
    checkups.require_manager(request.user)
    with reporting(request):
        return redirect(consenting.begin(actor=request.user, session=request.session))
    return redirect("connection:status")


@require_GET
def callback(request: Request) -> HttpResponse:
    checkups.require_manager(request.user)
    with reporting(request):
        state, code = request.GET.get("state", ""), request.GET.get("code", "")
        consenting.finish(actor=request.user, session=request.session, state=state, code=code)
        messages.success(request, "The portal is connected to Criteo.")
    return redirect("connection:status" if Account.objects.exists() else "connection:setup")


def _page(request: Request, template: str, **more: object) -> HttpResponse:
    checkups.require_manager(request.user)
    context = {
        "checkup": checkups.latest(),
        "has_credentials": clients.has_credentials(),
        "configured": clients.is_configured(),
        "uses_consent": clients.uses_consent(),
        "consent": clients.consent(),
        "client_id": settings.CRITEO_CLIENT_ID,
        "address": settings.CRITEO_BASE_URL,
        "version": settings.CRITEO_API_VERSION,
        "redirect_uri": consenting.redirect_uri(),
        "redirect_problem": why_unusable(),
    }
    return render(request, f"{template}#live" if request.htmx else template, context | more)
