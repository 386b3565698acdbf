"""Writing to the audit log. Call it inside the transaction that does the thing."""

import logging
from collections.abc import Iterator, Mapping, Sequence
from enum import StrEnum
from typing import Any, NamedTuple

from django.db import connection, transaction
from django.utils import timezone

from finance_portal.core import origin
from finance_portal.core.db import writing
from finance_portal.core.people import Person
from finance_portal.core.rows import Columns, Row
from finance_portal.core.text import storable

from . import chain
from .models import Entry

logger = logging.getLogger("finance_portal.audit")

Values = Mapping[str, str]

_EARLY, _ALL = Columns.ending_in(Entry, "number", "at", "hash")


class Outcome(StrEnum):
    DONE = "done"
    REFUSED = "refused"
    UNCONFIRMED = "unconfirmed"
    NOT_APPLIED = "not_applied"


def entry(
    action: str,
    *,
    actor: Person | str | None,
    account_id: str = "",
    subject: str = "",
    subject_id: str = "",
    reference: str = "",
    before: Values | None = None,
    after: Values | None = None,
    outcome: Outcome = Outcome.DONE,
    note: str = "",
    trace_id: str = "",
) -> Entry:
    """An entry for `append`. `actor` is a user, someone else's name, or None for the portal."""
    here = origin.current()
    return Entry(
        actor=storable(str(actor or "Portal"))[:255],
        actor_id=None if actor is None or isinstance(actor, str) else actor.pk,
        source=here.source,
        request_id=here.request_id,
        action=action,
        account_id=account_id,
        subject=storable(subject),
        subject_id=storable(subject_id)[:64],
        reference=reference,
        before=_texts(before),
        after=_texts(after),
        outcome=outcome.value,
        note=storable(note),
        trace_id=trace_id,
    )


class Prepared(NamedTuple):
    """An entry that lacks only its place in the chain."""

    entry: Entry
    content: str
    row: Row


def prepare(entries: Sequence[Entry]) -> list[Prepared]:
    """The slow part of appending, which needs no transaction."""
    return list(map(Prepared, entries, map(chain.content, entries), _EARLY.encode(entries)))


def append(entries: Sequence[Entry]) -> None:
    append_prepared(prepare(entries))


def append_prepared(prepared: Sequence[Prepared]) -> None:
    if not prepared:
        return
    with writing():
        # Hashed as they are written, which PostgreSQL does meanwhile.
        _ALL.insert(_chained(prepared, chain.head()))
        last = prepared[-1].entry
        # Outside the database, this line shows later that the log was at least this long.
        transaction.on_commit(lambda: logger.info("Audit entry %s: %s", last.number, last.hash))


def record(action: str, *, actor: Person | str | None, **details: Any) -> None:
    """Append one entry; `details` are those of `entry`."""
    append([entry(action, actor=actor, **details)])


def denied(actor: Person, subject: str, why: str) -> None:
    """Record that a role or a limit stopped someone. Call outside the transaction that failed."""
    record("access.denied", actor=actor, subject=subject, outcome=Outcome.REFUSED, note=why)


def _chained(prepared: Sequence[Prepared], head: chain.Head) -> Iterator[Row]:
    now, previous = timezone.now(), head.hash
    moment, at = chain.moment(now), connection.ops.adapt_datetimefield_value(now)
    for number, (each, content, row) in enumerate(prepared, head.number + 1):
        each.number, each.at = number, now
        each.hash = previous = chain.link(previous, moment, number, content)
        yield *row, number, at, previous


def _texts(values: Values | None) -> dict[str, str]:
    # Only text, because a database may respell a JSON number and so break its hash.
    return {storable(label): storable(str(value)) for label, value in (values or {}).items()}
