from collections.abc import Callable, Iterator

from django.http import Http404, HttpResponseBase, StreamingHttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header

from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.pages.errors import error_page
from finance_portal.sheets.writing import FORMATS
from finance_portal.users.http import Request

from . import services
from .registry import sources

REFUSAL = "This cannot be exported"


def download(request: Request, name: str) -> HttpResponseBase:
    if name not in sources:
        raise Http404
    return attachment(
        request,
        name,
        lambda file_format: services.export(
            actor=request.user, name=name, file_format=file_format, query=request.GET
        ),
    )


def attachment(
    request: Request, name: str, write: Callable[[str], Iterator[bytes]]
) -> HttpResponseBase:
    """Stream what `write` makes in the format that the request asks for."""
    file_format = request.GET.get("format", "xlsx")
    if file_format not in FORMATS:
        return error_page(request, 400, REFUSAL, f"The formats are {', '.join(FORMATS)}.")
    try:
        content = write(file_format)
    except NotAllowed:
        raise
    except PortalError as error:
        return error_page(request, 400, REFUSAL, str(error))
    filename = f"{name}-{timezone.localdate()}.{file_format}"
    return StreamingHttpResponse(
        content,
        content_type=FORMATS[file_format].content_type,
        headers={"Content-Disposition": content_disposition_header(True, filename)},
    )
