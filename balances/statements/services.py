"""Closing and reopening a month."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, timedelta

from django.db.models import Max
from django.utils import timezone

from balances.models import HistoryEntry
from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core import money
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import count, storable
from finance_portal.users.models import Role, User

from . import drafts, events, freezing, months, selectors, totals
from .books.codes import Chart
from .lines import Statement
from .models import Closing, ClosingJob, Coding, Subtotal
from .readings import TOLERANCE

ABANDONED_AFTER = timedelta(days=1)
# An entry's number has room for two digits of it.
MOST_RUNS = 99


class CannotClose(PortalError):
    pass


class CannotReopen(PortalError):
    pass


def close_month(
    *,
    actor: User,
    month: date,
    accept_exceptions: int = 0,
    progress: freezing.Progress = lambda done: None,
) -> Closing:
    """Freeze and post the month, unless it has more lines with exceptions than the actor accepts.

    Lines and postings count from the last transaction, which checks everything again.
    """
    with refusal_audited("statement.close_refused", actor, month):
        with writing():
            check_closing(actor, month)
            statement, closings_before = Statement(month), _closings_so_far()
            closing = Closing.objects.create(
                month=month,
                run=selectors.next_run(month),
                closed_by=actor,
                last_entry_id=HistoryEntry.objects.aggregate(last=Max("pk"))["last"] or 0,
            )
        try:
            freezing.freeze(statement, closing, progress)
            sums = totals.grand_totals(closing.subtotals.all(), ["currency"])
            audited = _audited(sums)
            with writing():
                check_closing(actor, month)
                if _closings_so_far() != closings_before:
                    raise CannotClose("A month was reopened meanwhile. Close this one again.")
                _check_exceptions(sums, accept_exceptions)
                _complete(closing, audited)
        except Exception:
            # A commit that reported a failure may have gone through all the same.
            for unfinished in Closing.objects.filter(pk=closing.pk, closed_at=None):
                freezing.discard(unfinished)
            raise
    return closing


def reopen_month(*, actor: User, month: date, reason: str) -> None:
    with refusal_audited("statement.reopen_refused", actor, month), writing():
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
        events.tell_of(closing)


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
    if now < ends_at + TOLERANCE and (number := selectors.unread(month).count()):
        return f"Spend at the end of {name} has yet to be read for {count(number, 'account')}."
    if first := (lacking := selectors.lacking_history(month)).first():
        return (
            f"Criteo's history has not been loaded yet for {count(lacking.count(), 'balance')}, "
            f"such as {first} of {first.account}."
        )
    return ""


def why_not_reopen(month: date) -> str:
    latest = Closing.objects.in_force().last()
    if latest is None or not Closing.objects.in_force().filter(month=month).exists():
        return f"{months.name(month)} is not closed."
    if latest.month != month:
        return f"Later months build on it. Reopen {latest} first."
    if latest.run >= MOST_RUNS:
        return f"It has been closed {MOST_RUNS} times. Make the correction in the next month."
    return ""


def forget_abandoned() -> None:
    """Remove what a process left behind when it died while closing."""
    abandoned = Closing.objects.filter(
        closed_at=None, began_at__lt=timezone.now() - ABANDONED_AFTER
    )
    for closing in list(abandoned):
        freezing.discard(closing)


@contextmanager
def refusal_audited(action: str, actor: User, month: date) -> Iterator[None]:
    try:
        yield
    except PortalError as error:
        refused = log.Outcome.REFUSED
        log.record(
            action, actor=actor, subject=months.name(month), outcome=refused, note=str(error)
        )
        raise


def check_closing(actor: User, month: date) -> None:
    require_closer(actor)
    if why_not := why_not_close(month):
        raise CannotClose(why_not)


def _check_exceptions(sums: list[Subtotal], accepted: int) -> None:
    if waiting := sum(each.waiting for each in sums):
        raise CannotClose(
            f"Criteo's history has not caught up with {count(waiting, 'balance')}. The portal "
            "keeps reading it. After a day at most, what is still missing becomes an exception "
            "that you can accept."
        )
    if (exceptions := sum(each.exceptions for each in sums)) > accepted:
        raise CannotClose(
            f"The month has {count(exceptions, 'balance')} with an exception. "
            "Review and accept them to close it."
        )


def _closings_so_far() -> tuple[int, int]:
    return Closing.objects.completed().count(), Closing.objects.in_force().count()


def _complete(closing: Closing, audited: dict[str, str]) -> None:
    Coding.objects.bulk_create(Chart().codings(closing.tie_outs.all(), closing))
    closing.closed_at = timezone.now()
    closing.save(update_fields=["closed_at"])
    drafts.forget()
    ClosingJob.objects.filter(month=closing.month).delete()
    after = audited | {"Run": str(closing.run)}
    log.record("statement.closed", actor=closing.closed_by, subject=str(closing), after=after)
    events.tell_of(closing)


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
