"""What was released."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.db.models import Count, Q, QuerySet, Sum

from finance_portal.accounts.access import limit_of, visible
from finance_portal.core.people import Person, Role

from ..models import Covered, Release, ReleasedLine


class CurrencyTotal(NamedTuple):
    currency: str
    lines: int
    debits: Decimal
    credits: Decimal

    @property
    def net(self) -> Decimal:
        return self.debits + self.credits


def may_release(user: Person) -> bool:
    return user.has_role(Role.APPROVER) and limit_of(user) is None


def releases() -> QuerySet[Release]:
    """Oldest first, without the records of billing by hand."""
    return Release.objects.filter(by_hand=False).order_by("pk")


def released_lines(user: Person | None = None) -> QuerySet[ReleasedLine]:
    """The lines to invoice. `month` is that of the spend, and `release__month` that of the run."""
    return visible(ReleasedLine.objects.filter(release__by_hand=False), user).order_by("pk")


def billed_lines(month: date) -> QuerySet[ReleasedLine]:
    """All that was billed of the month's spend, here or by hand."""
    return ReleasedLine.objects.filter(month=month, release__withdrawal=None).order_by("pk")


def coverings() -> QuerySet[Covered]:
    """A month is billed once it has one."""
    return Covered.objects.filter(release__withdrawal=None).order_by("pk")


def history(month: date) -> QuerySet[Release]:
    """The releases and records that touched the month, or were made under its name."""
    touching = Covered.objects.filter(month=month).values("release")
    found = Release.objects.filter(Q(month=month) | Q(number__in=touching))
    return found.select_related("by", "withdrawal__by").order_by("pk")


def totals(lines: QuerySet[ReleasedLine]) -> list[CurrencyTotal]:
    sums = (
        lines.order_by("currency")
        .values_list("currency")
        .annotate(
            lines=Count("*"),
            debits=Sum("amount", filter=Q(amount__gt=0), default=0),
            credits=Sum("amount", filter=Q(amount__lt=0), default=0),
        )
    )
    return [CurrencyTotal(*each) for each in sums]
