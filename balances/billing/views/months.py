"""What to bill: the months, one month, and one advertiser down to its line items."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import groupby
from operator import attrgetter
from typing import Any

from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import render
from django_htmx.http import HttpResponseClientRefresh

from balances.statements import months
from balances.statements.selectors import latest_month
from finance_portal.accounts.access import limit_of, visible
from finance_portal.accounts.selectors import accounts
from finance_portal.core.text import storable
from finance_portal.pages.lists import render_list, wants
from finance_portal.users.http import Request

from ..amounts.campaigns import Campaign, Item
from ..amounts.lines import Billing
from ..filters.lines import MonthFilter
from ..models import DraftLine, DraftTotal
from ..reports.calendar import last_ended
from ..runs import drafts, handing, overview, selectors

MONTHS_PER_PAGE = 36
BALANCES_PER_PAGE = 20
ROWS_PER_PAGE = 500


def month_list(request: Request) -> HttpResponse:
    user, ended = request.user, last_ended()
    stored = drafts.ask_for(ended)
    known = [ended, *stored.months]
    span = list(months.span(min(known), max(known)))
    page = Paginator(span[::-1], MONTHS_PER_PAGE).get_page(request.GET.get("page"))
    sums = overview.by_month(stored, {*page, *overview.charted(ended)}, user)
    statuses = overview.statuses(stored, list(page), user)
    context = {
        "page": page,
        "months": [(month, statuses[month], sums.get(month)) for month in page],
        "trend": overview.trend(sums, ended),
        "month": overview.next_to_release(stored) or ended,
        "has_reports": bool(stored.months),
        "waiting": bool(stored.stale),
        "to_hand_over": handing.not_handed_over() if selectors.may_release(user) else (),
    }
    return render(request, "billing/months.html", context)


def month(request: Request, month: date) -> HttpResponse:
    user, context = request.user, around(month)
    stored = drafts.ask_for(month)
    draft = stored.ready.get(month)
    found = MonthFilter(request.GET, visible(DraftLine.objects.filter(draft=draft), user))
    if not wants(request, "results"):
        sums = overview.by_month(stored, overview.charted(month), user)
        context |= {
            "status": overview.statuses(stored, [month], user)[month],
            "trend": overview.trend(sums, month),
            "history": selectors.history(month),
            "sees_all": limit_of(user) is None,
        }
    narrowed = any(request.GET.get(name) for name in found.filters)
    totals = visible(DraftTotal.objects.filter(draft=draft), user)
    in_all = overview.summed(found.qs if narrowed else totals)
    return render_list(
        request,
        "billing/month.html",
        found,
        prepare=lambda lines: _by_advertiser(lines, found),
        draft=draft,
        waiting=month in stored.stale,
        has_report=month in stored.sources,
        billed=month in stored.billed,
        in_all=in_all,
        all_prepaid=not narrowed
        and any(each["drawn_down"] for each in in_all)
        and not any(each["to_invoice"] for each in in_all),
        **context,
    )


def worked_out(request: Request, month: date) -> HttpResponse:
    """A page asks here until a worker has caught up."""
    return HttpResponse(status=204) if drafts.look().stale else HttpResponseClientRefresh()


def account(request: Request, month: date, account_id: str) -> HttpResponse:
    user, context, billing = request.user, around(month), Billing(month)
    known = accounts(user).filter(pk=account_id).first()
    amounts = sorted(
        billing.amounts(user, [account_id]),
        key=lambda each: (each.currency, each.po_number, each.name.casefold(), each.balance_id),
    )
    billed = visible(selectors.billed_lines(month), user).filter(account_id=account_id)
    if not (named := amounts[0] if amounts else billed.first()) and not known:
        raise Http404
    if one := "balance" in request.GET:
        wanted = storable(request.GET["balance"])
        amounts = [each for each in amounts if each.balance_id == wanted]
        billed = billed.filter(balance_id=wanted)
    # The pages of one balance are of its rows.
    number = request.GET.get("page")
    page = Paginator(amounts, BALANCES_PER_PAGE).get_page(None if one else number)
    if page.has_other_pages():
        billed = billed.filter(balance_id__in=[each.balance_id for each in page])
    context |= {
        "account": known,
        "account_name": named.account_name if named else str(known),
        "account_id": account_id,
        "billing": billing,
        "page": page,
        "one": one,
        "balances": [
            (
                amount,
                Paginator(list(_rows(campaigns)), ROWS_PER_PAGE).get_page(number if one else None),
            )
            for amount, campaigns in billing.campaigns(list(page))
        ],
        "billed": billed.select_related("release"),
    }
    return render(request, "billing/account.html", context)


def around(month: date) -> dict[str, Any]:
    if month > (latest := latest_month()):
        raise Http404
    return {
        "month": month,
        "earlier": months.shift(month, -1) if month > months.EARLIEST else None,
        "later": months.shift(month, 1) if month < latest else None,
    }


def _by_advertiser(lines: Sequence[DraftLine], found: MonthFilter) -> list[Any]:
    """Runs of lines, each under its advertiser's total. In any other order there are no totals."""
    if found.sort.removeprefix("-") != "name":
        return [(None, lines)] if lines else []
    theirs = found.qs.filter(account_id__in={line.account_id for line in lines})
    sums = {
        (each["account_id"], each["currency"]): each
        for each in overview.summed(theirs, "account_id")
    }
    runs = groupby(lines, attrgetter("account_id", "currency"))
    return [(sums.get(key), list(run)) for key, run in runs]


def _rows(campaigns: Sequence[Campaign]) -> Iterator[tuple[Campaign, Item | None]]:
    for campaign in campaigns:
        yield campaign, None
        yield from ((campaign, item) for item in campaign.items)
