"""Every error as an RFC 9457 problem, with a code that programs can rely on."""

from collections.abc import Mapping
from enum import Enum
from http import HTTPStatus
from typing import Any

import pydantic
from django.http import HttpResponse, JsonResponse

from finance_portal.changes.errors import NotConfirmed, ReadOnly, TooLate
from finance_portal.core import origin
from finance_portal.core.errors import NotAllowed, PortalError

MEDIA_TYPE = "application/problem+json"


class Code(Enum):
    """Each with its status and title. A member's name, in lower case, is the code."""

    BAD_REQUEST = 400, "The request cannot be read"
    INVALID_PARAMETER = 400, "A parameter of the address is unknown or wrong"
    INVALID_JSON = 400, "The body is not JSON"
    KEY_REQUIRED = 400, "The Idempotency-Key header is missing or malformed"
    UNAUTHENTICATED = 401, "The token is missing, unknown, expired or revoked"
    FORBIDDEN = 403, "The token's user may not do this"
    READ_ONLY_TOKEN = 403, "The token can only read"
    NOT_FOUND = 404, "There is no such route or record, or the user cannot see it"
    METHOD_NOT_ALLOWED = 405, "The route does not take this method"
    TOO_LATE = 409, "The change is no longer waiting"
    CURSOR_OUTDATED = 409, "The month's figures were replaced meanwhile, so start again"
    PORTAL_READ_ONLY = 409, "The portal is read-only"
    RESTORED = 409, "The portal was restored, and an admin has yet to let requests resume"
    LENGTH_REQUIRED = 411, "The Content-Length header is missing"
    TOO_LARGE = 413, "The body is too large"
    UNSUPPORTED_MEDIA_TYPE = 415, "The body must be application/json"
    INVALID_BODY = 422, "A field of the body is missing, unknown or malformed"
    REFUSED = 422, "The portal's rules do not allow this change"
    WARNING_NOT_ACCEPTED = 422, "A warning must be accepted by its code"
    KEY_REUSED = 422, "The key was used for another request"
    RATE_LIMITED = 429, "The token has made too many calls this minute"
    SERVER_ERROR = 500, "Something went wrong in the portal"

    def __init__(self, status: int, title: str) -> None:
        self.status, self.title = HTTPStatus(status), title

    def __str__(self) -> str:
        return self.name.lower()


_OF_REFUSALS = {
    NotAllowed: Code.FORBIDDEN,
    TooLate: Code.TOO_LATE,
    ReadOnly: Code.PORTAL_READ_ONLY,
    NotConfirmed: Code.WARNING_NOT_ACCEPTED,
}


class Caution(pydantic.BaseModel):
    code: str | None = pydantic.Field(description="To send in `accept`. Null if it stops nothing.")
    text: str


class Fault(pydantic.BaseModel):
    field: str | None
    detail: str


class ProblemDocument(pydantic.BaseModel):
    type: str = pydantic.Field(description="The address of the code's row in the reference.")
    title: str
    status: int
    code: str = pydantic.Field(description="It never changes, so programs should go by it.")
    detail: str = pydantic.Field(description="For a person. Its wording may change.")
    field: str | None = pydantic.Field(description="The field, parameter or header at fault.")
    request_id: str = pydantic.Field(description="As in the portal's logs.")
    errors: list[Fault] = pydantic.Field([], description="With invalid_body: every fault.")
    warnings: list[Caution] = pydantic.Field([], description="With warning_not_accepted.")
    reference: str = pydantic.Field("", description="With key_reused and too_late: the change.")
    state: str = pydantic.Field("", description="With too_late: the change's state.")


class Problem(Exception):
    def __init__(
        self,
        code: Code,
        detail: str = "",
        *,
        field: str | None = None,
        headers: Mapping[str, str] | None = None,
        **members: Any,
    ) -> None:
        super().__init__(detail or f"{code.title}.")
        self.code, self.field, self.headers, self.members = code, field, headers, members

    @classmethod
    def of(cls, error: PortalError, **members: Any) -> "Problem":
        code = next((c for kind, c in _OF_REFUSALS.items() if isinstance(error, kind)), None)
        members.setdefault("field", error.field)
        return cls(code or Code.REFUSED, str(error), **members)

    def response(self) -> HttpResponse:
        code = self.code
        document = {
            "type": f"/api/v1/docs#{code}",
            "title": code.title,
            "status": code.status,
            "code": str(code),
            "detail": str(self),
            "field": self.field,
            "request_id": origin.current().request_id,
            **self.members,
        }
        return JsonResponse(
            document, status=code.status, content_type=MEDIA_TYPE, headers=self.headers
        )
