from collections.abc import Callable
from typing import Any

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST

from balances.models import Balance
from balances.selectors import balances
from finance_portal.accounts import access
from finance_portal.accounts.models import Account
from finance_portal.accounts.selectors import accounts
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import count
from finance_portal.pages.dialogs import render_dialog
from finance_portal.pages.lists import PAGE_SIZE, render_list
from finance_portal.pages.responses import reporting
from finance_portal.users.http import Request

from . import mailing, selectors, snoozing, thresholds, webhook
from .filters import AlertFilter
from .forms import MailForm, SnoozeForm, ThresholdForm, WebhookForm
from .models import Post, Threshold, Webhook


def alert_list(request: Request) -> HttpResponse:
    found = AlertFilter(request.GET, selectors.alerts(request.user))
    return render_list(request, "alerts/list.html", found, export="alerts", days=snoozing.DAYS)


@require_POST
def snooze(request: Request) -> HttpResponse:
    form = SnoozeForm(request.POST)
    with reporting(request):
        if not form.is_valid():
            raise PortalError("Tick the alerts first, then choose for how long.")
        ids, days = form.cleaned_data["chosen"], form.cleaned_data["days"]
        if days:
            number = snoozing.snooze(actor=request.user, ids=ids, days=days)
            messages.success(request, f"Snoozed {count(number, 'alert')} for {count(days, 'day')}.")
        else:
            number = snoozing.wake(actor=request.user, ids=ids)
            messages.success(request, f"Ended the snooze of {count(number, 'alert')}.")
    return redirect(f"{reverse('alerts:list')}?{request.GET.urlencode()}")


def settings(request: Request) -> HttpResponse:
    user = request.user
    form = MailForm(request.POST or None, initial=mailing.subscription_of(user).choices)
    if form.is_valid():
        mailing.choose(actor=user, **form.cleaned_data)
        messages.success(request, "Saved how you get alerts.")
        return redirect("alerts:settings")
    context = {
        "form": form,
        "digest_hour": mailing.DIGEST_HOUR,
        "defaults": thresholds.Table().levels(),
        "page": Paginator(selectors.overrides(user), PAGE_SIZE).get_page(request.GET.get("page")),
    }
    if access.runs_the_portal(user):
        context |= {
            "runs_the_portal": True,
            "webhook": Webhook.objects.first(),
            "last_post": Post.objects.order_by("pk").last(),
        }
    return render(request, "alerts/settings.html", context)


def default_thresholds(request: Request) -> HttpResponse:
    return _thresholds(request, None, None, thresholds.DEFAULT)


def account_thresholds(request: Request, account_id: str) -> HttpResponse:
    account = get_object_or_404(accounts(request.user), pk=account_id)
    return _thresholds(request, account, None, thresholds.Table(account.pk).levels())


def balance_thresholds(request: Request, balance_id: str) -> HttpResponse:
    balance = get_object_or_404(balances(request.user), pk=balance_id)
    inherited = thresholds.Table(balance.account_id).levels(balance.account_id)
    return _thresholds(request, balance.account, balance, inherited)


@sensitive_post_parameters("url")
def set_webhook(request: Request) -> HttpResponse:
    webhook.require_right(request.user)
    return _dialog(
        request,
        WebhookForm(request.POST or None),
        lambda data: webhook.set_address(actor=request.user, url=data["url"]),
        title="Alert webhook",
        subtitle="For Slack, or any service that takes its incoming webhooks.",
        back_url=reverse("alerts:settings"),
    )


@require_POST
def remove_webhook(request: Request) -> HttpResponse:
    webhook.remove(actor=request.user)
    messages.success(request, "Removed the webhook.")
    return redirect("alerts:settings")


def _thresholds(
    request: Request, account: Account | None, balance: Balance | None, inherited: thresholds.Levels
) -> HttpResponse:
    thresholds.require_right(request.user, account)
    own = thresholds.own_values(Threshold.objects.filter(account=account, balance=balance).first())
    subject = balance or account
    return _dialog(
        request,
        ThresholdForm(request.POST or None, own=own, inherited=inherited),
        lambda data: thresholds.set_levels(
            actor=request.user, values=data, account=account, balance=balance
        ),
        title="Alert thresholds",
        subtitle=str(subject or "The defaults for all accounts"),
        back_url=subject.get_absolute_url() if subject else reverse("alerts:settings"),
    )


def _dialog(
    request: Request, form: forms.Form, save: Callable[[dict[str, Any]], None], **context: str
) -> HttpResponse:
    if form.is_valid():
        try:
            save(form.cleaned_data)
        except NotAllowed:
            raise
        except PortalError as error:
            form.add_error(error.field, str(error))
        else:
            messages.success(request, f"Saved the {context['title'].lower()}.")
            return redirect(context["back_url"])
    return render_dialog(request, "alerts/form.html", {"form": form, **context})
