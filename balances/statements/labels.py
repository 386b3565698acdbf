"""The name, PO number and biller that a balance had at a moment."""

from collections.abc import Iterable, Mapping
from copy import copy
from datetime import datetime
from typing import Any

from django.utils import timezone

from balances.models import Balance, EntryType

from .evidence import Evidence
from .models import Relabelling

EDITS = {"name": EntryType.NAME, "po_number": EntryType.PO_NUMBER}
LABELS = (*EDITS, "billed_by")
_SOURCES = {*EDITS, "billing", "retailer_id"}


def note_changes(updated: Iterable[tuple[Balance, Mapping[str, Any]]]) -> None:
    """Call inside `writing()`, with each balance's earlier values of the fields that changed."""
    now, found = timezone.now(), []
    for balance, earlier in updated:
        if changed := _SOURCES & earlier.keys():
            former = copy(balance)
            vars(former).update({name: earlier[name] for name in changed})
            # After an outage, Criteo's own time of the edit is much closer than ours.
            edited_at = balance.updated_at if "updated_at" in earlier else None
            labels = {name: getattr(former, name) for name in LABELS}
            found.append(Relabelling(balance=balance, until=min(edited_at or now, now), **labels))
    Relabelling.objects.bulk_create(found, batch_size=500)


def held_at(evidence: Evidence, moment: datetime) -> tuple[str, str, str]:
    """History says best when a label changed, but it lags, and is silent on the biller."""
    balance = evidence.balance
    if not (evidence.relabellings or evidence.edits):
        return balance.name, balance.po_number, balance.billed_by
    source = next((each for each in evidence.relabellings if each.until >= moment), balance)
    labels = {name: getattr(source, name) for name in LABELS}
    for name, entry_type in EDITS.items():
        edits = [entry for entry in evidence.edits if entry.type == entry_type]
        if later := next((entry for entry in edits if entry.at >= moment), None):
            labels[name] = later.previous
        elif edits and edits[-1].current == getattr(balance, name):
            labels[name] = edits[-1].current
    return labels["name"] or source.name, labels["po_number"], labels["billed_by"]
