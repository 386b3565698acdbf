"""After a restore: the readings and closings made since the backup, or else which were lost.

Criteo cannot give a past reading again, and a closing's journal may be in the ledger already.
"""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date, datetime

from django.db import DatabaseError
from django.db.models import Max
from django.utils import timezone

from balances.models import Balance, HistoryEntry, Observation
from balances.signals import balances_changed
from finance_portal.accounts.models import Account
from finance_portal.runtime.recovery.salvage import Replaced, Unrelated, salvager
from finance_portal.sync.models import Priority

from . import chasing, drafts, freezing, months, selectors
from .models import (
    Closing,
    ClosingJob,
    Coding,
    Cutoff,
    LedgerAccount,
    Leftover,
    Line,
    LostClosing,
    Opening,
    Posting,
    Reading,
    Relabelling,
    Reported,
    Subtotal,
    TermsRule,
    TieOut,
    ValueAddRule,
)

# The campaigns are not recovered, so what the backup says of their mapping stands.
_UNMAPPED = {"mapping_known": False, "mapping_hint": ""}


def name_losses(replaced: Replaced | None, since: datetime) -> Iterator[str]:
    _forget_unfinished()
    known = _closed_in(replaced) if replaced else None
    first, now = selectors.next_to_close(), timezone.now()
    span = months.span(first, selectors.latest_month()) if first else ()
    ended = [month for month in span if selectors.ends_at(month) <= now]
    for month in ended if known is None else known:
        LostClosing.objects.create(
            month=month, run=selectors.next_run(month), certain=known is not None
        )
    if known:
        yield f"Lost: the closing of {_listed(known)}. Check the ledger before closing again."
    elif known is None and ended:
        yield f"Lost, if there was one: the closing of {_listed(ended)}. Check the ledger."
    if unread := [
        m for m in ended if selectors.ends_at(m) > since and selectors.unread(m).exists()
    ]:
        yield f"Lost: the readings at the end of {_listed(unread)}. That spend will be estimated."


@salvager(order=10, otherwise=name_losses)
def recover_books(replaced: Replaced) -> Iterator[str]:
    _require_same_past(replaced)
    _forget_unfinished()
    ours = set(Closing.objects.values_list("pk", flat=True))
    theirs = replaced.rows(Closing).exclude(closed_at=None)
    new = dict(theirs.exclude(pk__in=ours).values_list("pk", "month"))
    reopened = theirs.filter(pk__in=list(Closing.objects.in_force().values_list("pk", flat=True)))
    reopened_months = list(reopened.exclude(reopened_at=None).values_list("month", flat=True))
    last_reading = Reading.objects.aggregate(last=Max("pk"))["last"] or 0

    _recover_evidence(replaced)
    for model in (LedgerAccount, TermsRule, ValueAddRule, Leftover, LostClosing, Reported):
        replaced.replace(model)
    replaced.add_missing(replaced.rows(Opening))
    replaced.overwrite(theirs)
    for part in (Line, Subtotal, TieOut):
        replaced.add_as_new(replaced.rows(part).filter(frozen_by__in=new))
    replaced.add_as_new(replaced.rows(Posting).filter(closing__in=new))
    replaced.add_missing(replaced.rows(Coding))
    uncoded = list(Coding.objects.filter(code="").values_list("pk", flat=True))
    for coded in replaced.rows(Coding).filter(pk__in=uncoded):
        Coding.objects.filter(pk=coded.pk).update(code=coded.code, name=coded.name)

    turns = Reading.objects.filter(pk__gt=last_reading).values_list("month", flat=True).distinct()
    if read := [months.shift(month, -1) for month in turns]:
        yield f"Recovered the readings at the end of {_listed(read)}."
    if reopened_months:
        yield f"Recovered the reopening of {_listed(reopened_months)}."
    if new:
        yield f"Recovered the closing of {_listed(list(new.values()))}, with its journal."


def _recover_evidence(replaced: Replaced) -> None:
    """History keeps its IDs, since a closing says by an ID which entries it has counted."""
    last_entry = HistoryEntry.objects.aggregate(last=Max("pk"))["last"] or 0
    replaced.add_missing(replaced.rows(Account))
    replaced.add_missing(replaced.rows(Balance), **_UNMAPPED)
    replaced.overwrite(replaced.rows(Balance), keeping=_UNMAPPED)
    # The changes behind them may be lost or in doubt, so they are explained afresh.
    replaced.add_later(HistoryEntry, change_id=None, unexplained=True)
    for model in (Observation, Reading, Relabelling):
        replaced.add_later(model)
    replaced.replace(Cutoff)
    moved = HistoryEntry.objects.filter(pk__gt=last_entry).values("balance")
    chasing.ask_for_history(Balance.objects.filter(pk__in=moved, gone_at=None), Priority.ROUTINE)
    for account in Account.objects.all():
        balances_changed.send(Balance, balances=list(account.balances.all()))


def _require_same_past(replaced: Replaced) -> None:
    """The backup must be an earlier state of the replaced database, and not of a branch of it."""
    entry = HistoryEntry.objects.order_by("pk").values("pk", "balance", "at", "type").last()
    seen = Observation.objects.order_by("pk").last()
    reading = Reading.objects.order_by("pk").values("pk", "account", "taken_at").last()
    closings = Closing.objects.completed().values("pk", "month", "closed_at")
    observations = replaced.rows(Observation)
    if not (
        (reading is None or replaced.rows(Reading).filter(**reading).exists())
        and (entry is None or replaced.rows(HistoryEntry).filter(**entry).exists())
        and all(replaced.rows(Closing).filter(**each).exists() for each in closings)
        and (seen is None or observations.filter(pk__gte=seen.pk).exists())
        and (seen is None or not observations.filter(pk=seen.pk).exclude(at=seen.at).exists())
        and (reading or not Account.objects.exists() or _shares_an_account(replaced))
    ):
        raise Unrelated


def _shares_an_account(replaced: Replaced) -> bool:
    return replaced.rows(Account).filter(pk=Account.objects.earliest("pk").pk).exists()


def _closed_in(replaced: Replaced) -> list[date] | None:
    """The months of its closings that the backup lacks. None if it cannot tell."""
    first = Reading.objects.order_by("pk").values("account", "taken_at").first()
    ours = set(Closing.objects.completed().values_list("month", "closed_at"))
    # Only columns that every release has.
    with suppress(DatabaseError):
        if first is None or replaced.rows(Reading).filter(**first).exists():
            theirs = replaced.rows(Closing).exclude(closed_at=None).order_by("closed_at")
            return [row[0] for row in theirs.values_list("month", "closed_at") if row not in ours]
    return None


def _forget_unfinished() -> None:
    for closing in Closing.objects.filter(closed_at=None):
        freezing.discard(closing)
    ClosingJob.objects.all().delete()
    drafts.forget()


def _listed(found: list[date]) -> str:
    return ", ".join(f"{months.name(month)} ({month:%Y-%m})" for month in sorted(set(found)))
