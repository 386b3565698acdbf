"""Keeping each month's tie-out and fees up to date with what they are worked out from."""

import hashlib
from datetime import date

from django.db import transaction
from django.db.models import Count, Max, Sum
from django.utils import timezone

from balances.statements import bulk, drafts, months
from balances.statements import selectors as statements
from balances.statements.lines import ACCOUNTS_AT_ONCE, in_batches
from balances.statements.models import Basis, Closing, Cutoff, Reading
from finance_portal.core.background import start_soon, stopping
from finance_portal.core.db import writing

from ..models import Acceptance, FeeTotal, Reconciliation, Tie
from ..reports import selectors
from . import fee_totals, formulas
from .lines import Billing
from .selectors import counts
from .tie_out import TieOut

TASK = "billing.reconcile"
MOST_ROWS_WHILE_WAITING = 5000


def want(*wanted: date) -> None:
    """Call inside `writing()`. What is small is done on commit, and the rest by a worker."""
    for month in wanted:
        Reconciliation.objects.update_or_create(month=month, defaults={"wanted": True})
    if _is_small(*wanted):
        transaction.on_commit(lambda: _catch_up(min(wanted, default=date.max)), robust=True)
    else:
        start_soon(TASK)


def ask_for(month: date) -> Reconciliation | None:
    """For a page. It is still `wanted` if a worker has yet to do it, and None without a report."""
    if not selectors.standing(month).exists():
        return None
    state = Reconciliation.objects.filter(month=month).first()
    if state and (not _is_small(month) if state.wanted else not _is_stale(state)):
        return state
    with writing():
        want(month)
    return Reconciliation.objects.get(month=month)


def reconcile_wanted() -> None:
    if first := Reconciliation.objects.filter(wanted=True).order_by("month").first():
        _catch_up(first.month)


def reconcile_stale() -> None:
    _catch_up(date.min)


def _catch_up(since: date) -> None:
    """In order, since a month opens from the cut-off of the one before."""
    states, reported = Reconciliation.objects.in_bulk(), selectors.reported_months()
    for month in sorted(each for each in {*states, *reported} if each >= since):
        if stopping.is_set():
            return
        state = states.get(month)
        if month not in reported:
            _forget(month)
        elif state is None or state.wanted or _is_stale(state):
            _reconcile(month)


def _forget(month: date) -> None:
    """Its report was taken out of use, so the books give back what they took from it."""
    TieOut(Billing(month)).work_out()
    with writing():
        if not selectors.standing(month).exists():
            for model in (Tie, FeeTotal, Reconciliation):
                model.objects.filter(month=month).delete()


def _reconcile(month: date) -> None:
    inputs, began_at, billing = _inputs(month), timezone.now(), Billing(month)
    TieOut(billing).work_out()
    stored = FeeTotal.objects.filter(month=month)
    ids = set(selectors.totals(month).values_list("account_id", flat=True).distinct())
    ids.update(stored.values_list("account_id", flat=True))
    for batch in in_batches(sorted(ids), ACCOUNTS_AT_ONCE) if billing.recipe else ():
        insert = bulk.prepare(FeeTotal, list(fee_totals.of_accounts(billing, batch)))
        with writing():
            stored.filter(account_id__in=batch).delete()
            insert()
    done = {"inputs": inputs, "at": began_at, "counts": counts(None, month)}
    with writing():
        done["wanted"] = _inputs(month) != inputs
        Reconciliation.objects.update_or_create(month=month, defaults=done)


def _is_stale(state: Reconciliation) -> bool:
    """An open month's statement also moves in ways that `_inputs` does not see."""
    if state.at is None or state.inputs != _inputs(state.month):
        return True
    is_open = state.month >= (statements.next_to_close() or date.max)
    return is_open and timezone.now() - state.at > drafts.FRESH_FOR


def _inputs(month: date) -> str:
    before, after = months.shift(month, -1), months.shift(month, 1)
    in_books = before >= (statements.first_month() or date.max)
    entered = Cutoff.objects.filter(month__in=(month, after), basis=Basis.ENTERED)
    inputs = (
        Billing(month).stamp,
        formulas.current(),
        in_books and list(Reconciliation.objects.filter(month=before).values_list("inputs")),
        list(Closing.objects.in_force().filter(month=before).values_list("pk")),
        Reading.objects.filter(month=after).count(),
        entered.aggregate(Count("pk"), Sum("spent")),
        Acceptance.objects.filter(month=month).aggregate(Max("pk")),
    )
    return hashlib.sha256(repr(inputs).encode()).hexdigest()


def _is_small(*wanted: date) -> bool:
    rows = sum(report.row_count for month in wanted for report in selectors.standing(month))
    return rows <= MOST_ROWS_WHILE_WAITING and drafts.is_small()
