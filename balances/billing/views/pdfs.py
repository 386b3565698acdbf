"""A month's statements: their list, and their files."""

from collections import Counter
from datetime import date
from io import BytesIO

from django.core.paginator import Paginator
from django.http import FileResponse, Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django_htmx.http import HttpResponseClientRefresh

from balances.statements import months
from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core.errors import PortalError
from finance_portal.exports import responses
from finance_portal.mail.models import Enclosure, State
from finance_portal.pages.errors import error_page
from finance_portal.pages.lists import PAGE_SIZE, wants
from finance_portal.users.http import Request

from ..exports.pdfs import statements
from ..filters.pdfs import AdvertiserFilter
from ..pdfs import letterheads, selectors
from ..pdfs.composing import Composer
from ..pdfs.standing import Status
from ..reports import selectors as reports

# Either takes a second or so.
MOST_ROWS_AT_ONCE = 1500
MOST_STATEMENTS_AT_ONCE = 10


def statement_list(request: Request, month: date) -> HttpResponse:
    user, found = request.user, AdvertiserFilter(request.GET)
    current = Composer(month).advertisers(user)
    advertisers = selectors.advertisers(month, user, current)
    counts = Counter(each.status for each in advertisers)
    page = Paginator(found.narrow(advertisers), PAGE_SIZE).get_page(request.GET.get("page"))
    trouble = selectors.troubled_in(month, user)
    head = letterheads.current()
    letterhead = ("change", [head.pk]) if head.pk else ("add", [])
    context = {
        "layout": "fragment.html" if wants(request, "results") else "base.html",
        "month": month,
        "filter": found,
        "filtered": bool(advertisers),
        "page": page,
        "rows": list(page),
        "current": current,
        "counts": {status: counts[status] for status in Status if counts[status]},
        "ready": counts[Status.READY],
        "changed": counts[Status.CHANGED],
        "prepared": any(each.edition for each in advertisers),
        "outdated": any(each.outdated for each in advertisers),
        "why_not": selectors.why_not_prepare(month),
        "progress": selectors.progress(month, user),
        "troubles": [
            (state, mails, ",".join(str(mail.pk) for mail, _ in mails))
            for state in (State.UNCONFIRMED, State.FAILED)
            if (mails := [pair for pair in trouble if pair[0].state == state])
        ],
        "letterhead_url": access.runs_the_portal(user)
        and reverse(f"admin:billing_letterhead_{letterhead[0]}", args=letterhead[1]),
    }
    return render(request, "billing/pdfs/list.html", context)


def progress(request: Request, month: date) -> HttpResponse:
    if found := selectors.progress(month, request.user):
        return render(request, "billing/pdfs/progress.html", {"month": month, "progress": found})
    return HttpResponseClientRefresh()


def pdf(request: Request, month: date, account_id: str) -> HttpResponseBase:
    if "version" in request.GET:
        return _stored(request, month, account_id, request.GET["version"])
    if not (names := Composer(month).advertisers(request.user, account_id)):
        raise Http404
    return _deliver(request, month, account_id, title=f"Statement for {names[account_id]}")


def archive(request: Request, month: date) -> HttpResponseBase:
    many = len(Composer(month).advertisers(request.user)) > MOST_STATEMENTS_AT_ONCE
    return _deliver(request, month, None, title="Advertisers' statements", many=many)


def _deliver(
    request: Request, month: date, account_id: str | None, *, title: str, many: bool = False
) -> HttpResponseBase:
    rows = reports.rows(month, request.user)
    rows = rows.filter(total__account_id=account_id) if account_id else rows
    try:
        return responses.deliver(
            request,
            statements,
            {"month": f"{month:%Y-%m}", "account": account_id},
            title=title,
            detail=months.name(month),
            large=many or rows[MOST_ROWS_AT_ONCE:].exists(),
        )
    except PortalError as error:
        return error_page(request, 400, "The statement cannot be made", str(error))


def _stored(request: Request, month: date, account_id: str, version: str) -> HttpResponseBase:
    theirs = selectors.editions(month, request.user).filter(account_id=account_id)
    if version not in map(str, theirs.values_list("version", flat=True)):
        raise Http404
    file = get_object_or_404(Enclosure, edition__in=theirs.filter(version=int(version)))
    log.record("export.statement_pdf", actor=request.user, account_id=account_id, subject=file.name)
    return FileResponse(BytesIO(file.content), as_attachment=True, filename=file.name)
