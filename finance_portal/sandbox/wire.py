"""Requests and replies, apart from the sockets that carry them."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any, NoReturn
from urllib.parse import parse_qsl

import simplejson

Json = dict[str, Any]


def _reject_constant(name: str) -> NoReturn:
    raise ValueError(f"{name} is not JSON")


@dataclass(frozen=True, kw_only=True)
class Request:
    method: str
    origin: str
    path: str
    query: dict[str, list[str]]
    headers: Mapping[str, str]  # Names are in lower case.
    content: bytes
    hang: Callable[[float], None]  # Waits that many seconds, or until the client hangs up.

    @cached_property
    def json(self) -> Any:
        """The body with its fractions as Decimals, or None if it is not JSON."""
        try:
            return json.loads(self.content, parse_float=Decimal, parse_constant=_reject_constant)
        except ValueError:
            return None

    @cached_property
    def form(self) -> dict[str, str]:
        return dict(parse_qsl(self.content.decode(errors="replace")))


@dataclass
class Reply:
    status: int
    body: Json | str | bytes | None = None  # Text and bytes are sent as they stand.
    headers: dict[str, str] = field(default_factory=dict)
    content_type: str = "application/json"

    @classmethod
    def html(cls, status: int, page: str) -> "Reply":
        return cls(status, page, content_type="text/html")

    def content(self) -> bytes:
        if isinstance(self.body, dict):
            return simplejson.dumps(self.body, use_decimal=True).encode()
        return self.body if isinstance(self.body, bytes) else (self.body or "").encode()
