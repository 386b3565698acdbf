from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from finance_portal.changes.forms import ReasonForm
from finance_portal.pages.dialogs import render_dialog
from finance_portal.users.http import Request

from . import paging, reference, restoring, routes
from .middleware import LARGEST_BODY
from .problems import Code


@require_safe
def openapi(request: HttpRequest) -> HttpResponse:
    return JsonResponse(routes.document())


@require_safe
def reference_page(request: HttpRequest) -> HttpResponse:
    document = routes.document()
    context = {
        "about": document["info"]["description"],
        "groups": reference.operations(document),
        "models": reference.models(document),
        "codes": list(Code),
        "largest_body": LARGEST_BODY // 1024,
        "largest_page": paging.MOST,
        "calls": settings.PORTAL_API_CALLS_PER_MINUTE,
        "read_only": settings.PORTAL_READ_ONLY,
    }
    return render(request, "api/reference.html", context)


def resume(request: Request) -> HttpResponse:
    restoring.require_may_resume(request.user)
    form = ReasonForm(request.POST or None)
    form.fields["reason"].label = "What you checked"
    if form.is_valid():
        restoring.resume(actor=request.user, reason=form.cleaned_data["reason"])
        messages.success(request, "The API takes requests again.")
        return redirect("tokens:list")
    context = {
        "form": form,
        "title": "Let API requests resume",
        "subtitle": "After a restore from a backup",
        "back_url": reverse("tokens:list"),
        "gaps": (gaps := list(restoring.open_gaps())),
        "unavailable": "" if gaps else "API requests are not held.",
    }
    return render_dialog(request, "api/resume.html", context)
