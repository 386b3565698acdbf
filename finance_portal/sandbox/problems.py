"""Criteo's refusals. Statuses, codes and titles are Criteo's; the details are our own words."""

import secrets
from http import HTTPStatus

from .wire import Json, Reply


def problem(type: str, code: str, title: str, detail: str) -> Json:
    """One item of a reply's `errors` or `warnings`."""
    return {
        "traceId": secrets.token_hex(16),
        "type": type,
        "code": code,
        "title": title,
        "detail": detail,
    }


class Refusal(Exception):
    """A call that is turned down and has no effect."""

    def __init__(self, status: int, type: str, code: str, title: str, detail: str) -> None:
        super().__init__(detail)
        self.status = status
        self.problem = problem(type, code, title, detail)

    def reply(self) -> Reply:
        return Reply(self.status, {"warnings": [], "errors": [self.problem]})


class BareRefusal(Refusal):
    """A refusal that Criteo's web framework makes by itself, without the `errors` envelope."""

    def __init__(self, status: HTTPStatus) -> None:
        super().__init__(status, "unknown", "", status.phrase, status.phrase)

    def reply(self) -> Reply:
        title, trace_id = self.problem["title"], self.problem["traceId"]
        return Reply(self.status, {"title": title, "status": self.status, "traceId": trace_id})


def invalid(title: str, detail: str, *, code: str = "validation-error") -> Refusal:
    return Refusal(400, "validation", code, title, detail)


def unreadable(detail: str) -> Refusal:
    return invalid("Error deserializing request", detail)


def invalid_model(detail: str) -> Refusal:
    return invalid("Model validation error", detail, code="model-validation-error")


def mapping_mismatch(prefix: str, detail: str) -> Refusal:
    code = "campaigns-balance-mapping-validation-error"
    return invalid("Validation error", f"[{prefix}] {detail}", code=code)


def unauthenticated(code: str, detail: str) -> Refusal:
    return Refusal(401, "authentication", code, "Authentication error", detail)


def token_expired() -> Refusal:
    return unauthenticated("authorization-token-expired", "The access token has run out.")


def forbidden(detail: str = "This application may not use that resource.") -> Refusal:
    return Refusal(403, "authorization", "forbidden", "Authorization error", detail)


def gone() -> Refusal:
    detail = "This version of the API has been retired."
    return Refusal(410, "deprecation", "endpoint-decommissioned", "Gone", detail)


def rate_limited() -> Refusal:
    detail = "The application has used up its calls for now."
    return Refusal(429, "quota", "too-many-requests", "Too many requests", detail)


def server_error() -> Refusal:
    detail = "Something went wrong while the call was being handled."
    return Refusal(500, "availability", "internal-error", "Internal error", detail)
