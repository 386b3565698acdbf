from datetime import date

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from balances.statements import chasing, drafts, jobs, month_end, selectors, services, totals
from balances.statements.models import ClosingJob, ValueAddRule
from finance_portal.accounts.access import runs_the_portal
from finance_portal.users.http import Request

from .pages import around, statement_or_404

ACCOUNTS_PER_PAGE = 10


def steps(request: Request, month: date) -> HttpResponse:
    services.require_closer(request.user)
    statement = statement_or_404(month)
    closing, job = statement.closing, ClosingJob.objects.filter(month=month).first()
    draft = None
    if not (closing or (job and not job.refusal)):
        draft = drafts.ask_for(month=month, tie_out=True)
    subtotals = selectors.subtotals(request.user, statement)
    sums = totals.grand_totals(subtotals, ["currency"])
    tie_outs = selectors.tie_outs(statement)
    accounts = Paginator(month_end.accounts_to_review(subtotals), ACCOUNTS_PER_PAGE)
    page = accounts.get_page(request.GET.get("page"))
    context = around(statement) | {
        "job": job,
        "draft": draft,
        "gaps": list(month_end.gaps(statement, tie_outs, sum(each.waiting for each in sums))),
        "page": page,
        "reviews": [] if closing else list(month_end.reviews(statement, page)),
        "sums": sums,
        "exceptions": sum(each.exceptions for each in sums),
        "tie_outs": tie_outs,
        "value_add_rule": None if closing else ValueAddRule.objects.first(),
        "why_not": (services.why_not_reopen if closing else services.why_not_close)(month),
        "next_to_close": selectors.next_to_close(),
        "is_admin": runs_the_portal(request.user),
    }
    return render(request, "statements/month_end.html", context)


def progress(request: Request, month: date) -> HttpResponse:
    services.require_closer(request.user)
    if (job := jobs.under_way().filter(month=month).first()) is None:
        return HttpResponseClientRefresh()
    return render(request, "statements/progress.html", {"job": job, "month": month})


@require_POST
def read_missing(request: Request, month: date) -> HttpResponse:
    chasing.read_missing(actor=request.user, month=month)
    messages.success(request, "What is missing will be read from Criteo next.")
    return redirect("statements:month_end", month)
