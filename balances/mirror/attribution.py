"""Ties each new history entry to the change of ours that made it, or reports an outside change.

A change explains at most one entry of each type, so two entries are never taken for one write.
"""

import re
from collections.abc import Callable
from decimal import Decimal

from django.db.models import Q

from balances.models import Balance, EntryType, HistoryEntry
from balances.models.history import FUNDS_TYPES
from finance_portal.changes import outside, settling
from finance_portal.changes.models import HOLDING, Change, OutsideChange, State
from finance_portal.changes.models.change import REFERENCE_AT_END
from finance_portal.core import text
from finance_portal.criteo.records import history_amount

from .balances import CLOCK_SKEW

CREATE = "create_balance"
_FIELDS: dict[str, str] = {
    EntryType.NAME: "name",
    EntryType.START_DATE: "start_date",
    EntryType.END_DATE: "end_date",
    EntryType.PO_NUMBER: "po_number",
}

Rule = Callable[[HistoryEntry, list[Change]], Change | None]


def explain(balance: Balance, application: str) -> None:
    """Call inside `writing()`. `application` is our name in Criteo's history."""
    entries = list(balance.history.filter(unexplained=True).order_by("at", "pk"))
    if not entries:
        return
    changes = _sent_changes(balance)
    taken = {
        (change_id, _slot(entry_type))
        for change_id, entry_type in balance.history.exclude(change=None).values_list(
            "change", "type"
        )
    }

    def candidates(entry: HistoryEntry) -> list[Change]:
        free = [c for c in changes if (c.pk, _slot(entry.type)) not in taken]
        named = REFERENCE_AT_END.search(entry.memo) if entry.type in FUNDS_TYPES else None
        # An entry that names a change is no other's, unless that one has its entry already.
        if named and named[1] not in {c.reference for c in changes if c not in free}:
            free = [change for change in free if change.reference == named[1]]
        return [change for change in free if _fits(entry, change)]

    # Strongest evidence first. A balance keeps its last memo, which could put our reference on
    # someone else's entry, so the reference alone comes last.
    rules: list[tuple[Rule, bool]] = [
        (_by_reference, True),
        (_by_answer, True),
        (_by_time, True),
        (_by_elimination, True),
        (_by_reference_alone, False),
    ]
    for rule, only_ours in rules:
        for entry in entries:
            if entry.change_id or (only_ours and entry.user != application):
                continue
            if change := rule(entry, candidates(entry)):
                taken.add((change.pk, _slot(entry.type)))
                _tie(entry, change)
    # An entry that fits several unanswered changes waits until they are settled.
    rest = [e for e in entries if not (e.change_id or (e.user == application and candidates(e)))]
    HistoryEntry.objects.filter(pk__in=[entry.pk for entry in rest]).update(unexplained=False)
    outside.report([_outside(balance, entry) for entry in rest if _is_news(balance, entry)])


def describe(entry: HistoryEntry) -> str:
    values = " → ".join(filter(None, (entry.previous_text, entry.current_text)))
    when = f"{entry.at:%H:%M:%S %Z} on {text.day(entry.at)}"
    return f"{entry.label} by {entry.user} at {when} ({values})"


def _sent_changes(balance: Balance) -> list[Change]:
    unnamed = Q(kind=CREATE, account=balance.account_id, subject_id="", subject=balance.name)
    return list(
        Change.objects.filter(
            Q(subject_id=balance.pk) | unnamed,
            state__in=[*HOLDING, State.APPLIED, State.NOT_APPLIED],
            sent_at__isnull=False,
        ).order_by("sent_at")
    )


def _slot(entry_type: str) -> str:
    return "funds" if entry_type in FUNDS_TYPES else entry_type


def _fits(entry: HistoryEntry, change: Change) -> bool:
    if change.sent_at is None or entry.at < change.sent_at - CLOCK_SKEW:
        return False
    if entry.type in FUNDS_TYPES:
        if "deposited" not in change.before or change.amount != entry.amount:
            return False
        # The entry that led to the deposit we saw before sending is not ours.
        return not (
            entry.at <= change.sent_at and history_amount(entry.current) == _deposit(change)
        )
    if entry.type == EntryType.CREATED:
        return change.kind == CREATE
    if (name := _FIELDS.get(entry.type, "")) not in change.after:
        return False
    value = change.after[name] or ""
    if value == (change.before.get(name) or ""):
        return False
    if name.endswith("date") and entry.current:
        # How history spells a date is not documented. One that we cannot read may be ours.
        return entry.current[:10] == value or not re.match(r"\d{4}-", entry.current)
    return bool(entry.current == value)


def _deposit(change: Change) -> Decimal:
    return Decimal(change.before["deposited"])


def _by_reference(entry: HistoryEntry, changes: list[Change]) -> Change | None:
    return next((c for c in changes if entry.memo.rstrip().endswith(c.reference)), None)


def _by_reference_alone(entry: HistoryEntry, changes: list[Change]) -> Change | None:
    """For money only: an edit at Criteo saves the old memo, reference and all, along with it."""
    moves_money = entry.type in (*FUNDS_TYPES, EntryType.CREATED)
    return _by_reference(entry, changes) if moves_money else None


def _by_answer(entry: HistoryEntry, changes: list[Change]) -> Change | None:
    """Criteo's answer to an applied change gave the very deposit that this entry starts from."""
    if entry.type not in FUNDS_TYPES:
        return None
    previous = history_amount(entry.previous)
    return next((c for c in changes if c.state == State.APPLIED and _deposit(c) == previous), None)


def _by_time(entry: HistoryEntry, changes: list[Change]) -> Change | None:
    """An applied change must have an entry, so it comes before one that only may."""
    applied = (c for c in changes if c.state == State.APPLIED and c.finished_at)
    return next(
        (c for c in applied if c.finished_at and entry.at <= c.finished_at + CLOCK_SKEW), None
    )


def _by_elimination(entry: HistoryEntry, changes: list[Change]) -> Change | None:
    unanswered = [change for change in changes if change.state != State.APPLIED]
    possible = unanswered or changes
    # Two edits would have set the same value, so the later one serves. Money allows no guess.
    # After a restore, the entry could also be from a change that the backup never knew.
    ambiguous = len(possible) > 1 or any(change.restored for change in possible)
    return possible[-1] if possible and not (ambiguous and entry.type in FUNDS_TYPES) else None


def _tie(entry: HistoryEntry, change: Change) -> None:
    entry.change, entry.unexplained = change, False
    entry.save(update_fields=["change", "unexplained"])
    if not change.subject_id:
        change.subject_id = entry.balance_id
        change.save(update_fields=["subject_id"])
    if change.state == State.NOT_APPLIED:
        settling.turned_up(change, [f"Criteo's history has it: {describe(entry)}."])


def _is_news(balance: Balance, entry: HistoryEntry) -> bool:
    return balance.history_loaded or balance.watched_from is None or entry.at > balance.watched_from


def _outside(balance: Balance, entry: HistoryEntry) -> OutsideChange:
    return OutsideChange(
        account=balance.account,
        subject_id=balance.pk,
        subject=balance.name,
        path=balance.get_absolute_url(),
        what=entry.label,
        before=entry.previous_text,
        after=entry.current_text,
        made_by=entry.user,
        made_at=entry.at,
    )
