"""Closing and reopening a month."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, timedelta
from itertools import islice

from django.db.models import Max, Q
from django.utils import timezone

from balances.models import Balance, HistoryEntry
from finance_portal.accounts import access
from finance_portal.accounts.models import Account
from finance_portal.audit import log
from finance_portal.core import money
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import count, storable
from finance_portal.users.models import Role, User

from . import drafts, months, selectors, totals
from .lines import BALANCES_AT_ONCE, Statement, unreadable_histories
from .models import Closing, Line, Reading, Subtotal
from .readings import TOLERANCE

ABANDONED_AFTER = timedelta(days=1)


class CannotClose(PortalError):
    pass


class CannotReopen(PortalError):
    pass


def close_month(*, actor: User, month: date, accept_exceptions: int = 0) -> Closing:
    """Freeze the month, unless it has more lines with exceptions than the actor accepts.

    The lines are written in small transactions, so that money can move meanwhile. They count
    from the last one, which checks everything again.
    """
    with _refusal_audited("statement.close_refused", actor, month):
        with writing():
            _check_closing(actor, month)
            last_entry_id = HistoryEntry.objects.aggregate(last=Max("pk"))["last"] or 0
            statement = Statement(month)
            closing = Closing.objects.create(
                month=month, closed_by=actor, last_entry_id=last_entry_id
            )
        try:
            _freeze(statement, closing)
            with writing():
                _check_closing(actor, month)
                if Statement(month).previous != statement.previous:
                    raise CannotClose("The month before was reopened meanwhile. Try again.")
                sums = totals.grand_totals(closing.subtotals.all(), ["currency"])
                _check_exceptions(sums, accept_exceptions)
                closing.closed_at = timezone.now()
                closing.save(update_fields=["closed_at"])
                drafts.forget()
                log.record(
                    "statement.closed", actor=actor, subject=str(closing), after=_audited(sums)
                )
        except PortalError:
            with writing():
                closing.delete()
            raise
    return closing


def reopen_month(*, actor: User, month: date, reason: str) -> None:
    with _refusal_audited("statement.reopen_refused", actor, month), writing():
        require_closer(actor)
        if why_not := why_not_reopen(month):
            raise CannotReopen(why_not)
        if not (reason := storable(reason).strip()):
            raise CannotReopen("Say why the month is reopened.", field="reason")
        closing = Closing.objects.in_force().get(month=month)
        closing.reopened_at, closing.reopened_by, closing.reason = timezone.now(), actor, reason
        closing.save()
        drafts.forget()
        before = _audited(totals.grand_totals(closing.subtotals.all(), ["currency"]))
        log.record(
            "statement.reopened", actor=actor, subject=str(closing), before=before, note=reason
        )


def require_closer(actor: User) -> None:
    actor = access.afresh(actor)
    access.require(actor, Role.APPROVER)
    if not selectors.may_close(actor):
        raise NotAllowed(
            f"A month is closed and reopened for every account, and {actor} sees only some."
        )


def why_not_close(month: date) -> str:
    name, due = months.name(month), selectors.next_to_close()
    if Closing.objects.in_force().filter(month=month).exists():
        return f"{name} is closed already."
    if due is None or month < due:
        return f"{name} is before the portal's first month, so it cannot be closed."
    now, ends_at = timezone.now(), selectors.ends_at(month)
    if now < ends_at:
        return f"{name} has not ended in every account's time zone."
    if month > due:
        return f"Months close in order. Close {months.name(due)} first."
    read = Reading.objects.filter(month=months.shift(month, 1)).values("account")
    unread = Account.objects.filter(gone_at=None).exclude(pk__in=read)
    if now < ends_at + TOLERANCE and (number := unread.count()):
        return f"Spend at the end of {name} has yet to be read for {count(number, 'account')}."
    existed = Q(created_at__lt=ends_at) | Q(created_at=None)
    lacking = Balance.objects.filter(existed, history_loaded=False, gone_at=None)
    lacking = lacking.exclude(pk__in=unreadable_histories().values("key"))
    if first := lacking.select_related("account").first():
        return (
            f"Criteo's history has not been loaded yet for {count(lacking.count(), 'balance')}, "
            f"such as {first} of {first.account}."
        )
    return ""


def why_not_reopen(month: date) -> str:
    latest = Closing.objects.in_force().last()
    if latest is None or not Closing.objects.in_force().filter(month=month).exists():
        return f"{months.name(month)} is not closed."
    return "" if latest.month == month else f"Later months build on it. Reopen {latest} first."


def forget_abandoned() -> None:
    """Remove what a process left behind when it died while closing."""
    abandoned = Closing.objects.filter(
        closed_at=None, began_at__lt=timezone.now() - ABANDONED_AFTER
    )
    if abandoned.exists():
        with writing():
            abandoned.delete()


@contextmanager
def _refusal_audited(action: str, actor: User, month: date) -> Iterator[None]:
    try:
        yield
    except PortalError as error:
        refused = log.Outcome.REFUSED
        log.record(
            action, actor=actor, subject=months.name(month), outcome=refused, note=str(error)
        )
        raise


def _check_closing(actor: User, month: date) -> None:
    require_closer(actor)
    if why_not := why_not_close(month):
        raise CannotClose(why_not)


def _check_exceptions(sums: list[Subtotal], accepted: int) -> None:
    if waiting := sum(each.waiting for each in sums):
        raise CannotClose(
            f"Criteo's history has not caught up with {count(waiting, 'balance')}. "
            "Try again in a few minutes."
        )
    if (exceptions := sum(each.exceptions for each in sums)) > accepted:
        raise CannotClose(
            f"The month has {count(exceptions, 'balance')} with an exception. "
            "Review and accept them to close it."
        )


def _freeze(statement: Statement, closing: Closing) -> None:
    def saved() -> Iterator[Line]:
        lines = statement.lines_to_freeze(closing)
        while batch := list(islice(lines, BALANCES_AT_ONCE)):
            with writing():
                Line.objects.bulk_create(batch)
            yield from (line for line in batch if not line.dormant)

    subtotals = list(totals.subtotals(closing.month, saved()))
    for subtotal in subtotals:
        subtotal.frozen_by = closing
    with writing():
        Subtotal.objects.bulk_create(subtotals, batch_size=500)


def _audited(sums: list[Subtotal]) -> dict[str, str]:
    closings = {
        f"Closing, {each.currency}": money.display(each.closing, each.currency)
        for each in sums
        if each.closing is not None
    }
    return closings | {
        "Balances": str(sum(each.balances for each in sums)),
        "With an exception": str(sum(each.exceptions for each in sums)),
    }
