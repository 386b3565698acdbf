import json
from collections.abc import Callable
from datetime import datetime
from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.debug import sensitive_post_parameters, sensitive_variables
from django.views.decorators.http import require_POST

from finance_portal.accounts import access
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import count
from finance_portal.mail.models import KEPT_FOR
from finance_portal.pages.dialogs import render_dialog
from finance_portal.pages.lists import render_list
from finance_portal.pages.responses import reporting
from finance_portal.users.http import Request

from . import outbox, selectors, services
from .filters import DeliveryFilter
from .forms import EndpointForm, SecretForm
from .models import Endpoint

ACTS = {
    "pause": (services.pause, "Paused. Its events wait until you resume it."),
    "resume": (services.resume, "Resumed."),
    "dismiss": (services.dismiss_missed, "Dismissed. You can still send them again."),
}


def endpoint_list(request: Request) -> HttpResponse:
    services.require_right(request.user)
    rows = [(each, _labels(each)) for each in selectors.endpoints()]
    return render(request, "webhooks/list.html", {"rows": rows})


def detail(request: Request, endpoint_id: int) -> HttpResponse:
    endpoint = _endpoint(request, endpoint_id)
    return render_list(
        request,
        "webhooks/detail.html",
        DeliveryFilter(request.GET, endpoint.deliveries.defer("body")),
        prepare=lambda rows: [(each, outbox.label_of(each.type)) for each in rows],
        endpoint=endpoint,
        labels=_labels(endpoint),
        kept_days=KEPT_FOR.days,
    )


def delivery(request: Request, endpoint_id: int, delivery_id: int) -> HttpResponse:
    endpoint = _endpoint(request, endpoint_id)
    found = get_object_or_404(endpoint.deliveries, pk=delivery_id)
    context = {
        "endpoint": endpoint,
        "delivery": found,
        "label": outbox.label_of(found.type),
        "attempts": [each | {"at": datetime.fromisoformat(each["at"])} for each in found.history],
        "body": json.dumps(json.loads(found.body), indent=2, ensure_ascii=False),
    }
    return render(request, "webhooks/delivery.html", context)


@sensitive_post_parameters("url")
@sensitive_variables()
def add(request: Request) -> HttpResponse:
    services.require_right(request.user)
    return _dialog(
        request,
        EndpointForm(request.POST or None),
        lambda data: _show_secret(request, *services.add(actor=request.user, **data)),
        title="Add an endpoint",
        subtitle="It gets the chosen events of every account.",
        button="Add the endpoint",
        back_url=reverse("webhooks:list"),
    )


@sensitive_post_parameters("url")
@sensitive_variables()
def edit(request: Request, endpoint_id: int) -> HttpResponse:
    endpoint = _endpoint(request, endpoint_id)

    def save(data: dict[str, Any]) -> HttpResponse:
        services.edit(actor=request.user, endpoint=endpoint, **data)
        messages.success(request, "Saved the endpoint.")
        return redirect(endpoint)

    form = EndpointForm(request.POST or None, endpoint=endpoint)
    return _dialog(request, form, save, title="Edit the endpoint", button="Save", **_on(endpoint))


@sensitive_variables()
def replace_secret(request: Request, endpoint_id: int) -> HttpResponse:
    endpoint = _endpoint(request, endpoint_id)

    def save(data: dict[str, Any]) -> HttpResponse:
        secret = services.replace_secret(actor=request.user, endpoint=endpoint, **data)
        return _show_secret(request, endpoint, secret)

    form = SecretForm(request.POST if request.method == "POST" else None)
    words = {"title": "Replace the secret", "button": "Make a new secret"}
    return _dialog(request, form, save, **words, **_on(endpoint))


def remove(request: Request, endpoint_id: int) -> HttpResponse:
    endpoint = _endpoint(request, endpoint_id)

    def save(data: dict[str, Any]) -> HttpResponse:
        services.remove(actor=request.user, endpoint=endpoint)
        messages.success(request, f"Removed {endpoint}.")
        return redirect("webhooks:list")

    return _dialog(
        request,
        forms.Form(request.POST if request.method == "POST" else None),
        save,
        title="Remove the endpoint",
        button="Remove it",
        warning="Its secret and its events go with it, delivered or not. To keep them, pause it.",
        **_on(endpoint),
    )


@require_POST
def act(request: Request, endpoint_id: int) -> HttpResponse:
    endpoint = _endpoint(request, endpoint_id)
    with reporting(request):
        if (name := request.POST.get("act", "")) not in ACTS:
            raise PortalError("Choose what to do with the endpoint.")
        service, done = ACTS[name]
        service(actor=request.user, endpoint=endpoint)
        messages.success(request, done)
    return redirect(endpoint)


@require_POST
def send_test(request: Request, endpoint_id: int) -> HttpResponse:
    endpoint = _endpoint(request, endpoint_id)
    with reporting(request):
        return redirect(services.send_test(actor=request.user, endpoint=endpoint))
    return redirect(endpoint)


@require_POST
def send_again(request: Request, endpoint_id: int) -> HttpResponse:
    """All that the list's filters in the address match."""
    endpoint = _endpoint(request, endpoint_id)
    found = DeliveryFilter(request.GET, endpoint.deliveries.all())
    with reporting(request):
        if not found.is_valid():
            raise PortalError(" ".join(found.problems))
        number = services.send_again(actor=request.user, endpoint=endpoint, deliveries=found.qs)
        messages.success(request, f"Sending {count(number, 'event')} again.")
        if one := endpoint.deliveries.filter(event_id=found.form.cleaned_data["q"]).first():
            return redirect(one)
    return redirect(endpoint)


def _endpoint(request: Request, endpoint_id: int) -> Endpoint:
    """It holds every account's events, so to someone who sees only some it does not exist."""
    if access.limit_of(request.user) is not None:
        raise Http404
    services.require_right(request.user)
    return get_object_or_404(selectors.endpoints(), pk=endpoint_id)


def _labels(endpoint: Endpoint) -> list[str]:
    if endpoint.is_slack:
        return ["New alerts, as messages"]
    return [outbox.label_of(each) for each in endpoint.types]


def _on(endpoint: Endpoint) -> dict[str, str]:
    return {"subtitle": endpoint.name, "back_url": endpoint.get_absolute_url()}


def _show_secret(request: Request, endpoint: Endpoint, secret: str) -> HttpResponse:
    """In the reply itself: a redirect would have to keep it in the session or a cookie."""
    context = {"title": "Copy the signing secret", "secret": secret, **_on(endpoint)}
    return render_dialog(request, "webhooks/secret.html", context)


def _dialog(
    request: Request,
    form: forms.Form,
    save: Callable[[dict[str, Any]], HttpResponse],
    **context: str,
) -> HttpResponse:
    if form.is_valid():
        try:
            return save(form.cleaned_data)
        except NotAllowed:
            raise
        except PortalError as error:
            form.add_error(error.field, str(error))
    return render_dialog(request, "webhooks/form.html", {"form": form, **context})
