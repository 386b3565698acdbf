"""Error pages. They need no database, and give htmx a sentence to show."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string

from finance_portal.audit import log
from finance_portal.core import origin
from finance_portal.core.errors import NotAllowed
from finance_portal.users.models import User


def error_page(request: HttpRequest, status: int, title: str, text: str) -> HttpResponse:
    if request.headers.get("HX-Request"):
        return HttpResponse(f"{title}. {text}", "text/plain; charset=utf-8", status)
    context = {"title": title, "text": text, "read_only": settings.PORTAL_READ_ONLY}
    return HttpResponse(render_to_string("error.html", context), status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    text = "It was too large, or not addressed to this portal. Nothing was changed."
    return error_page(request, 400, "The portal cannot read this request", text)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    text = str(exception) if isinstance(exception, NotAllowed) else "Ask an admin if you need to."
    audit_denial(request, text)
    return error_page(request, 403, "You cannot do this", text)


def audit_denial(request: HttpRequest, why: str) -> None:
    if isinstance(user := getattr(request, "user", None), User):
        log.denied(user, f"{request.method} {request.path}", why)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    text = "It does not exist, or belongs to an account that you cannot see."
    return error_page(request, 404, "Not found", text)


def expired_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    text = "Nothing was changed. Reload the page, sign in if asked, and try again."
    return error_page(request, 403, "This form has expired", text)


def server_error(request: HttpRequest) -> HttpResponse:
    text = (
        "If you were making a change, look for it under Changes before you enter it again. "
        f"An admin can find the cause under request {origin.current().request_id}."
    )
    return error_page(request, 500, "Something went wrong in the portal", text)
