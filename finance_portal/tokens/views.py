from allauth.account.decorators import reauthentication_required
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from finance_portal.accounts.access import runs_the_portal
from finance_portal.changes.models import WAITING, Change
from finance_portal.controls import amending
from finance_portal.controls.edits.tokens import AddToken
from finance_portal.controls.models import Amendment
from finance_portal.core.errors import PortalError
from finance_portal.pages.dialogs import render_dialog
from finance_portal.pages.lists import render_list
from finance_portal.users.http import Request

from . import selectors, services
from .filters import TokenFilter
from .forms import TokenForm


def token_list(request: Request) -> HttpResponse:
    found = TokenFilter(request.GET, selectors.tokens(request.user))
    of_all = runs_the_portal(request.user)
    return render_list(request, "tokens/list.html", found, export="tokens", of_all=of_all)


# A token outlasts the session, so a browser that was left open must not be enough to make one.
@reauthentication_required  # type: ignore[untyped-decorator]
def new(request: Request) -> HttpResponse:
    form = TokenForm(request.POST or None, actor=request.user)
    if form.is_valid():
        try:
            return _make(request, form)
        except PortalError as error:
            form.add_error(error.field, str(error))
    context = {
        "form": form,
        "title": "New API token",
        "subtitle": "With it, a program reads and requests under the same limits and approvals.",
        "back_url": reverse("tokens:list"),
    }
    return render_dialog(request, "tokens/new.html", context)


def _make(request: Request, form: TokenForm) -> HttpResponse:
    user = form.cleaned_data.pop("user")
    secret, blank = services.draw(**form.cleaned_data)
    context = {"secret": secret, "name": blank.name, "owner": user}
    if user == request.user:
        services.add(actor=user, user=user, blank=blank)
    else:
        result = amending.propose(actor=request.user, edit=AddToken(pk=user.pk, blank=blank))
        context["waiting"] = result if isinstance(result, Amendment) else None
    return render(request, "tokens/made.html", context)


def revoke(request: Request, token_id: int) -> HttpResponse:
    token = get_object_or_404(selectors.tokens(request.user), pk=token_id)
    if request.method == "POST":
        services.revoke(actor=request.user, token=token)
        messages.success(request, f"Revoked the token “{token}”.")
        return redirect("tokens:list")
    context = {
        "title": f"Revoke “{token}”",
        "subtitle": f"The API token of {token.user} that ends in {token.ending}",
        "back_url": reverse("tokens:list"),
        "unavailable": "" if token.is_active else f"This token is already {token.status}.",
        "token": token,
        "waiting": Change.objects.filter(batch__token=token, state__in=WAITING).count(),
    }
    return render_dialog(request, "tokens/revoke.html", context)
