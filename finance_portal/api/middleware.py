"""What holds for everything under /api/v1/, also where no route answers."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

from .problems import MEDIA_TYPE, Code, Problem

View = Callable[[HttpRequest], HttpResponse]

ROOT = "/api/v1/"
LARGEST_BODY = 256 * 1024
_OF_STATUS = {403: Code.FORBIDDEN, 404: Code.NOT_FOUND, 405: Code.METHOD_NOT_ALLOWED}


def api_calls(get_response: View) -> View:
    def respond(request: HttpRequest) -> HttpResponse:
        if not f"{request.path_info}/".startswith(ROOT):
            return get_response(request)
        # With no session, nothing further on can take a browser for a signed-in caller.
        request.COOKIES = {}
        if problem := _unreadable(request):
            return problem.response()
        response = get_response(request)
        if response.status_code < 400 or response.get("Content-Type") == MEDIA_TYPE:
            return response
        return _in_place_of(response, request).response()

    return respond


def _unreadable(request: HttpRequest) -> Problem | None:
    """Judged by the headers alone, so that nothing of a large body is read."""
    length = request.headers.get("Content-Length") or "0"
    if not (length.isascii() and length.isdecimal() and len(length) < 20):
        return Problem(Code.BAD_REQUEST, "Content-Length is not a number.", field="Content-Length")
    if int(length) > LARGEST_BODY:
        return Problem(Code.TOO_LARGE, f"A body has at most {LARGEST_BODY:,} bytes.")
    if not int(length) and "Transfer-Encoding" in request.headers:
        detail = "Send the body whole, with Content-Length, and not in chunks."
        return Problem(Code.LENGTH_REQUIRED, detail, field="Content-Length")
    if int(length) and request.content_type != "application/json":
        return Problem(Code.UNSUPPORTED_MEDIA_TYPE, field="Content-Type")
    return None


def _in_place_of(page: HttpResponse, request: HttpRequest) -> Problem:
    """For what Django answers by itself."""
    if page.status_code >= 500:
        return Problem(
            Code.SERVER_ERROR,
            "Something went wrong in the portal. A write may have been recorded: "
            "send it again with the same key to learn what became of it.",
        )
    if page.status_code == 404 and request.path_info.endswith("/"):
        return Problem(Code.NOT_FOUND, f"No route ends in a slash. They are listed at {ROOT}docs.")
    headers = {"Allow": page["Allow"]} if "Allow" in page else None
    return Problem(_OF_STATUS.get(page.status_code, Code.BAD_REQUEST), headers=headers)
