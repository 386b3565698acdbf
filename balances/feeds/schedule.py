"""When balances and their history are read next. Calls go where money moves."""

from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import Any, NamedTuple

from django.db.models import QuerySet
from django.utils import timezone

from balances.models import Balance, EntryType, Standing
from balances.models.history import RESETTING_TYPES
from finance_portal.core import prepared
from finance_portal.core.dates import midnight
from finance_portal.sync import pacing
from finance_portal.sync.models import Job, Priority

# Of the background budget. With campaign lists, they leave about a tenth for history.
SPENDING_SHARE = 0.7
QUIET_SHARE = 0.15
WHILE_SPENDING = timedelta(seconds=150)
# Leaves ten minutes of the hour for waiting in the queue.
LONGEST_QUIET = timedelta(minutes=50)
# Spend may show only every quarter of an hour, so an earlier second look would prove nothing.
NEW_FOR = timedelta(minutes=15)
SECOND_LOOK = NEW_FOR + timedelta(minutes=1)
# Where quiet accounts are read this often, there are few enough to read all at once.
FEW_ACCOUNTS = timedelta(minutes=10)
WHILE_HISTORY_DIFFERS = (timedelta(minutes=5), timedelta(hours=12))


class _Signs(NamedTuple):
    """What tells whether a balance spends, or is about to."""

    standing: str
    spent: Decimal
    remaining: Decimal | None
    spent_moved_at: datetime | None
    first_seen_at: datetime
    updated_at: datetime | None
    start_date: date

    def is_spending(self, now: datetime) -> bool:
        if self.standing != Standing.ACTIVE or self.spent_moved_at is None:
            return False
        nearly_empty = self.remaining is not None and self.spent >= self.remaining * 9
        return now - self.spent_moved_at < timedelta(hours=48 if nearly_empty else 3)

    def may_be_spending(self, now: datetime) -> bool:
        """It has spent and we have not watched it for long, or it was just funded or edited."""
        unwatched = self.spent > 0 and now - self.first_seen_at < NEW_FOR
        edited = self.updated_at is not None and now - self.updated_at < NEW_FOR
        return self.standing == Standing.ACTIVE and (unwatched or edited)


@prepared.read
def _live(account_id: str) -> QuerySet[Balance, Any]:
    live = Balance.objects.filter(gone_at=None, standing__in=[Standing.ACTIVE, Standing.SCHEDULED])
    return live.filter(account=account_id).values_list(*_Signs._fields)


def next_read(job: Job, last_read: datetime) -> tuple[timedelta, Priority]:
    account, now = job.its_account, timezone.now()
    balances = [_Signs(*row) for row in _live(account.pk)]
    # A statement needs the spend at the turn of the month in the account's time zone.
    first = _next_first(last_read.astimezone(account.zone).date())
    until_turn = midnight(first, account.zone) - now
    if any(balance.is_spending(now) for balance in balances):
        wait = pacing.spending_interval(share=SPENDING_SHARE, shortest=WHILE_SPENDING)
        return _by(until_turn, wait), Priority.SPENDING
    every = pacing.interval(share=QUIET_SHARE, longest=LONGEST_QUIET)
    wait = pacing.until_slot(job, every)
    if any(balance.may_be_spending(now) for balance in balances):
        wait = min(every, SECOND_LOOK)
    if every <= FEW_ACCOUNTS or any(balance.start_date == first for balance in balances):
        wait = _by(until_turn, wait)
    return wait, Priority.ROUTINE


def next_look_for_missing_entry(balance: Balance, gap: Decimal) -> timedelta | None:
    """An entry can come days late. While history differs, it is read at doubling intervals."""
    if balance.capped and not gap:
        return None
    if not balance.capped:
        cap = balance.history.filter(type__in=RESETTING_TYPES).order_by("at", "pk").last()
        if cap is None or cap.type == EntryType.UNCAPPED or cap.amount is None:
            return None
    shortest, longest = WHILE_HISTORY_DIFFERS
    age = timezone.now() - (balance.updated_at or balance.first_seen_at)
    return min(max(age, shortest), longest)


def _next_first(today: date) -> date:
    return (today.replace(day=28) + timedelta(days=4)).replace(day=1)


def _by(until_turn: timedelta, wait: timedelta) -> timedelta:
    """Bring a later read forward to the turn. Accounts keep their order, the oldest first."""
    return min(wait, until_turn + (wait - until_turn) / 1000)
