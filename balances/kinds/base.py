"""What the kinds of change to an existing balance share."""

from abc import ABC
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from django.urls import reverse

from balances.mirror import reading
from balances.models import Balance
from finance_portal.changes.kind import Kind, P, S, Shown
from finance_portal.changes.models import Change
from finance_portal.core import mirrored, money, text
from finance_portal.core.errors import PortalError
from finance_portal.criteo.client import Criteo

LONGEST = {"name": 255, "po_number": 32, "memo": 250}
# A space and the change's reference end the memo.
LONGEST_REFERENCED_MEMO = LONGEST["memo"] - 14


def _amount(value: Any, currency: str) -> str:
    return "Uncapped" if value is None else money.display(Decimal(value), currency)


def _day(value: Any, currency: str) -> str:
    return text.day(date.fromisoformat(value)) if value else "None"


SHOWN = {
    "name": Shown("Name"),
    "deposited": Shown("Deposited", _amount, moves=True),
    "remaining": Shown("Remaining", _amount, moves=True),
    "start_date": Shown("Start date", _day),
    "end_date": Shown("End date", _day),
    "spend_type": Shown("Spend type", lambda value, currency: text.words(value)),
    "po_number": Shown("PO number"),
    "memo": Shown("Memo"),
}


class BalanceKind(Kind[P, S], ABC):
    def target(self, change: Change) -> str:
        return target_of(change.subject_id)

    def url(self, change: Change) -> str:
        return reverse("balances:detail", args=[change.subject_id])

    def versions(self, changes: Sequence[Change]) -> Mapping[str, object]:
        return balance_versions(changes)

    def look(self, criteo: Criteo, changes: Sequence[Change]) -> None:
        for change in changes:
            reading.read_balance(criteo, change.account, change.subject_id, change)


def target_of(balance_id: str) -> str:
    return f"balance:{balance_id}"


def balances_by_target(changes: Sequence[Change]) -> dict[str, Balance]:
    """Rights are checked on a change's account, so a balance of another account is left out."""
    found = Balance.objects.in_bulk({change.subject_id for change in changes})
    strangers = {
        c.subject_id
        for c in changes
        if (b := found.get(c.subject_id)) and b.account_id != c.account_id
    }
    return {target_of(key): balance for key, balance in found.items() if key not in strangers}


def balance_versions(changes: Sequence[Change]) -> Mapping[str, object]:
    return mirrored.versions(Balance.objects.filter(account__in={c.account_id for c in changes}))


def names_by_account(changes: Sequence[Change]) -> dict[str, set[str]]:
    names: dict[str, set[str]] = defaultdict(set)
    listed = Balance.objects.filter(account__in={c.account_id for c in changes}, gone_at=None)
    for account_id, name in listed.values_list("account_id", "name"):
        names[account_id].add(name)
    return names


def check_text(field: str, value: str, longest: int | None = None) -> None:
    label, longest = SHOWN[field].label, longest or LONGEST[field]
    if text.storable(value) != value:
        raise PortalError(f"{label} holds a character that cannot be stored.", field=field)
    # Criteo's platform counts UTF-16 units, so an emoji is two.
    if (length := len(value.encode("utf-16-le")) // 2) > longest:
        raise PortalError(f"{label} can have {longest} characters; this has {length}.", field=field)


def check_name(name: str, taken: set[str]) -> None:
    if not name.strip():
        raise PortalError("A balance needs a name.", field="name")
    check_text("name", name)
    if name in taken:
        raise PortalError("This account already has a balance of this name.", field="name")


def check_dates(start: date, end: date | None) -> None:
    if end and end < start:
        raise PortalError(f"The end date is before the start, {text.day(start)}.", field="end_date")


def with_reference(memo: str, change: Change) -> str:
    return f"{memo} {change.reference}".lstrip()
