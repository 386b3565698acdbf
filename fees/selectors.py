from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple
from uuid import UUID, uuid4

from django.db.models import QuerySet

from finance_portal.accounts.access import visible
from finance_portal.changes.models import OPEN, Change
from finance_portal.users.models import User

from . import values
from .models import AccountFees


def fees(user: User | None) -> QuerySet[AccountFees]:
    return visible(AccountFees.objects.select_related("account"), user)


def fee_rows(user: User | None) -> QuerySet[AccountFees]:
    """With only what `fees/rows.jinja` shows."""
    return fees(user).only("account__name", "gone_at", *values.SHOWN)


class Switch(NamedTuple):
    name: str
    label: str
    on: bool | None
    # One-time, so that a double click makes one change.
    key: UUID


@dataclass(frozen=True)
class Row:
    fees: AccountFees
    # The change to tell of: one that is still open, or the one just made.
    change: Change | None

    @property
    def switches(self) -> list[Switch]:
        return [
            Switch(name, values.SHOWN[name].label, getattr(self.fees, name), uuid4())
            for name in values.SWITCHES
        ]


def rows(found: Sequence[AccountFees]) -> list[Row]:
    waiting = Change.objects.filter(
        target__in=[values.target_of(f.pk) for f in found], state__in=OPEN
    )
    shown = waiting.only("account", "reference", "state", "needs_person", "note")
    first = {change.account_id: change for change in shown.order_by("-pk")}
    return [Row(each, first.get(each.pk)) for each in found]
