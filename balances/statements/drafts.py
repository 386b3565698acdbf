"""The stored subtotals and tie-outs of open months, which keep their pages quick at any size."""

from datetime import date, timedelta
from operator import attrgetter

from django.db.models import Q, QuerySet
from django.utils import timezone

from balances.models import Balance
from finance_portal.accounts.models import Account
from finance_portal.core.background import start_soon, stopping
from finance_portal.core.db import writing

from . import bulk, totals
from .books.entries import Books
from .lines import Statement
from .models import Closing, Draft, Subtotal, TieOut

MOST_WHILE_WAITING = 1000
FRESH_FOR = timedelta(minutes=5)
_COMPARED = ("account_id", "billed_by", "currency", *totals.SUMMED)


def is_small() -> bool:
    """Whether a month can be worked out while someone waits."""
    return not Balance.objects.all()[MOST_WHILE_WAITING:].exists()


def ask_for(*, month: date, tie_out: bool = False) -> Draft:
    """A small portal adds the month up at once. A large one has a worker do it."""
    if is_small():
        return add_up(month=month, tie_out=tie_out)
    draft = Draft.objects.filter(month=month).first() or Draft(month=month)
    wish, done_at = (
        ("tie_out_wanted", draft.tied_out_at) if tie_out else ("wanted", draft.added_up_at)
    )
    if not (getattr(draft, wish) or (done_at and timezone.now() - done_at < FRESH_FOR)):
        with writing():
            draft, _ = Draft.objects.update_or_create(month=month, defaults={wish: True})
            start_soon("statements.add_up")
    return draft


def wanted() -> QuerySet[Draft]:
    return Draft.objects.filter(Q(wanted=True) | Q(tie_out_wanted=True))


def add_up_wanted() -> None:
    for draft in list(wanted()):
        if not stopping.is_set():
            add_up(month=draft.month, tie_out=draft.tie_out_wanted)


@bulk.collecting_seldom()
def add_up(*, month: date, tie_out: bool = False) -> Draft:
    """The tie-out needs the month's whole journal, so it is made only on request."""
    latest_closing, statement = Closing.objects.in_force().last(), Statement(month)
    books = Books(statement) if tie_out and not statement.closing else None
    accounts = Account.objects.all()
    lines = statement.lines(accounts)
    if books:
        lines = (line for batch, _ in books.batches(accounts) for line in batch if not line.dormant)
    fresh = list(totals.subtotals(month, lines))
    stored = _drafts().filter(month=month).order_by("pk")
    # Compared before the lock is taken. IDs are never used again, so one of them vouches for all.
    seen = list(bulk.read(stored, "id", *_COMPARED))
    same = [row[1:] for row in seen] == list(map(attrgetter(*_COMPARED), fresh))
    insert = bulk.prepare(Subtotal, fresh)
    with writing():
        if Closing.objects.in_force().last() != latest_closing:
            again = {"wanted": True, "tie_out_wanted": tie_out}
            return Draft.objects.update_or_create(month=month, defaults=again)[0]
        if not (same and seen and stored.filter(pk=seen[0].id).exists()):
            stored.delete()
            insert()
        done = {"wanted": False, "added_up_at": statement.period.now}
        if tie_out:
            TieOut.objects.filter(month=month, frozen_by=None).delete()
            TieOut.objects.bulk_create(books.tally.tie_outs() if books else ())
            done |= {"tie_out_wanted": False, "tied_out_at": statement.period.now}
        return Draft.objects.update_or_create(month=month, defaults=done)[0]


def outdate() -> None:
    """Call inside `writing()` when someone changes what an open month is worked out from."""
    long_ago = timezone.now() - FRESH_FOR
    for done_at in ("added_up_at", "tied_out_at"):
        Draft.objects.filter(**{f"{done_at}__gt": long_ago}).update(**{done_at: long_ago})


def forget() -> None:
    """Call inside `writing()` on closing or reopening, which moves entries between months."""
    _drafts().delete()
    TieOut.objects.filter(frozen_by=None).delete()
    Draft.objects.all().delete()


def _drafts() -> QuerySet[Subtotal]:
    return Subtotal.objects.filter(frozen_by=None)
