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
    # How many more records were announced than the pages held, if nothing else is wrong.
    shortfall: int = 0

    @property
    def complete(self) -> bool:
        """Only a complete listing shows that a record is absent."""
        return not self.problems

    def accept(self) -> None:
        """Take it as complete, on evidence that only the caller has."""
        self.problems, self.shortfall = [], 0

    def whole(self) -> list[R]:
        """The records, for a caller that cannot do with a part of them."""
        if self.problems:
            raise UnreadableReply(self.problems[0])
        return self.records


def read_all(
    model: type[R], paging: Paging, fetch: Callable[[dict[str, int]], Reply]
) -> Listing[R]:
    """A page that fails raises; a record that cannot be read is left out and named."""
    items, problem, owed = _read_pages(paging, fetch)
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
    listing.shortfall = owed if len(listing.problems) == 1 else 0
    return listing


def _read_pages(
    paging: Paging, fetch: Callable[[dict[str, int]], Reply]
) -> tuple[list[Any], str, int]:
    """The items, what is wrong with them, and how many were still owed when the pages ran out."""
    items: list[Any] = []
    previous: list[Any] = []
    size, first_total, ways = PAGE_SIZE, None, {paging}
    for index in range(MOST_PAGES):
        reply = fetch(_query(ways, index=index, offset=len(items), size=size))
        block = reply.get("metadata") or reply.get("meta")
        total = _count(block, "totalItemsAcrossAllPages", "count")
        page = _items(reply, may_be_null=isinstance(block, dict) and (index > 0 or not total))
        if index == 0:
            first_total = total
            # Criteo may cap the page size without saying so, other than in this block.
            size = _count(block, paging.value, "currentPageSize", "limit") or len(page)
            ways |= {way for way in Paging if _count(block, way.value) is not None}
        elif page == previous:
            # Asked for what follows its last page, which is not full, it may send that again.
            twice = items, "Criteo sent the same page twice.", 0
            return _ended(items, first_total) if len(page) < size else twice
        if page and total != first_total:
            return items, "Criteo's list changed while it was being read.", 0
        items += page
        previous = page
        if reply.get("errors"):
            return items, f"Criteo sent only a part of the list. {reply.complaints}".strip(), 0
        more = len(page) >= size or _links_onward(block) if total is None else len(items) < total
        if not (page and more):
            return _ended(items, first_total)
    return items, f"Criteo's list did not end after {MOST_PAGES:,} pages.", 0


def _ended(items: list[Any], total: int | None) -> tuple[list[Any], str, int]:
    if total is None or len(items) >= total:
        return items, "", 0
    return items, f"Criteo announced {total:,} records and sent {len(items):,}.", total - len(items)


def _query(ways: set[Paging], *, index: int, offset: int, size: int) -> dict[str, int]:
    """Where the reply pages otherwise than documented, either way names the same next page."""
    query: dict[str, int] = {}
    if Paging.BY_INDEX in ways:
        query |= {"pageIndex": index, "pageSize": size}
    if Paging.BY_OFFSET in ways:
        query |= {"offset": offset, "limit": min(size, PAGE_SIZE) if query else PAGE_SIZE}
    return query


def _links_onward(block: object) -> bool:
    return isinstance(block, dict) and bool(block.get("nextPage"))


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
