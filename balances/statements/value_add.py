"""How much of a balance's spend to date was paid for by value add, and so is no revenue."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from decimal import Decimal

from balances.models import EntryType, HistoryEntry
from finance_portal.core import money

from .evidence import Evidence

ZERO = Decimal(0)
_GRANT = EntryType.VALUE_ADD.value


def granted(entries: Sequence[HistoryEntry]) -> Decimal:
    total = ZERO
    for entry in entries:
        if entry.type == _GRANT:
            total += entry.amount or ZERO
    return total


def reported(evidence: Evidence, moment: datetime) -> Decimal:
    """What billing reports show of it, whether or not Criteo's spend includes it."""
    return sum((each.value_add for each in evidence.reported if each.ends_at <= moment), ZERO)


def spent(
    evidence: Evidence, entries: Sequence[HistoryEntry], moment: datetime, spend: Decimal | None
) -> Decimal:
    """`entries` and `spend` are those up to the moment."""
    if spend is None or (total := granted(entries)) <= 0:
        return ZERO
    deposit = evidence.deposit(entries)
    found = [ZERO if deposit is None else _past(evidence, entries, deposit, spend)]
    # A later deposit does not pay for what value add has paid for.
    for seen in evidence.overspends:
        if seen.at < moment and seen.deposited is not None and seen.deposited != deposit:
            earlier = [entry for entry in entries if entry.at < seen.at]
            found.append(
                min(_past(evidence, earlier, seen.deposited, seen.spent), granted(earlier))
            )
    if evidence.value_add_in_spend:
        drawn = _one_for_one(evidence, entries, moment, spend)
        found.append(round(drawn, money.precision(evidence.balance.currency)))
    return max(min(max(found), total, spend), ZERO)


def in_question(
    evidence: Evidence, entries: Sequence[HistoryEntry], moment: datetime, spend: Decimal
) -> Decimal:
    """How much more of it there is if Criteo's spend includes value add than if it does not."""
    included, apart = (
        spent(replace(evidence, value_add_in_spend=way), entries, moment, spend)
        for way in (True, False)
    )
    return included - apart


def _past(
    evidence: Evidence, entries: Sequence[HistoryEntry], deposit: Decimal, spend: Decimal
) -> Decimal:
    """The spend past the deposit, but for what funds had paid for before they were removed."""
    paid = [deposit]
    for index, entry in enumerate(entries):
        if entry.type == EntryType.REMOVED and (before := evidence.deposit(entries[:index])):
            paid.append(min(evidence.spend_at_entries.get(entry.id, spend), before))
    return spend - max(paid)


def _one_for_one(
    evidence: Evidence, entries: Sequence[HistoryEntry], moment: datetime, spend: Decimal
) -> Decimal:
    """Half of the spend after a grant, except in months for which a report has the figure."""
    known = [each for each in evidence.reported if each.ends_at <= moment]
    grants = [entry for entry in entries if entry.type == _GRANT]
    starts = [min(evidence.spend_at_entries.get(grant.id, ZERO), spend) for grant in grants]
    drawn = available = ZERO
    for grant, start, end in zip(grants, starts, [*starts[1:], spend], strict=True):
        available += grant.amount or ZERO
        guessed = end - start
        for month in known:
            guessed -= max(min(end, month.end_spend) - max(start, month.start_spend), ZERO)
            if start < min(month.end_spend, spend) <= end:
                drawn += month.value_add
        drawn = min(drawn + guessed / 2, available)
    return drawn
