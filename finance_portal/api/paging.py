"""Cursors. A list runs in the order of a key that never changes, and a cursor is the last one.

So a record that is there throughout comes exactly once, whatever is added or updated meanwhile.
Numbered records are made inside `writing()`, so a lower number never commits after a higher one.
"""

from collections.abc import Sequence
from typing import Any

from django.core import signing
from django.db.models import QuerySet
from django.http import HttpResponse

from . import records, routes
from .callers import Call
from .problems import Code, Problem
from .records import Record

USUAL, MOST = 100, 500
PARAMETERS = [
    routes.parameter("cursor", "The `next_cursor` of the page before. Keep the other parameters."),
    routes.parameter(
        "limit", "The size of a page.", type="integer", minimum=1, maximum=MOST, default=USUAL
    ),
]


class Page:
    """`edition` names the state of a list whose pages only add up within one such state."""

    def __init__(self, request: Call, edition: object = None) -> None:
        self._signer = signing.Signer(salt=f"cursor:{request.path_info}")
        self._edition, self._next = edition, None
        self._limit = _limit(request.GET.get("limit") or str(USUAL))
        self._after = self._read(cursor) if (cursor := request.GET.get("cursor")) else None

    def take(self, found: QuerySet[Any, Any], key: str = "pk") -> list[Any]:
        """The keys of this page."""
        if self._after is not None:
            found = found.filter(**{f"{key}__gt": self._after})
        keys = list(found.order_by(key).values_list(key, flat=True)[: self._limit + 1])
        if len(keys) > self._limit:
            keys.pop()
            self._next = keys[-1]
        return keys

    def answer(self, data: Sequence[Record], age: Record) -> HttpResponse:
        last = self._next
        cursor = None if last is None else self._signer.sign_object([last, self._edition])
        return routes.answer({"data": data, "next_cursor": cursor, **age}, records.age_headers(age))

    def _read(self, cursor: str) -> Any:
        try:
            after, edition = self._signer.unsign_object(cursor)
        except signing.BadSignature:
            detail = "This is not a cursor that this list gave. Start again without one."
            raise Problem(Code.INVALID_PARAMETER, detail, field="cursor") from None
        if edition != self._edition:
            raise Problem(Code.CURSOR_OUTDATED, field="cursor")
        return after


def _limit(text: str) -> int:
    if not (text.isascii() and text.isdecimal() and len(text) < 9 and 1 <= int(text) <= MOST):
        raise Problem(Code.INVALID_PARAMETER, f"The limit is from 1 to {MOST}.", field="limit")
    return int(text)
