"""After a restore: the keys used since the backup, or a retry would move money a second time."""

from collections.abc import Iterator
from datetime import datetime

from django.db.models import Max

from finance_portal.audit.models import Entry
from finance_portal.changes.models import OPEN, WAITING, Change, State
from finance_portal.core.text import count
from finance_portal.runtime.recovery.salvage import Replaced, salvager
from finance_portal.tokens.models import Token

from .models import Gap, Key


def hold_requests(replaced: Replaced | None, since: datetime) -> Iterator[str]:
    # Even where the backup has no token: the first may have been made after it.
    Gap.objects.create(since=since)
    if Token.objects.exists():
        yield (
            "The API's keys since the backup are lost, so it takes no new request until an admin "
            "resumes it under API tokens. Revoke again any token that was revoked since."
        )


@salvager(order=5, otherwise=hold_requests)
def recover_keys(replaced: Replaced) -> Iterator[str]:
    last = Entry.objects.order_by("number").last()
    if last and not replaced.rows(Entry).filter(number=last.number, hash=last.hash).exists():
        # It went on from an earlier restore, so it knows nothing of what followed this backup.
        yield from hold_requests(replaced, last.at)
        return
    for model in (Token, Gap):
        replaced.overwrite(replaced.rows(model))
    before = Key.objects.aggregate(last=Max("pk"))["last"] or 0
    # Cancelling again does no harm, and the restored change may need it.
    replaced.add_missing(replaced.rows(Key).filter(pk__gt=before, cancels=False))
    recovered = Key.objects.filter(pk__gt=before)
    for key in recovered.filter(last_state=""):
        _note_last_state(key, replaced)
    if number := recovered.count():
        yield f"Recovered {count(number, 'key')} of the API, so that no retry moves money again."


def _note_last_state(key: Key, replaced: Replaced) -> None:
    steps = replaced.rows(Change).filter(batch__changes__reference=key.reference)
    states = dict(steps.values_list("reference", "state"))
    if states and all(state in WAITING for state in states.values()):
        # It was never sent and now never will be, so a retry is free to request it anew.
        key.delete()
        return
    over = states and not any(state in OPEN for state in states.values())
    key.last_state = states[key.reference] if over else State.UNCONFIRMED
    key.save(update_fields=["last_state"])
