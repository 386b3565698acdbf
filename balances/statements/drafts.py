"""The stored subtotals of open months, which keep a month's summary quick at any size."""

from datetime import date, timedelta

from django.db.models import QuerySet
from django.utils import timezone

from balances.models import Balance
from finance_portal.accounts.models import Account
from finance_portal.core.background import start_soon, stopping
from finance_portal.core.db import writing

from . import totals
from .lines import Statement
from .models import Closing, Draft, Subtotal

MOST_WHILE_WAITING = 1000
FRESH_FOR = timedelta(minutes=5)


def ask_for(*, month: date) -> Draft:
    """A small portal adds the month up at once. A large one has a worker do it."""
    if not Balance.objects.all()[MOST_WHILE_WAITING:].exists():
        return add_up(month=month)
    draft = Draft.objects.filter(month=month).first() or Draft(month=month)
    if not (draft.wanted or (draft.added_up_at and timezone.now() - draft.added_up_at < FRESH_FOR)):
        with writing():
            draft, _ = Draft.objects.update_or_create(month=month, defaults={"wanted": True})
            start_soon("statements.add_up")
    return draft


def add_up_wanted() -> None:
    for month in list(Draft.objects.filter(wanted=True).values_list("month", flat=True)):
        if not stopping.is_set():
            add_up(month=month)


def add_up(*, month: date) -> Draft:
    latest_closing, statement = Closing.objects.in_force().last(), Statement(month)
    fresh = list(totals.subtotals(month, statement.lines(Account.objects.all())))
    with writing():
        if Closing.objects.in_force().last() != latest_closing:
            return Draft.objects.update_or_create(month=month, defaults={"wanted": True})[0]
        stored = _drafts().filter(month=month).order_by("pk")
        if list(map(_values, stored)) != list(map(_values, fresh)):
            stored.delete()
            Subtotal.objects.bulk_create(fresh, batch_size=500)
        done = {"wanted": False, "added_up_at": statement.period.now}
        return Draft.objects.update_or_create(month=month, defaults=done)[0]


def forget() -> None:
    """Call inside `writing()` on closing or reopening, which moves entries between months."""
    _drafts().delete()
    Draft.objects.all().delete()


def _drafts() -> QuerySet[Subtotal]:
    return Subtotal.objects.filter(frozen_by=None)


def _values(subtotal: Subtotal) -> list[object]:
    names = ("account_id", "billed_by", "currency", *totals.SUMMED)
    return [getattr(subtotal, name) for name in names]
