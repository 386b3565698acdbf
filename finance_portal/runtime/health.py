from collections.abc import Callable

from django.http import HttpRequest, HttpResponse


def liveness(
    get_response: Callable[[HttpRequest], HttpResponse],
) -> Callable[[HttpRequest], HttpResponse]:
    """A middleware, so that a probe needs no host name, no HTTPS and no database."""

    def respond(request: HttpRequest) -> HttpResponse:
        if request.path == "/healthz":
            return HttpResponse("ok\n", content_type="text/plain")
        return get_response(request)

    return respond
