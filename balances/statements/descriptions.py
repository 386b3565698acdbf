"""What balances were at a month's end, without the cost of working out their lines."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from datetime import date, datetime
from typing import Any, NamedTuple

from balances.models import Balance, EntryType, HistoryEntry
from balances.models.history import DESCRIBING_TYPES
from finance_portal.accounts.models import Account

from . import bulk, labels, months
from .evidence import Evidence
from .models import Closing, Relabelling
from .terms import Agreed

SWITCHES = (EntryType.CAPPED, EntryType.UNCAPPED)
_FROZEN = ("balance_id", "name", "po_number", "billed_by", "terms", "end_deposit")
_MIRRORED = ("id", "account_id", "name", "po_number", "billing", "retailer_id", "deposited")


class Description(NamedTuple):
    name: str
    po_number: str
    billed_by: str
    terms: str
    capped: bool


class Describer:
    def __init__(self, month: date) -> None:
        self._month, self.agreed = month, Agreed.in_month(month)
        self._closing = Closing.objects.in_force().filter(month=month).first()

    def describe(self, ids: Collection[str]) -> dict[str, Description]:
        """Of those that the portal knows."""
        found = {}
        if self._closing:
            frozen = bulk.read(self._closing.lines.filter(balance__in=ids), *_FROZEN)
            for key, name, po_number, billed_by, terms, deposit in frozen:
                found[key] = Description(name, po_number, billed_by, terms, deposit is not None)
        return found | dict(self._afresh([key for key in ids if key not in found]))

    def _afresh(self, ids: Sequence[str]) -> Iterator[tuple[str, Description]]:
        rows = list(bulk.read(Balance.objects.filter(pk__in=ids), *_MIRRORED))
        accounts = Account.objects.in_bulk({row.account_id for row in rows})
        history = HistoryEntry.objects.filter(balance__in=ids, type__in=DESCRIBING_TYPES)
        entries, relabellings = defaultdict[str, list[Any]](list), _relabellings(ids)
        columns = ("balance_id", "at", "type", "previous", "current")
        for entry in bulk.read(history.order_by("at", "pk"), *columns):
            entries[entry.balance_id].append(entry)
        for row in rows:
            balance, its = bulk.make(Balance, row._asdict()), entries[row.id]
            _, end = months.bounds(self._month, accounts[row.account_id].zone)
            evidence = Evidence(balance, (), {}, None, None, history_may_come=False, edits=its)
            evidence.relabellings = relabellings[row.id]
            name, po_number, billed_by = labels.held_at(evidence, end)
            later = [each.type for each in its if each.type in SWITCHES and each.at >= end]
            capped = later[0] == EntryType.UNCAPPED if later else balance.capped
            terms = self.agreed.of(billed_by, row.account_id).terms
            yield row.id, Description(name, po_number, billed_by, terms, capped)


def next_po_numbers(ids: Sequence[str], month: date, until: datetime | None) -> dict[str, str]:
    """For balances that ended the month without a PO number: the first that they got since."""
    found = {}
    relabellings = _relabellings(ids)
    for balance, end in _with_ends(relabellings, month):
        its = relabellings[balance.pk]
        numbers = [*(each.po_number for each in its[1:]), balance.po_number]
        for former, number in zip(its, numbers, strict=True):
            if number and end <= former.until <= (until or former.until):
                found[balance.pk] = number
                break
    return found


def rebilled_since(billers: Mapping[str, str], month: date) -> set[str]:
    """Of balances with these billers at the month's end, those that have had another since."""
    found = set()
    relabellings = _relabellings(list(billers))
    for balance, end in _with_ends(relabellings, month):
        since = [each.billed_by for each in relabellings[balance.pk] if each.until >= end]
        if {*since, balance.billed_by} != {billers[balance.pk]}:
            found.add(balance.pk)
    return found


def _with_ends(ids: Iterable[str], month: date) -> Iterator[tuple[Balance, datetime]]:
    for balance in Balance.objects.filter(pk__in=list(ids)).select_related("account"):
        yield balance, months.bounds(month, balance.account.zone)[1]


def _relabellings(ids: Sequence[str]) -> dict[str, list[Relabelling]]:
    found = defaultdict(list)
    for each in Relabelling.objects.filter(balance__in=ids).order_by("pk"):
        found[each.balance_id].append(each)
    return found
