from django.http import Http404, HttpResponseBase, StreamingHttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header

from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.pages.errors import error_page
from finance_portal.sheets.writing import FORMATS
from finance_portal.users.http import Request

from . import services
from .registry import sources


def download(request: Request, name: str) -> HttpResponseBase:
    file_format = request.GET.get("format", "xlsx")
    if name not in sources or file_format not in FORMATS:
        raise Http404
    try:
        content = services.export(
            actor=request.user, name=name, file_format=file_format, query=request.GET
        )
    except NotAllowed:
        raise
    except PortalError as error:
        return error_page(request, 400, "This cannot be exported", str(error))
    filename = f"{name}-{timezone.localdate()}.{file_format}"
    return StreamingHttpResponse(
        content,
        content_type=FORMATS[file_format].content_type,
        headers={"Content-Disposition": content_disposition_header(True, filename)},
    )
