"""Turns an HTTP response into a readable body or a typed error."""

import json
import time
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, TypeVar

import httpx
from pydantic import ValidationError

from . import errors
from .records import Record, clean_text

R = TypeVar("R", bound=Record)
LONGEST_RESET_WAIT = 120


@dataclass(frozen=True)
class Reply:
    status: int
    headers: httpx.Headers
    body: dict[str, Any] | None
    is_file: bool = False

    @classmethod
    def read(cls, response: httpx.Response) -> "Reply":
        return cls(response.status_code, response.headers, _object_in(response.content))

    @classmethod
    def of_file(cls, response: httpx.Response, start: bytes) -> "Reply":
        """For a body that went to a file. It may still be a short complaint instead."""
        return cls(response.status_code, response.headers, _object_in(start), is_file=True)

    def get(self, key: str) -> Any:
        return (self.body or {}).get(key)

    @property
    def trace_id(self) -> str:
        for problem in (*self._problems("errors"), *self._problems("warnings"), self.body or {}):
            if found := problem.get("traceId") or problem.get("traceIdentifier"):
                return str(clean_text(found))[:100]
        return ""

    @property
    def from_sandbox(self) -> bool:
        return "x-sandbox" in self.headers

    @property
    def deprecation(self) -> str:
        """Criteo's notice that this version of the API is ending, if it sent one."""
        parts = self._deprecations(of_fields=False)
        if sunset := self.headers.get("sunset"):
            parts.append(f"This version of the API ends on {sunset}.")
        elif not parts and "deprecation" in self.headers:
            parts.append("This version of the API is deprecated.")
        return " ".join(parts)

    @property
    def deprecated_fields(self) -> list[str]:
        """Warnings about single fields. They share their type with that notice, and end nothing."""
        return self._deprecations(of_fields=True)

    @property
    def complaints(self) -> str:
        return " ".join(dict.fromkeys(map(_describe, self._problems("errors"))))[:500]

    def number_header(self, name: str) -> int | None:
        value = self.headers.get(name, "")
        return int(value) if value.isdecimal() and len(value) < 15 else None

    def error(self, *, permission: str) -> errors.CriteoError | None:
        """The error that this reply amounts to, if any."""
        said = self.complaints
        if 400 <= self.status < 500 and self.status not in (408, 499):
            return self._client_error(said, permission)
        if not 200 <= self.status < 300:
            message = f"Criteo answered with an error (HTTP {self.status}). {said}"
            return errors.ServerError(message.strip(), status=self.status, trace_id=self.trace_id)
        if self.get("errors"):
            return MixedReply(f"Criteo reported success and an error at once. {said}".strip(), self)
        if self.body is None and self.status != 204 and not self.is_file:
            return self.unreadable("it was cut off or was not data.")
        return None

    def unreadable(self, why: str) -> errors.UnreadableReply:
        return errors.UnreadableReply(
            f"Criteo's reply could not be read: {why}", status=self.status, trace_id=self.trace_id
        )

    def record(self, model: type[R]) -> R:
        """The reply's single record. Criteo's pages put its ID beside `data`."""
        try:
            return parse(model, self.get("data"), fallback_id=self.get("id"))
        except ValueError as error:
            raise self.unreadable(f"{error}.") from error

    def _client_error(self, said: str, permission: str) -> errors.CriteoError:
        details: dict[str, Any] = {"status": self.status, "trace_id": self.trace_id}
        match self.status:
            case 401:
                return errors.NotAuthenticated("Criteo did not accept our sign-in.", **details)
            case 403:
                return errors.Forbidden(
                    f"{errors.Forbidden.denial(said)}{errors.Forbidden.CAUSES}{permission} "
                    "permission, which an application gets only when it is created, and the "
                    "account's consent.",
                    permission=permission,
                    trace_id=self.trace_id,
                    said=said,
                )
            case 404:
                return errors.NotFound(
                    f"Criteo does not know this record. {said}".strip(), **details
                )
            case 410:
                return errors.VersionRetired(
                    "Criteo has retired this version of its API. An admin must set a newer one.",
                    **details,
                )
            case 429:
                now = time.time()
                reset = self.number_header("x-ratelimit-reset") or now + 5
                return errors.RateLimited(
                    "Criteo's limit of calls per minute is used up.",
                    retry_at=min(reset, now + LONGEST_RESET_WAIT),
                    status=429,
                )
        return errors.Refused(f"Criteo refused it: {said or f'HTTP {self.status}.'}", **details)

    def _deprecations(self, *, of_fields: bool) -> list[str]:
        return [
            _describe(warning)
            for warning in self._problems("warnings")
            if warning.get("type") == "deprecation"
            and ("field" in str(warning.get("code")).lower()) == of_fields
        ]

    def _problems(self, key: str) -> list[dict[str, Any]]:
        found = self.get(key)
        return [each for each in found if isinstance(each, dict)] if isinstance(found, list) else []


class MixedReply(errors.UnreadableReply):
    """A 200 that carries errors. It settles no write, but a list may still hold good records."""

    def __init__(self, message: str, reply: Reply) -> None:
        super().__init__(message, status=reply.status, trace_id=reply.trace_id)
        self.reply = reply


def flatten(item: object) -> dict[str, Any]:
    """A JSON:API resource as one mapping of its ID and attributes."""
    if not isinstance(item, dict):
        return {}
    attributes = item.get("attributes")
    if not isinstance(attributes, dict):
        return item
    return attributes | ({"id": item["id"]} if item.get("id") else {})


def parse(model: type[R], item: object, *, fallback_id: object = None) -> R:
    if not isinstance(item, dict):
        raise ValueError("it holds no record")
    try:
        return model.model_validate({"id": fallback_id} | flatten(item))
    except ValidationError as error:
        fields = sorted({str(each["loc"][0]) for each in error.errors() if each["loc"]})
        raise ValueError(f"no usable {', '.join(fields) or 'figures'}") from error


def _object_in(content: bytes) -> dict[str, Any] | None:
    try:
        body = json.loads(content, parse_float=Decimal, parse_constant=Decimal)
    except (ValueError, RecursionError):
        return None
    return body if isinstance(body, dict) else None


def _describe(problem: dict[str, Any]) -> str:
    text = str(clean_text(problem.get("detail") or problem.get("title"))).strip()
    return text if text.endswith(".") or not text else f"{text}."
