"""Each entry's hash covers its fields and the hash before it, under a key the database lacks."""

import hashlib
import hmac
import json
from dataclasses import dataclass
from datetime import UTC, datetime

from django.conf import settings

from finance_portal.core.errors import PortalError

from .models import Entry

# Stored hashes depend on this list and its order, so it never changes.
HASHED = (
    "number",
    "actor",
    "actor_id",
    "source",
    "request_id",
    "action",
    "account_id",
    "subject",
    "subject_id",
    "reference",
    "before",
    "after",
    "outcome",
    "note",
    "trace_id",
)


class ChainBroken(PortalError):
    pass


@dataclass(frozen=True)
class Head:
    number: int = 0
    hash: str = ""


def head() -> Head:
    latest = Entry.objects.order_by("-number").values_list("number", "hash").first()
    return Head(*latest) if latest else Head()


def seal(entry: Entry, previous_hash: str) -> str:
    return link(previous_hash, moment(entry.at), entry.number, content(entry))


def moment(at: datetime) -> str:
    return at.astimezone(UTC).isoformat(timespec="microseconds")


def content(entry: Entry) -> str:
    """What is hashed after the number. It is known before the entry has its place."""
    values = [getattr(entry, name) for name in HASHED[1:]]
    return json.dumps(values, sort_keys=True, separators=(",", ":"))


def link(previous_hash: str, at: str, number: int, content: str) -> str:
    """The hash of one JSON list: the hash before, the time, and the fields in `HASHED`."""
    message = f'["{previous_hash}","{at}",{number},{content[1:]}'
    return hmac.new(
        settings.PORTAL_AUDIT_KEY.encode(), message.encode(), hashlib.sha256
    ).hexdigest()


def verify(*, anchor: str = "") -> Head:
    """Check the whole chain, and that it still holds `anchor`, a hash kept outside it."""
    last, anchored = Head(), not anchor
    for entry in Entry.objects.order_by("number").iterator(chunk_size=2000):
        if entry.number != last.number + 1:
            raise ChainBroken(f"Audit entry {last.number + 1} is missing.")
        if seal(entry, last.hash) != entry.hash:
            hint = ", or PORTAL_AUDIT_KEY is not the key that sealed it" if not last.number else ""
            raise ChainBroken(f"Audit entry {entry.number} was altered{hint}.")
        last = Head(entry.number, entry.hash)
        anchored = anchored or entry.hash == anchor
    if not anchored:
        raise ChainBroken(
            f"No entry has the hash {anchor}. If it was copied correctly from this log, "
            f"the entries after {last.number} were cut off."
        )
    return last
