"""Writing to the audit log. Call it inside the transaction that does the thing."""

import logging
from collections.abc import Mapping, Sequence
from enum import StrEnum
from typing import Any

from django.db import transaction
from django.utils import timezone

from finance_portal.core import origin
from finance_portal.core.db import writing
from finance_portal.core.people import Person
from finance_portal.core.text import storable

from . import chain
from .models import Entry

logger = logging.getLogger("finance_portal.audit")

Values = Mapping[str, str]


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


def append(entries: Sequence[Entry]) -> None:
    if not entries:
        return
    with writing():
        last, now = chain.head(), timezone.now()
        for each in entries:
            each.number, each.at = last.number + 1, now
            each.hash = chain.seal(each, last.hash)
            last = chain.Head(each.number, each.hash)
        Entry.objects.bulk_create(entries, batch_size=500)
        # Outside the database, this line shows later that the log was at least this long.
        transaction.on_commit(lambda: logger.info("Audit entry %s: %s", last.number, last.hash))


def record(action: str, *, actor: Person | str | None, **details: Any) -> None:
    """Append one entry; `details` are those of `entry`."""
    append([entry(action, actor=actor, **details)])


def denied(actor: Person, subject: str, why: str) -> None:
    """Record that a role or a limit stopped someone. Call outside the transaction that failed."""
    record("access.denied", actor=actor, subject=subject, outcome=Outcome.REFUSED, note=why)


def _texts(values: Values | None) -> dict[str, str]:
    # Only text, because a database may respell a JSON number and so break its hash.
    return {storable(label): storable(str(value)) for label, value in (values or {}).items()}
