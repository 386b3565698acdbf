"""After a restore: what was released since the backup, or it would be billed twice."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime

from django.db import DatabaseError

from finance_portal.core.text import count
from finance_portal.runtime.recovery.salvage import Replaced, Unrelated, salvager

from ..models import (
    Covered,
    Draft,
    Loss,
    Release,
    ReleasedLine,
    ReleaseHandover,
    Report,
    Withdrawal,
)

ADVICE = "Check your invoices before the next release."


def name_losses(replaced: Replaced | None, since: datetime) -> Iterator[str]:
    known = _released_in(replaced) if replaced else None
    Loss.objects.create(since=since)
    if known:
        yield f"Lost: the billing of {', '.join(known)}. {ADVICE}"
    elif known is None and Report.objects.exists():
        yield f"Lost, if there were any: the releases of billing lines since then. {ADVICE}"


@salvager(order=50, otherwise=name_losses)
def recover_releases(replaced: Replaced) -> Iterator[str]:
    ours = set(Release.objects.values_list("pk", "seal"))
    if not ours <= set(replaced.rows(Release).values_list("pk", "seal")):
        raise Unrelated
    handovers = ReleaseHandover.objects.count()
    for model in (Release, Covered, ReleasedLine, Withdrawal, ReleaseHandover, Loss):
        replaced.add_later(model)
    Draft.objects.update(sources="")
    if new := list(Release.objects.order_by("pk")[len(ours) :]):
        yield f"Recovered the billing of {', '.join(map(str, new))}, with its lines."
    if recovered := ReleaseHandover.objects.count() - handovers:
        yield f"Recovered the record of {count(recovered, 'hand-over')} of billing lines."


def _released_in(replaced: Replaced) -> list[str] | None:
    """The numbers of its releases that the backup lacks. None if it cannot tell."""
    ours = set(Release.objects.values_list("seal", flat=True))
    with suppress(DatabaseError):
        theirs = dict(replaced.rows(Release).order_by("pk").values_list("seal", "number"))
        # Such as the empty database of a new machine, which knows nothing of what happened.
        if theirs and ours <= theirs.keys():
            return [number for seal, number in theirs.items() if seal not in ours]
    return None
