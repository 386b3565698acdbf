from collections.abc import Callable, Mapping, Sequence
from typing import Any
from urllib.parse import urlencode

from django.http import HttpResponse
from django.shortcuts import render

from finance_portal.core import formats
from finance_portal.core.paths import fixed_path
from finance_portal.users.http import Request

from .filters import ListFilter
from .paging import Pager

PAGE_SIZE = 50


def wants(request: Request, target: str) -> bool:
    """Whether htmx asks for this part of the page only. Going back always gets the whole."""
    return request.htmx.target == target and not request.htmx.history_restore_request


def render_list(
    request: Request,
    template: str,
    found: ListFilter,
    *,
    export: str = "",
    export_filters: Mapping[str, str] | None = None,
    prepare: Callable[[list[Any]], Sequence[Any]] = lambda rows: rows,
    page_size: int = PAGE_SIZE,
    **context: Any,
) -> HttpResponse:
    """Render a template that extends `list.html`, as a page or as its results alone."""
    if found.has_days and (zone := formats.reader().own_zone):
        found.data.setdefault("zone", str(zone))
    page = Pager(found, page_size).get_page(request.GET.get("page"))
    names = (*found.filters, "sort", "zone")
    query = {name: value for name in names if (value := found.data.get(name))}
    query |= export_filters or {}
    context |= {
        "layout": "fragment.html" if wants(request, "results") else "base.html",
        "filter": found,
        "filtered": any(found.data.get(name) for name in found.filters),
        "page": page,
        "rows": prepare(list(page)),
        "query": urlencode(query),
        "export_url": fixed_path("exports:download", export) if export else "",
    }
    return render(request, template, context)
