"""One balance's line for one month. Nothing here reads the database.

Each end of a month is a position: the deposit by history and the spend to date. A position
depends only on its own moment, or is taken from a closed month, so each opening is the previous
closing. The movements in between are added up separately.
"""

from collections.abc import Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple

from balances.mirror.balances import CLOCK_SKEW
from balances.models import EntryType, HistoryEntry
from balances.models.history import FUNDS_TYPES

from . import bulk, labels, months, settling, value_add
from .estimates import ZERO, Spend, spend_at
from .evidence import Evidence, Period, counting
from .models import EXCEPTIONS, Basis, Line, Note
from .models.reading import TOLD

__all__ = ["DEPOSIT_TYPES", "ZERO", "Evidence", "Period", "Spend", "belongs", "line_for"]

DEPOSIT_TYPES = (EntryType.CREATED, *FUNDS_TYPES)
_GUESSED = (Basis.ESTIMATED, Basis.UNREAD)
_DEFAULTS = bulk.defaults(Line)


class _Aside(NamedTuple):
    """To date, what makes the funds in the books differ from the deposit less the spend."""

    value_add_spent: Decimal = ZERO
    settled: Decimal = ZERO


_NOTHING_ASIDE = _Aside()


def line_for(evidence: Evidence, period: Period) -> Line | None:
    """None if the balance did not exist yet, or the month has not begun where its account is."""
    balance, previous, account = evidence.balance, evidence.previous, evidence.balance.account
    starts_at, ends_at = months.bounds(period.month, account.zone)
    starts_at = previous.ends_at if previous else starts_at
    if starts_at > period.now or (evidence.created_at and evidence.created_at >= ends_at):
        return None
    whose = {"balance_id": balance.id, "account_id": account.id, "account_name": account.name}
    line = bulk.make(Line, _DEFAULTS | whose, account=account)
    line.currency, line.notes = balance.currency, []
    line.starts_at, line.ends_at = starts_at, ends_at
    line.name, line.po_number, line.billed_by = labels.held_at(evidence, ends_at)
    line.terms = period.terms.of(line.billed_by, account.id).terms
    start, end = _open(line, evidence, period), _close(line, evidence, period)
    line.value_add_spent = (end.value_add_spent - start.value_add_spent) or None
    line.settled = (end.settled - start.settled) or None
    if line.start_spend is not None and line.end_spend is not None:
        line.spent = line.end_spend - line.start_spend - (line.value_add_spent or ZERO)
    if evidence.has_entries:
        _move(line, _belonging(evidence.entries, line, period), start)
    if balance.history_loaded:
        _tie(line, evidence, period)
    else:
        line.notes.append(Note.NO_HISTORY if evidence.history_may_come else Note.HISTORY_LOST)
    _remark(line, evidence, period)
    return line


def belongs(entry: HistoryEntry, line: Line, period: Period) -> bool:
    """Whether the entry counts at the end of the line's month and did not at its start."""
    return bool(_belonging([entry], line, period))


def added_and_removed(entries: Sequence[HistoryEntry]) -> tuple[Decimal, Decimal]:
    added = removed = ZERO
    for entry in entries:
        if (amount := entry.amount) and entry.type in DEPOSIT_TYPES:
            if amount > 0:
                added += amount
            else:
                removed -= amount
    return added, removed


def _belonging(entries: Sequence[HistoryEntry], line: Line, period: Period) -> list[HistoryEntry]:
    at_end = counting(entries, line.ends_at, period.last_entry_at_end)
    if line.start_basis == Basis.NOT_INCLUDED:
        return at_end
    starts_at, last = line.starts_at, _last_entry_at_start(line, period)
    return [e for e in at_end if e.at >= starts_at or (last is not None and e.id > last)]


def _last_entry_at_start(line: Line, period: Period) -> int | None:
    afresh = line.start_basis == Basis.FIRST_SEEN or Note.HISTORY_FOUND in line.notes
    return period.last_entry_at_end if afresh else period.last_entry_at_start


def _open(line: Line, evidence: Evidence, period: Period) -> _Aside:
    previous, first = evidence.previous, evidence.first
    if previous and Note.HISTORY_LOST in previous.notes and evidence.balance.history_loaded:
        line.notes.append(Note.HISTORY_FOUND)
    is_new = evidence.created_at is not None and evidence.created_at >= line.starts_at
    if previous and previous.end_spend is not None:
        spend = Spend(previous.end_spend, previous.end_basis, previous.end_read_at, previous.doubt)
    elif period.follows_closed and not (previous or is_new):
        line.notes.append(Note.FIRST)
        spend = Spend(ZERO, Basis.NOT_INCLUDED)
    else:
        spend = spend_at(evidence, period.month, line.starts_at, period.now)
    if spend.amount is None and first and line.starts_at <= first.at < line.ends_at:
        line.notes.append(Note.OPENED)
        line.starts_at = max(evidence.first_sight(first), line.starts_at)
        spend = Spend(first.spent, Basis.FIRST_SEEN, first.at)
    line.start_spend, line.start_basis, line.start_read_at = spend[:3]
    if spend.doubt:
        line.notes.append(Note.ABSORBS)

    if previous and previous.end_spend is not None and previous.value_add is not None:
        line.opening, line.start_deposit = previous.closing, previous.end_deposit
        return _Aside(previous.end_value_add_spent or ZERO, previous.end_settled or ZERO)
    earlier = evidence.until(line.starts_at, _last_entry_at_start(line, period))
    if spend.basis == Basis.NOT_INCLUDED:
        earlier = []
    line.start_deposit, line.opening, aside = _position(
        evidence, months.shift(period.month, -1), line.starts_at, earlier, spend.amount
    )
    return aside


def _close(line: Line, evidence: Evidence, period: Period) -> _Aside:
    spend = spend_at(evidence, months.shift(period.month, 1), line.ends_at, period.now)
    line.end_spend, line.end_basis, line.end_read_at, line.doubt = spend
    entries = evidence.until(line.ends_at, period.last_entry_at_end)
    line.end_deposit, line.closing, aside = _position(
        evidence, period.month, line.ends_at, entries, spend.amount
    )
    line.end_value_add_spent = aside.value_add_spent or None
    line.end_settled = aside.settled or None
    return aside


def _position(
    evidence: Evidence,
    month: date,
    moment: datetime,
    entries: Sequence[HistoryEntry],
    spend: Decimal | None,
) -> tuple[Decimal | None, Decimal | None, _Aside]:
    """The deposit and the funds at the moment at which this month ends."""
    deposit = evidence.deposit(entries)
    if spend is None or not evidence.has_entries:
        return deposit, None, _NOTHING_ASIDE
    given = value_add.spent(evidence, entries, moment, spend)
    aside = _Aside(given) if given else _NOTHING_ASIDE
    if deposit is None:
        return None, None, aside
    funds = deposit - spend + given
    if not evidence.leftovers:
        return deposit, funds, aside
    settled = settling.settled(evidence, month, entries, funds).in_books_only
    return deposit, funds - settled, _Aside(given, settled)


def _move(line: Line, entries: Sequence[HistoryEntry], start: _Aside) -> None:
    types = {entry.type for entry in entries}
    if entries and entries[0].at < line.starts_at and Note.FIRST not in line.notes:
        line.notes.append(Note.LATE)
    if EntryType.CAPPED in types:
        line.notes.append(Note.CAPPED)
    if EntryType.UNCAPPED in types:
        line.notes.append(Note.UNCAPPED)
    line.value_add = value_add.granted(entries)
    added, removed = added_and_removed(entries)
    was_capped = line.start_deposit is not None
    if not (was_capped or line.capped or added or removed):
        return
    line.added, line.removed = added, removed
    # A cap replaces the deposit instead of adding to it.
    capping = (line.end_deposit or 0) - (line.start_deposit or 0) - added + removed
    line.removed += line.settled or ZERO
    if was_capped == line.capped:
        line.capping = capping
    elif line.start_spend is not None:
        # Criteo counts all earlier spend against a cap, so only the rest of it is funds.
        paid = line.start_spend - start.value_add_spent
        line.capping = capping + (paid if was_capped else -paid)


def _tie(line: Line, evidence: Evidence, period: Period) -> None:
    """Compare history with the deposit seen at the month's end, or else with today's."""
    cutoff = evidence.cutoffs.get(months.shift(period.month, 1))
    # One that stands where nothing was read knows the spend alone.
    if cutoff and not (cutoff.basis in TOLD and cutoff.taken_at == line.ends_at):
        reported = cutoff.deposited
        # An entry close to the reading may be on either side of it.
        earliest = len(evidence.until(cutoff.taken_at - CLOCK_SKEW))
        latest = len(evidence.until(cutoff.taken_at + CLOCK_SKEW))
    else:
        reported = evidence.balance.deposited
        earliest = latest = len(evidence.entries)
    possible = [evidence.deposit(evidence.entries[:n]) for n in range(earliest, latest + 1)]
    if reported in possible:
        line.difference = ZERO
        return
    line.difference = (reported or ZERO) - (possible[-1] or ZERO)
    behind = evidence.balance.history_awaited_since and evidence.history_may_come
    accepted = evidence.previous and evidence.previous.difference == line.difference != 0
    line.notes.append(Note.HISTORY_BEHIND if behind and not accepted else Note.DIFFERENCE)


def _remark(line: Line, evidence: Evidence, period: Period) -> None:
    balance, previous = evidence.balance, evidence.previous
    if balance.end_date and line.closing is not None:
        first_day_after = min(line.ends_at, period.now).astimezone(balance.account.zone).date()
        if balance.end_date < first_day_after:
            line.left_on_ended = max(line.closing, ZERO)
    gone = line.end_basis == Basis.LAST_SEEN or bool(
        balance.gone_at and line.end_basis in TOLD and balance.gone_at < line.ends_at
    )
    was_over = (balance.end_date is not None and balance.end_date < period.month) or (
        gone and line.start_basis == Basis.LAST_SEEN
    )
    line.dormant = was_over and _is_blank(line)
    line.notes += _remarks(line, evidence, gone=gone)
    if previous and line.has_exception and _exceptions(line) <= _accepted(line, previous):
        line.notes.append(Note.ACCEPTED)


def _is_blank(line: Line) -> bool:
    figures = (line.opening, line.added, line.removed, line.capping, line.spent, line.closing)
    moved = any(figures) or line.value_add or line.value_add_spent
    noted = [note for note in line.notes if note != Note.OPENED]
    return not (moved or noted or line.unknown)


def _remarks(line: Line, evidence: Evidence, *, gone: bool) -> Iterator[Note]:
    if line.start_spend is None:
        yield Note.NO_START
    if line.end_spend is None:
        yield Note.NO_END
    if line.end_basis in _GUESSED:
        if line.doubt != 0:
            yield Note.ESTIMATED
    elif line.doubt:
        yield Note.FAR_READING
    if line.end_basis in TOLD:
        yield Note.ENTERED if line.end_basis == Basis.ENTERED else Note.REPORTED
    if gone:
        yield Note.GONE
        retired_at = line.account.retired_at
        if retired_at and retired_at == evidence.balance.gone_at:
            yield Note.RETIRED
    yield from _remarks_on_figures(line)
    if evidence.previous and evidence.previous.billed_by != line.billed_by:
        yield Note.REBILLED


def _remarks_on_figures(line: Line) -> Iterator[Note]:
    if line.spent is not None and line.spent + (line.value_add_spent or ZERO) < ZERO:
        yield Note.SPEND_FELL
    if (line.closing or ZERO) < ZERO:
        yield Note.OVERSPENT
    if line.value_add_spent:
        yield Note.VALUE_ADD_SPENT
    if line.settled:
        yield Note.SETTLED


def _exceptions(line: Line) -> frozenset[Note]:
    return EXCEPTIONS.intersection(line.notes)


def _accepted(line: Line, previous: Line) -> set[Note]:
    """The exceptions with which the month before was closed, as far as nothing has changed."""
    accepted = set(_exceptions(previous))
    if Note.NO_END in accepted:
        accepted.add(Note.NO_START)
    if line.difference != previous.difference:
        accepted.discard(Note.DIFFERENCE)
    if line.end_basis != Basis.UNREAD or line.end_spend != previous.end_spend:
        accepted.discard(Note.ESTIMATED)
    return accepted
