"""What the books take from Criteo's billing report. Billing hands it down; nothing here asks."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from operator import attrgetter
from typing import NamedTuple

from finance_portal.audit import log
from finance_portal.core import money
from finance_portal.core.db import writing

from . import bulk, corrections, drafts, gathering, months
from .models import Basis, Cutoff, Line, Reported

CUTOFFS_AT_ONCE = 100
_COMPARED = [field.attname for field in Reported._meta.concrete_fields if not field.primary_key]


class Bounds(NamedTuple):
    least: Decimal
    most: Decimal | None  # None for an uncapped balance that has not been read since.

    def hold(self, spend: Decimal, slack: Decimal = Decimal(0)) -> bool:
        return self.least - slack <= spend and (self.most is None or spend <= self.most + slack)


def bounds(lines: Iterable[Line]) -> dict[str, Bounds]:
    """For each line whose end was not read at midnight: between what its spend must lie."""
    turns: dict[object, list[Line]] = {}
    for line in lines:
        if line.estimated or line.end_basis == Basis.REPORTED:
            turns.setdefault(line.ends_at, []).append(line)
    found = {}
    for these in turns.values():
        seen = gathering.either_side([line.balance_id for line in these], these[0].ends_at)
        for key, (before, after) in seen.items():
            least = before.spent if before else Decimal(0)
            if after:
                found[key] = Bounds(*sorted((least, after.spent)))
            elif before:
                deposit = before.deposited
                found[key] = Bounds(least, None if deposit is None else max(deposit, least))
    return found


def replace_cutoffs(month: date, ends: Sequence[tuple[Line, Decimal | None]]) -> None:
    """Each line with its spend to date by the report, or None to go back to an estimate.

    It leaves a closed month alone, and so an approver's own figure.
    """
    label = f"Spend to the end of {months.name(month)}"
    for start in range(0, len(ends), CUTOFFS_AT_ONCE):
        with writing():
            if corrections.why_not_correct(month):
                return
            batch, entries = ends[start : start + CUTOFFS_AT_ONCE], []
            stored = Cutoff.objects.filter(
                balance__in=[line.balance_id for line, _ in batch], month=months.shift(month, 1)
            )
            entered = set(stored.filter(basis=Basis.ENTERED).values_list("balance", flat=True))
            for line, spent in batch:
                if line.balance_id in entered:
                    continue
                if spent is None:
                    stored.filter(balance=line.balance_id).delete()
                else:
                    corrections.set_cutoff(
                        line=line, month=month, spent=spent, basis=Basis.REPORTED
                    )
                after = "An estimate" if spent is None else money.display(spent, line.currency)
                entries.append(
                    log.entry(
                        "statement.cutoff_from_report",
                        actor=None,
                        account_id=line.account_id,
                        subject=line.name,
                        subject_id=line.balance_id,
                        before={label: money.display(line.end_spend, line.currency)},
                        after={label: after},
                    )
                )
            log.append(entries)
            drafts.outdate()


def replace_figures(month: date, ids: Collection[str], figures: Mapping[str, Reported]) -> None:
    """Of these balances, only those in `figures` have any now. Call inside `writing()`."""
    stored = Reported.objects.filter(month=month, balance__in=ids)
    if set(stored.values_list(*_COMPARED)) != set(map(attrgetter(*_COMPARED), figures.values())):
        stored.delete()
        bulk.prepare(Reported, list(figures.values()))()
        drafts.outdate()
