"""What has happened to a balance since its books opened. Nothing here reads the database."""

from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from balances.statements import settling, value_add
from balances.statements.accounting import ZERO, added_and_removed
from balances.statements.evidence import Evidence, Period
from balances.statements.models import Basis, Line, Move

# The movements that only a billing report tells of. Each is a field of `Reported`.
CHARGES = (Move.FEES.value, Move.FEES_ON_TOP.value, Move.NOT_BILLED.value)


class Charge(NamedTuple):
    movement: str
    terms: str  # Of the months in which it arose, as is the biller.
    billed_by: str


Charged = Mapping[Charge, Decimal]


class Position(NamedTuple):
    """To the end of a month. What is not known is None, or is not among `moved`."""

    moved: dict[str, Decimal]
    spent: Decimal | None
    funds: Decimal | None
    spent_before_opening: Decimal  # The part of the line's spend that is in the opening entry.
    value_add_at_stake: Decimal = ZERO  # By how much `spent` differs between its treatments.
    charged: Charged | None = None


def position_of(
    line: Line, evidence: Evidence, period: Period, charged: Charged | None = None
) -> Position:
    opened_at, spend_then = _opening(evidence, line)
    if opened_at and opened_at >= line.ends_at:
        funds = line.closing or ZERO
        return Position({Move.OPENING: funds}, ZERO, funds, line.spent or ZERO)
    entries = evidence.until(line.ends_at, period.last_entry_at_end)
    earlier = [entry for entry in entries if opened_at and entry.at < opened_at]
    given_then = value_add.spent(evidence, earlier, opened_at, spend_then) if opened_at else ZERO
    given, paid_then = line.end_value_add_spent or ZERO, spend_then - given_then
    spent = None if line.end_spend is None else line.end_spend - given - paid_then
    before_opening = ZERO
    opens_here = opened_at and (
        opened_at >= line.starts_at or line.start_basis == Basis.NOT_INCLUDED
    )
    if opens_here and spent is not None and line.spent is not None:
        before_opening = line.spent - spent
    if not evidence.has_entries:
        return Position({}, spent, None, before_opening, charged=charged)

    since = entries[len(earlier) :]
    added, removed = added_and_removed(since)
    deposit_then = evidence.deposit(earlier)
    granted, used = value_add.granted(since), given - given_then
    if evidence.reported:
        used = max(used, value_add.reported(evidence, line.ends_at))
    moved: dict[str, Decimal] = {
        Move.OPENING: ZERO if deposit_then is None else deposit_then - paid_then,
        Move.ADDED: added,
        Move.REMOVED: removed,
        Move.VALUE_ADD: granted,
        # What was granted before the books opened is not in them, and cannot leave them.
        Move.VALUE_ADD_SPENT: max(min(used, granted), ZERO),
    }
    if evidence.leftovers:
        settled = settling.settled(evidence, period.month, entries, line.end_settled)
        moved[Move.REMOVED] -= settled.removed_since
        moved |= {kind: settled.by_kind[kind] for kind in (Move.REFUNDED, Move.WRITTEN_OFF)}
    at_stake = ZERO
    if line.end_spend is not None and (granted or value_add.granted(earlier)):
        at_stake = value_add.in_question(evidence, entries, line.ends_at, line.end_spend)
        if opened_at:
            at_stake -= value_add.in_question(evidence, earlier, opened_at, spend_then)
    funds_now = line.closing if line.capped else ZERO
    return Position(moved, spent, funds_now, before_opening, abs(at_stake), charged)


def _opening(evidence: Evidence, line: Line) -> tuple[datetime | None, Decimal]:
    """When its books open, and its spend then. None if they hold its whole life."""
    if evidence.opening:
        return evidence.opening.at, evidence.opening.spent
    if evidence.is_younger_than_portal:
        return None, ZERO
    if evidence.first is None:
        return line.ends_at, ZERO
    return evidence.first_sight(evidence.first), evidence.first.spent
