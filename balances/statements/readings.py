"""Fixing each balance's spend at the turn of the month."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta

from django.db.models import Max, OuterRef, Subquery

from balances.models import Observation
from finance_portal.accounts.models import Account
from finance_portal.core.dates import midnight
from finance_portal.sync import jobs

from . import months
from .models import Basis, Cutoff, Reading

# Long enough to outlast a restart or an outage at Criteo, and over before the day's shopping.
TOLERANCE = timedelta(hours=3)


def note_read(*, account: Account, began_at: datetime) -> None:
    """Call inside `writing()`, after a complete listing. It writes once a month."""
    month = months.containing(began_at, account.zone)
    latest = Reading.objects.filter(account=account).aggregate(month=Max("month"))["month"]
    for each in months.span(months.shift(latest, 1) if latest else month, month):
        Reading.objects.create(account=account, month=each, taken_at=began_at)
        # A balance that has moved to this account may have its figure already.
        Cutoff.objects.bulk_create(
            _cutoffs(account, each, began_at), batch_size=500, ignore_conflicts=True
        )


def _cutoffs(account: Account, month: date, read_at: datetime) -> Iterator[Cutoff]:
    turn = midnight(month, account.zone)
    earlier_read = jobs.last_read("balances", account.pk)
    before = Observation.objects.filter(balance=OuterRef("pk"), at__lt=turn).order_by("-at", "-pk")
    balances = account.balances.annotate(
        spent_before=Subquery(before.values("spent")[:1]),
        deposited_before=Subquery(before.values("deposited")[:1]),
    )
    for balance in balances:
        cutoff = Cutoff(
            balance=balance,
            month=month,
            basis=Basis.READ,
            taken_at=read_at,
            spent=balance.spent,
            deposited=balance.deposited,
        )
        if balance.gone_at and balance.gone_at < turn:
            cutoff.basis, cutoff.taken_at = Basis.LAST_SEEN, balance.gone_at
        elif read_at - turn <= TOLERANCE:
            cutoff.basis = Basis.LAST_SEEN if balance.gone_at else Basis.READ
        elif balance.spent == balance.spent_before and not balance.gone_at:
            cutoff.basis = Basis.UNCHANGED
        elif (
            earlier_read
            and turn - TOLERANCE <= earlier_read < turn
            and balance.spent_before is not None
        ):
            cutoff.taken_at = earlier_read
            cutoff.spent, cutoff.deposited = balance.spent_before, balance.deposited_before
        else:
            continue
        yield cutoff
