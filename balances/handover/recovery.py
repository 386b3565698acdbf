"""After a restore: what was handed over since the backup, or it could be imported twice."""

from collections.abc import Iterator

from finance_portal.core.text import count
from finance_portal.runtime.recovery.salvage import Replaced, salvager

from .models import Customer, Handover, Layout


@salvager(order=20)
def recover_handovers(replaced: Replaced) -> Iterator[str]:
    before = Handover.objects.count()
    replaced.add_later(Handover)
    for model in (Layout, Customer):
        replaced.replace(model)
    if recovered := Handover.objects.count() - before:
        yield f"Recovered the record of {count(recovered, 'hand-over')}."
