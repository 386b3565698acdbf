"""Criteo keeps no history of fees, so it is today's values with each known change undone."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from operator import itemgetter
from typing import Any

from finance_portal.accounts.fee_settings import Setting, Spans
from finance_portal.changes.models import Change, OutsideChange, State

from . import values
from .models import AccountFees


def settings_during(spans: Spans) -> dict[str, list[Setting]]:
    undone = defaultdict(list)
    for account_id, at, before in _changes(spans):
        undone[account_id].append((at, before))
    found = {}
    for key, *today in AccountFees.objects.filter(pk__in=spans).values_list("pk", *Setting._fields):
        (start, end), held = spans[key], [Setting(*today)]
        for at, before in sorted(undone[key], key=itemgetter(0))[::-1]:
            if at > start:
                held = [held[0]._replace(**before), *(held if at < end else ())]
        found[key] = held
    return found


def _changes(spans: Spans) -> Iterator[tuple[str, datetime, dict[str, Any]]]:
    """The portal's own and those that it found, each with the values before it."""
    targets = map(values.target_of, spans)
    for change in Change.objects.filter(target__in=targets, state=State.APPLIED).order_by("pk"):
        before = {
            name: Decimal(value) if isinstance(value, str) else value
            for name, value in change.before.items()
        }
        yield change.account_id, change.sent_at or change.requested_at, before
    names = {shown.label: name for name, shown in values.SHOWN.items()}
    for each in OutsideChange.objects.filter(account__in=spans, what__in=names).order_by("pk"):
        yield each.account_id, each.found_at, {names[each.what]: values.from_text(each.before)}
