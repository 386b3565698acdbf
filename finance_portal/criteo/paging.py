"""Reads every page of a list, and says whether the result can be taken as the whole of it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Generic

from .errors import UnreadableReply
from .replies import R, Reply, flatten, parse

PAGE_SIZE = 500
MOST_PAGES = 2000


class Paging(Enum):
    BY_INDEX = "currentPageSize"
    BY_OFFSET = "limit"


@dataclass
class Listing(Generic[R]):
    records: list[R] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)

    @property
    def complete(self) -> bool:
        """Only a complete listing shows that a record is absent."""
        return not self.problems

    def whole(self) -> list[R]:
        """The records, for a caller that cannot do with a part of them."""
        if self.problems:
            raise UnreadableReply(self.problems[0])
        return self.records


def read_all(
    model: type[R], paging: Paging, fetch: Callable[[dict[str, int]], Reply]
) -> Listing[R]:
    """A page that fails raises; a record that cannot be read is left out and named."""
    items, problem = _read_pages(paging, fetch)
    listing: Listing[R] = Listing(problems=[problem] if problem else [])
    seen: set[str] = set()
    for item in items:
        try:
            record = parse(model, item)
        except ValueError as error:
            name = str(flatten(item).get("id") or "without an ID")[:64]
            listing.problems.append(f"Criteo's record {name!a} could not be read: {error}.")
            continue
        record_id = getattr(record, "id", None)
        if record_id in seen:
            # The list shifted between two pages, so another record may have been skipped.
            listing.problems.append(f"Criteo listed record {record_id} twice.")
            continue
        if record_id is not None:
            seen.add(record_id)
        listing.records.append(record)
    return listing


def _read_pages(paging: Paging, fetch: Callable[[dict[str, int]], Reply]) -> tuple[list[Any], str]:
    items: list[Any] = []
    previous: list[Any] | None = None
    size, first_total = PAGE_SIZE, None
    for index in range(MOST_PAGES):
        by_index = paging is Paging.BY_INDEX
        reply = fetch(
            {"pageIndex": index, "pageSize": size}
            if by_index
            else {"offset": len(items), "limit": PAGE_SIZE}
        )
        block = reply.get("metadata") or reply.get("meta")
        total = _count(block, "totalItemsAcrossAllPages", "count")
        page = _items(reply, may_be_null=isinstance(block, dict) and not total)
        if page == previous:
            return items, "Criteo sent the same page twice."
        if index == 0:
            first_total = total
            # Criteo may cap the page size without saying so, other than in this block.
            size = _count(block, paging.value, "currentPageSize", "limit") or len(page)
        if total != first_total:
            return items, "Criteo's list changed while it was being read."
        items += page
        previous = page
        if reply.get("errors"):
            return items, f"Criteo sent only a part of the list. {reply.complaints}".strip()
        if total is not None and len(items) >= total:
            return items, ""
        if total is None and (not page or len(page) < size):
            return items, ""
        if not page:
            return items, f"Criteo announced {total:,} records and sent {len(items):,}."
    return items, f"Criteo's list did not end after {MOST_PAGES:,} pages."


def _items(reply: Reply, *, may_be_null: bool) -> list[Any]:
    match reply.body:
        case {"data": list(items)}:
            return items
        case {"data": None} if may_be_null:
            return []
    raise reply.unreadable("it holds no list.")


def _count(block: object, *keys: str) -> int | None:
    if isinstance(block, dict):
        for key in keys:
            if type(value := block.get(key)) is int:
                return value
    return None
