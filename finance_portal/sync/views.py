from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from finance_portal.accounts import access
from finance_portal.accounts.selectors import accounts
from finance_portal.users.http import Request

from . import services
from .models import Run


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
    context = {"run": run, "total": _total(run), "problems": problems[:200]}
    return render(request, "sync/run.html", context)


def _progress(request: Request, run: Run) -> HttpResponse:
    return render(request, "sync/run.html#progress", {"run": run, "total": _total(run)})


def _total(run: Run) -> int:
    return run.done + run.jobs.count()
