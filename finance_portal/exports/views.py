from collections.abc import Callable, Iterator, Mapping
from uuid import UUID

from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRedirect

from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import storable
from finance_portal.pages.errors import error_page
from finance_portal.sheets.writing import FORMATS
from finance_portal.users.http import Request

from . import downloads, responses, services
from .exports import table_file
from .models import Download, State
from .registry import sources, tables

REFUSAL = "This cannot be exported"
USUAL_FORMAT = "xlsx"


def download(request: Request, name: str) -> HttpResponseBase:
    if name not in sources:
        raise Http404
    return export(request, name, request.GET.dict())


def export(request: Request, name: str, query: Mapping[str, str]) -> HttpResponseBase:
    """A registered table, in the format that the request asks for."""
    try:
        table = tables[name].table(request.user, query)
    except PortalError as error:
        return _refusal(request, error)
    file_format = request.GET.get("format", USUAL_FORMAT)
    can_wait = file_format in FORMATS and responses.shows_pages(request)
    if can_wait and table.size() > responses.MOST_ROWS_AT_ONCE:
        kept = {storable(key): storable(value) for key, value in query.items()}
        params = {"name": name, "format": file_format, "query": kept}
        title = f"{table.title} as {file_format.upper()}"
        return responses.later(request, table_file, params, title=title, detail=table.scope)
    return attachment(
        request,
        name,
        lambda file_format: services.export_table(
            actor=request.user, name=name, table=table, file_format=file_format
        ),
    )


def attachment(
    request: Request, name: str, write: Callable[[str], Iterator[bytes]]
) -> HttpResponseBase:
    """Stream what `write` makes in the format that the request asks for."""
    file_format = request.GET.get("format", USUAL_FORMAT)
    if file_format not in FORMATS:
        return error_page(request, 400, REFUSAL, f"The formats are {', '.join(FORMATS)}.")
    try:
        return responses.streamed(services.file_name(name, file_format), write(file_format))
    except PortalError as error:
        return _refusal(request, error)


def _refusal(request: Request, error: PortalError) -> HttpResponse:
    if isinstance(error, NotAllowed):
        raise error
    return error_page(request, 400, REFUSAL, str(error))


def download_list(request: Request) -> HttpResponse:
    context = {
        "rows": [(each, _why_not(request, each)) for each in downloads.of(request.user)],
        "days": downloads.KEPT_FOR.days,
    }
    return render(request, "exports/list.html", context)


def progress(request: Request, download_id: UUID) -> HttpResponse:
    """Its row of the list. If that finds it ready, the browser fetches it."""
    if not request.htmx:
        _find(request, download_id)
        return redirect("exports:list")
    if not (found := downloads.of(request.user).filter(pk=download_id).first()):
        return HttpResponse(status=404, headers={"HX-Refresh": "true"})
    context = {"download": found, "why_not": _why_not(request, found), "watched": True}
    return render(request, "exports/list.html#row", context)


def file(request: Request, download_id: UUID) -> HttpResponseBase:
    found = _find(request, download_id)
    if found.state != State.READY:
        return error_page(request, 409, "There is no file", found.problem or "It is not ready yet.")
    if request.htmx:
        return HttpResponseClientRedirect(request.path)
    response = responses.streamed(found.name, downloads.fetch(user=request.user, download=found))
    response["Content-Length"] = found.size
    return response


@require_POST
def remove(request: Request, download_id: UUID) -> HttpResponse:
    downloads.remove(_find(request, download_id))
    return redirect("exports:list")


def _find(request: Request, download_id: UUID) -> Download:
    if found := downloads.of(request.user).filter(pk=download_id).first():
        return found
    raise Http404


def _why_not(request: Request, found: Download) -> str:
    if found.state == State.READY and not downloads.covers(request.user, found):
        return downloads.NARROWED
    return found.problem
