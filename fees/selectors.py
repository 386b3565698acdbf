from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple
from uuid import UUID, uuid4

from django.db.models import QuerySet
from django.urls import reverse

from finance_portal.accounts.access import visible
from finance_portal.changes.models import OPEN, Change
from finance_portal.users.models import User

from . import values
from .models import AccountFees


def fees(user: User | None) -> QuerySet[AccountFees]:
    return visible(AccountFees.objects.select_related("account"), user)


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

    @cached_property
    def switch_url(self) -> str:
        return reverse("fees:switch", args=[self.fees.pk])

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
    first = {change.account_id: change for change in waiting.order_by("-pk")}
    return [Row(each, first.get(each.pk)) for each in found]
