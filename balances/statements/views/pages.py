from datetime import date, timedelta
from typing import Any

from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django_htmx.http import HttpResponseClientRefresh

from balances.selectors import balances
from balances.services import hurry_details
from balances.statements import corrections, drafts, months, selectors, services, totals
from balances.statements.filters import SubtotalFilter
from balances.statements.grid import APART, HEADINGS, Grid
from balances.statements.lines import Statement
from balances.statements.models import Basis, Closing, Draft
from finance_portal.accounts.access import limit_of
from finance_portal.accounts.selectors import accounts
from finance_portal.pages.lists import render_list, wants
from finance_portal.sync.freshness import freshness
from finance_portal.users.http import Request

MONTHS_PER_PAGE = 36


def month_list(request: Request) -> HttpResponse:
    first, latest = selectors.first_month(), selectors.latest_month()
    closed = {each.month: each for each in Closing.objects.in_force().select_related("closed_by")}
    listed = [(month, closed.get(month)) for month in months.span(first, latest)] if first else []
    context = {
        "page": Paginator(listed[::-1], MONTHS_PER_PAGE).get_page(request.GET.get("page")),
        "running_from": min(months.containing(timezone.now(), z) for z in selectors.zones()),
        "next_to_close": selectors.next_to_close() if selectors.may_close(request.user) else None,
    }
    return render(request, "statements/months.html", context)


def summary(request: Request, month: date) -> HttpResponse:
    user, statement = request.user, statement_or_404(month)
    context = around(statement)
    if not wants(request, "results"):
        why_not = services.why_not_reopen if statement.closing else services.why_not_close
        context |= {
            "draft": None if statement.closing else drafts.ask_for(month=month),
            "freshness": None if statement.closing else freshness(user, "balances"),
            "closings": selectors.closings(month),
            "lost": None if statement.closing else selectors.lost_closing(month),
            "sees_all": limit_of(user) is None,
            "may_close": selectors.may_close(user),
            "why_not": why_not(month) if selectors.may_close(user) else "",
        }
    elif not (statement.closing or Draft.objects.filter(month=month).exists()):
        # Another month was closed or reopened since this page was opened.
        return HttpResponseClientRefresh()
    found = SubtotalFilter(request.GET, selectors.subtotals(user, statement))
    sums = totals.grand_totals(found.qs, ["billed_by", "currency"])
    several_bill = len({each.billed_by for each in sums}) > 1
    in_all = totals.grand_totals(found.qs, ["currency"]) if several_bill else []
    grid, apart = Grid(HEADINGS, sums), Grid(APART, sums)
    return render_list(
        request,
        "statements/summary.html",
        found,
        prepare=grid.rows,
        grid=grid,
        totals=grid.rows(sums),
        in_all=grid.rows(in_all),
        apart=apart,
        totals_apart=apart.rows_with_figures(sums),
        exceptions=sum(each.exceptions for each in sums),
        waiting=sum(each.waiting for each in sums),
        **context,
    )


def added_up(request: Request, month: date) -> HttpResponse:
    """The summary asks here until a worker has added the month up."""
    waiting = drafts.wanted().filter(month=month).exists()
    return HttpResponse(status=204) if waiting else HttpResponseClientRefresh()


def account_statement(request: Request, month: date, account_id: str) -> HttpResponse:
    statement, visible = statement_or_404(month), accounts(request.user)
    account = get_object_or_404(visible, pk=account_id)
    lines = list(statement.lines(visible.filter(pk=account_id)))
    sums, in_all = list(totals.subtotals(month, lines)), totals.by_currency(month, lines)
    grid, apart = Grid(HEADINGS, sums), Grid(APART, sums)
    context = around(statement) | {
        "account": account,
        "account_name": lines[0].account_name if lines else account.name,
        "grid": grid,
        "groups": grid.groups(sums, lines),
        "in_all": grid.rows(in_all),
        "apart": apart,
        "lines_apart": apart.rows_with_figures(lines),
        "apart_in_all": apart.rows_with_figures(in_all),
        "entries": statement.entries(lines),
        "noted": [line for line in lines if line.notes],
        "running": account.today() < months.shift(month, 1),
        "opening_read_at": {each.start_read_at for each in lines if each.start_basis == Basis.READ},
        "closing_read_at": {each.end_read_at for each in lines if each.end_basis == Basis.READ},
        "now": statement.period.now,
    }
    if not statement.closing:
        context["freshness"] = freshness(request.user, "balances", account=account)
    return render(request, "statements/account.html", context)


def entries(request: Request, month: date, balance_id: str) -> HttpResponse:
    statement = statement_or_404(month)
    balance = get_object_or_404(balances(request.user), pk=balance_id)
    if not statement.closing:
        hurry_details(balance)
    line = statement.line(balance)
    context = around(statement) | {"balance": balance, "account": balance.account, "line": line}
    if line:
        (total,) = totals.by_currency(month, [line])
        grid = Grid(HEADINGS | APART, [total])
        context |= {
            "figures": zip(grid.headings.values(), grid.row(total).cells, strict=True),
            "entries": statement.entries([line]),
            "has_history": line.value_add is not None,
            "ended_at": line.ends_at if line.ends_at <= statement.period.now else None,
            "nearest": selectors.observations_near_missing_readings(line),
            "leftovers": selectors.leftovers(balance, month),
            "may_correct": request.user.is_approver and not corrections.why_not_correct(month),
            "may_enter": not corrections.why_no_cutoff(line),
        }
    return render(request, "statements/entries.html", context)


def statement_or_404(month: date) -> Statement:
    if month > selectors.latest_month():
        raise Http404
    return Statement(month)


def around(statement: Statement) -> dict[str, Any]:
    month, following = statement.month, months.shift(statement.month, 1)
    return {
        "month": month,
        "last_day": following - timedelta(days=1),
        "closing": statement.closing,
        "earlier": months.shift(month, -1) if month > months.EARLIEST else None,
        "later": following if following <= selectors.latest_month() else None,
    }
