from functools import cache

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from finance_portal.accounts import access
from finance_portal.accounts.selectors import accounts
from finance_portal.core.errors import PortalError
from finance_portal.core.text import count
from finance_portal.pages.dialogs import render_dialog
from finance_portal.users.http import Request

from . import excusing, queue, services
from .forms import ReasonForm, SetAsideForm
from .freshness import explained
from .models import Job, Run

MOST_SHOWN = 200


@require_POST
def refresh(request: Request) -> HttpResponse:
    chosen = []
    if account_id := request.POST.get("account"):
        chosen = [get_object_or_404(accounts(request.user), pk=account_id)]
    run = services.request_refresh(actor=request.user, accounts=chosen)
    return _progress(request, run) if request.htmx else redirect(run)


def run_detail(request: Request, run_id: int) -> HttpResponse:
    runs = Run.objects.all()
    if access.limit_of(request.user) is not None:
        runs = runs.filter(started_by=request.user)
    run = get_object_or_404(runs, pk=run_id)
    if request.htmx:
        return HttpResponseClientRefresh() if run.finished_at else _progress(request, run)
    problems = access.visible(run.problems.all(), request.user)
    context = {"run": run, "total": _total(run), "problems": problems[:MOST_SHOWN]}
    return render(request, "sync/run.html", context)


def failing(request: Request) -> HttpResponse:
    excusing.require_right(request.user)
    form = SetAsideForm(request.POST or None)
    if form.is_valid():
        try:
            reason = form.cleaned_data["reason"]
            number = excusing.set_aside(actor=request.user, job_ids=form.job_ids, reason=reason)
        except PortalError as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, f"{count(number, 'list')} set aside.")
            return redirect("sync:failing")
    aside = Job.objects.filter(set_aside_at__isnull=False, account__gone_at=None)
    context = {
        "form": form,
        "total": excusing.failing().count(),
        "failing": _described(excusing.failing()),
        "aside": _described(aside.select_related("account")),
        "retired": accounts(request.user).exclude(retired_at=None).order_by("name"),
    }
    return render(request, "sync/failing.html", context)


def retire(request: Request, account_id: str) -> HttpResponse:
    account = get_object_or_404(accounts(request.user), pk=account_id)
    excusing.require_right(request.user)
    # It opens over the failing lists, which have a reason of their own.
    form = ReasonForm(request.POST or None, auto_id="retire_%s")
    if form.is_valid():
        try:
            excusing.retire(actor=request.user, account=account, reason=form.cleaned_data["reason"])
        except PortalError as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, f"{account} is retired.")
            return redirect(account)
    context = {
        "form": form,
        "title": "Retire this account",
        "subtitle": account.name,
        "back_url": account.get_absolute_url(),
        "unavailable": excusing.why_not_retire(account),
    }
    return render_dialog(request, "sync/retire.html", context)


def _described(jobs: QuerySet[Job]) -> list[tuple[Job, str, str]]:
    shown = jobs.order_by("feed", "account__name", "key")[:MOST_SHOWN]
    why = cache(explained)
    return [(job, queue.describe(job), why(job.feed, job.error)) for job in shown]


def _progress(request: Request, run: Run) -> HttpResponse:
    return render(request, "sync/run.html#progress", {"run": run, "total": _total(run)})


def _total(run: Run) -> int:
    return run.done + run.jobs.count()
