"""Criteo's two ways to page a list: by index and size, and by offset and limit."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol, Self, TypeVar
from urllib.parse import urlencode

from . import problems
from .call import INT32_MAX, Call
from .rendering import envelope
from .wire import Json, Reply


class _Record(Protocol):
    id: str


T = TypeVar("T")
R = TypeVar("R", bound=_Record)


def limited_to_ids(call: Call, name: str, records: list[R], *, most: int = INT32_MAX) -> list[R]:
    """The records that a repeated query parameter names, or all of them without it."""
    ids = call.request.query.get(name, [])
    if len(ids) > most:
        raise problems.invalid_model(f"{name} takes at most {most} IDs.")
    wanted = set(ids)
    return [record for record in records if record.id in wanted] if wanted else records


@dataclass(frozen=True, slots=True)
class Page:
    call: Call
    offset: int
    size: int
    indexed: bool  # Which of the two metadata blocks describes it.

    @classmethod
    def by_index(cls, call: Call) -> Self:
        index = call.integer("pageIndex", default=0, least=0)
        size = _capped(call, call.integer("pageSize", default=25, least=1))
        return cls(call, 0 if call.options.repeat_pages else index * size, size, indexed=True)

    @classmethod
    def by_offset(
        cls, call: Call, *, default: int = 25, most: int = 500, indexed: bool = False
    ) -> Self:
        offset = call.integer("offset", default=0, least=0)
        size = _capped(call, call.integer("limit", default=default, least=1, most=most))
        return cls(call, 0 if call.options.repeat_pages else offset, size, indexed)

    def reply(self, items: Sequence[T], render: Callable[[T], Json]) -> Reply:
        data = [render(item) for item in items[self.offset : self.offset + self.size]]
        total = len(items) + (self.call.operation in self.call.options.overcounted)
        return Reply(200, {self.call.options.meta_key: self._metadata(total)} | envelope(data))

    def _metadata(self, total: int) -> Json:
        told = not self.call.options.null_totals
        if not self.indexed:
            return {"count": total if told else None, "offset": self.offset, "limit": self.size}
        index, pages = self.offset // self.size, math.ceil(total / self.size)
        return {
            "totalItemsAcrossAllPages": total if told else None,
            "currentPageSize": self.size,
            "currentPageIndex": index,
            "totalPages": pages if told else None,
            "nextPage": self._link(index + 1) if index + 1 < pages else None,
            "previousPage": self._link(index - 1) if index else None,
        }

    def _link(self, index: int) -> str:
        request = self.call.request
        kept = {name: v for name, v in request.query.items() if name not in ("offset", "limit")}
        query = kept | {"pageIndex": [str(index)], "pageSize": [str(self.size)]}
        return f"{request.origin}{request.path}?{urlencode(query, doseq=True)}"


def _capped(call: Call, size: int) -> int:
    return min(size, call.options.max_page_size or size)
