"""A month's statement and journal. Both are worked out by balance, and so are their pages."""

from collections.abc import Callable, Iterable, Iterator
from datetime import date

from django.db.models import Q, QuerySet
from django.http import HttpResponse, QueryDict

from balances.models import Balance
from finance_portal.accounts.filters import currencies
from finance_portal.accounts.models import Account
from finance_portal.accounts.selectors import accounts
from finance_portal.api import paging, reading, records, routes
from finance_portal.api.callers import Call
from finance_portal.api.problems import Code, Problem
from finance_portal.core.errors import PortalError
from finance_portal.exports.registry import Row
from finance_portal.pages import filters
from finance_portal.sheets.writing import json_records

from . import exports, months, selectors
from .filters import SubtotalFilter
from .lines import Statement
from .models import Line, Posting
from .models.ledger import BILLERS

BY_BALANCE = (
    "`limit` counts the balances that are looked at, so a page can be empty and have a next one. "
    "An open month is worked out afresh for each page."
)


class OfAccounts(filters.ListFilter):
    search_hint = SubtotalFilter.search_hint
    sorts = {"id": "id"}
    default_sort = "id"

    currency = filters.Choice(label="Currency", choices=currencies)
    account = filters.Hidden("id", label="Account")


class OfLines(OfAccounts):
    """An open month's lines are in no table, so `_wanted_lines` applies these two."""

    billed_by = filters.Choice(label="Billed by", choices=BILLERS, method="later")
    show = filters.Choice(label="Show", choices=[("exceptions", "With exceptions")], method="later")

    def later(self, found: QuerySet[Account], name: str, value: str) -> QuerySet[Account]:
        return found


def month_in(text: str) -> date:
    try:
        month = months.parse(text)
    except PortalError as error:
        raise Problem(Code.INVALID_PARAMETER, str(error), field="month") from None
    if month > selectors.latest_month():
        raise Problem(Code.NOT_FOUND, f"{months.name(month)} has not begun.", field="month")
    return month


def _wanted_lines(rows: Iterable[Row], query: QueryDict) -> Iterator[Row]:
    for row in rows:
        has_biller = query.get("billed_by", "") in ("", row["billed_by"])
        if has_biller and (row["has_exception"] or not query.get("show")):
            yield row


def _without_draft_numbers(rows: Iterable[Row], query: QueryDict) -> Iterator[Row]:
    """A draft is numbered as it is worked out, so each page would start again at one."""
    return (row if row["status"] == "Closed" else {**row, "number": None} for row in rows)


def _page_of(
    statement: Statement, chosen: QuerySet[Account], page: paging.Page
) -> tuple[Statement, QuerySet[Account]]:
    # What a closing stored stays with its account, though a retailer budget may have moved on.
    stored = [
        Line.objects.filter(frozen_by=statement.closing, account__in=chosen),
        Posting.objects.filter(month=statement.month, account__in=chosen),
    ]
    moved = (Q(pk__in=each.values("balance")) for each in stored)
    ids = page.take(Balance.objects.filter(Q(*moved, account__in=chosen, _connector=Q.OR)))
    holding = [Balance.objects.filter(pk__in=ids), *(s.filter(balance__in=ids) for s in stored)]
    holders = {key for each in holding for key in each.values_list("account_id", flat=True)}
    return statement.of_only(ids), chosen.filter(pk__in=holders)


def _route(
    path: str,
    export: exports.MonthExport,
    kind: type[OfAccounts],
    finish: Callable[[Iterable[Row], QueryDict], Iterator[Row]],
    *,
    record: str,
    summary: str,
    each: str,
) -> None:
    def view(request: Call, month: str) -> HttpResponse:
        user, statement = request.auth.user, Statement(month_in(month))
        last_closing = selectors.closings(statement.month).values_list("pk", flat=True).first()
        page = paging.Page(request, edition=[last_closing, bool(statement.closing)])
        age = records.age(user, [] if statement.closing else ["balances"])
        chosen = reading.filtered(kind, request, accounts(user)).order_by()
        rows = finish(export.rows(*_page_of(statement, chosen, page)), request.GET)
        return page.answer(list(json_records(export.columns, rows)), age)

    routes.add(
        "GET",
        path,
        view,
        name=f"list_{export.name}",
        summary=summary,
        description=f"{each} {BY_BALANCE}",
        reply=records.page_model(records.model(record, tuple(export.columns))),
        parameters=[*reading.parameters_of(kind), *paging.PARAMETERS],
        headers=records.AGE_HEADERS,
    )


_route(
    "/statements/{month}",
    exports.STATEMENT,
    OfLines,
    _wanted_lines,
    record="StatementLine",
    summary="List a month's statement",
    each="A line for each balance that held or moved anything.",
)
_route(
    "/journal/{month}",
    exports.JOURNAL,
    OfAccounts,
    _without_draft_numbers,
    record="JournalRow",
    summary="List a month's journal",
    each="An entry's debit and credit are on one page. A draft entry has no `number`.",
)
