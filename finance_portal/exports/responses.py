"""How a view answers with a file: at once, or by way of the Downloads page."""

import mimetypes
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import PurePath
from tempfile import TemporaryFile

from django.contrib import messages
from django.http import FileResponse, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import redirect
from django.utils.http import content_disposition_header

from finance_portal.core.db import writing
from finance_portal.pages.responses import reporting
from finance_portal.sheets.writing import FORMATS
from finance_portal.users.http import Request

from . import downloads
from .makers import Job, Maker, Params

# The most that are written in a request: a second or two, in the slowest format.
MOST_ROWS_AT_ONCE = 5_000


def shows_pages(request: Request) -> bool:
    """Whether a browser is going to an address. A script would save the Downloads page as if it
    were the file, so it gets the file itself, however long that takes.
    """
    # Not text/html, which some libraries accept by default.
    return "application/xhtml+xml" in request.headers.get("Accept", "") or bool(request.htmx)


def deliver(
    request: Request, maker: Maker, params: Params, *, title: str, detail: str = "", large: bool
) -> HttpResponseBase:
    """Raises the maker's refusal, if it is made at once."""
    if large and shows_pages(request):
        return later(request, maker, params, title=title, detail=detail)
    with ExitStack() as on_failure:
        file = on_failure.enter_context(TemporaryFile())
        made = maker.make(Job(request.user, params, file))
        with writing():
            made.record()
        on_failure.pop_all()
    file.seek(0)
    return FileResponse(file, as_attachment=True, filename=made.name)


def later(
    request: Request, maker: Maker, params: Params, *, title: str, detail: str = ""
) -> HttpResponse:
    with reporting(request):
        downloads.ask(user=request.user, maker=maker, params=params, title=title, detail=detail)
        messages.info(request, f"“{title}” takes a while. You can wait here, or come back for it.")
    return redirect("exports:list")


def streamed(name: str, content: Iterator[bytes]) -> StreamingHttpResponse:
    ours = FORMATS.get(PurePath(name).suffix.lstrip("."))
    content_type = ours.content_type if ours else mimetypes.guess_type(name)[0]
    return StreamingHttpResponse(
        content,
        content_type=content_type or "application/octet-stream",
        headers={"Content-Disposition": content_disposition_header(True, name)},
    )
