"""One operation's replies: statuses, paging blocks, fields and their types."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from finance_portal.criteo.replies import Reply

from ..sampling import Read
from .vocabulary import ENUMS, Vocabulary, is_known

MOST_BLOCKS = 5
DEEPEST = 8
_HEADERS = ("deprecation", "sunset", "x-ratelimit-limit", "x-ratelimit-reset")
_PAGING_NUMBERS = (
    *("count", "offset", "limit"),
    *("totalItemsAcrossAllPages", "currentPageSize", "currentPageIndex", "totalPages"),
)
_TYPES = {type(None): "null", bool: "boolean", int: "integer", Decimal: "decimal"}
_TEXTS = {
    "": "empty text",
    r"-?\d+": "integer as text",
    r"-?\d+\.\d+": "decimal as text",
    r"\d{4}-\d\d-\d\d": "date",
    r"\d{4}-\d\d-\d\dT[\d:.]+": "time without offset",
    r"\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-][\d:]+)": "time",
}


def of(reads: Sequence[Read[Any]], vocabulary: Vocabulary) -> dict[str, Any]:
    replies = [reply for read in reads for reply in read.replies]
    fields: defaultdict[str, set[str]] = defaultdict(set)
    unknown: defaultdict[str, set[str]] = defaultdict(set)
    for reply in replies:
        for path, value in _walk(reply.body, (), vocabulary):
            fields[".".join(path)].add(_type(value))
            if path[-2:-1] == ("attributes",) and path[-1] in ENUMS:
                unknown[path[-1]] |= (
                    set() if is_known(path[-1], value) else {vocabulary.word(value)}
                )
    blocks = [block for reply in replies if (block := _paging(reply, vocabulary))]
    return {
        "outcomes": Counter(map(_outcome, reads)),
        "statuses": Counter(str(reply.status) for reply in replies),
        "headers": [name for name in _HEADERS if any(name in each.headers for each in replies)],
        "problems": sorted({name for reply in replies for name in _problems(reply, vocabulary)}),
        "paging": [b for at, b in enumerate(blocks) if b not in blocks[:at]][:MOST_BLOCKS],
        "fields": {path: sorted(types) for path, types in sorted(fields.items())},
        "unknown_values": {name: sorted(values) for name, values in unknown.items() if values},
    }


def _outcome(read: Read[Any]) -> str:
    if read.error:
        return type(read.error).__name__
    if read.listing.shortfall:
        return f"{read.listing.shortfall} short of its total"
    return "whole" if read.listing.complete else "in part"


def _walk(
    value: object, path: tuple[str, ...], vocabulary: Vocabulary
) -> Iterator[tuple[tuple[str, ...], object]]:
    if value and isinstance(value, dict) and len(path) < DEEPEST:
        for name, each in value.items():
            yield from _walk(each, (*path, vocabulary.field(name)), vocabulary)
    elif value and isinstance(value, list) and len(path) < DEEPEST:
        for each in value:
            yield from _walk(each, (*path, "[]"), vocabulary)
    elif path:
        yield path, value


def _type(value: object) -> str:
    if isinstance(value, str):
        return next((name for shape, name in _TEXTS.items() if re.fullmatch(shape, value)), "text")
    return _TYPES.get(type(value), "list" if isinstance(value, list) else "object")


def _paging(reply: Reply, vocabulary: Vocabulary) -> dict[str, Any]:
    data = reply.get("data")
    for key in ("metadata", "meta"):
        if isinstance(block := reply.get(key), dict):
            # Not the links, which hold IDs.
            shown = {
                vocabulary.field(name): value
                if name in _PAGING_NUMBERS and type(value) is int
                else _type(value)
                for name, value in block.items()
            }
            return {key: shown, "records": len(data) if isinstance(data, list) else None}
    return {}


def _problems(reply: Reply, vocabulary: Vocabulary) -> Iterator[str]:
    for key in ("errors", "warnings"):
        problems = reply.get(key)
        for each in problems if isinstance(problems, list) else []:
            if isinstance(each, dict):
                kind, code = vocabulary.word(each.get("type")), vocabulary.word(each.get("code"))
                yield f"{key}: {kind}, {code}"
