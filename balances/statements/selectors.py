from datetime import UTC, date, datetime, tzinfo

from django.db.models import Min, Q, QuerySet
from django.utils import timezone

from balances.models import Balance, Observation
from finance_portal.accounts.access import limit_of, visible
from finance_portal.accounts.models import Account
from finance_portal.core.dates import midnight
from finance_portal.sync import jobs
from finance_portal.users.models import User

from . import months
from .gathering import unreadable_histories
from .lines import Statement
from .models import Basis, Closing, Leftover, Line, LostClosing, Reading, Subtotal, TieOut
from .models.reading import TOLD


def zones() -> list[tzinfo]:
    names = Account.objects.values_list("time_zone", flat=True).distinct()
    return [Account(time_zone=name).zone for name in names] or [UTC]


def latest_month() -> date:
    """The last that has begun for some account."""
    return max(months.containing(timezone.now(), zone) for zone in zones())


def first_month() -> date | None:
    """The first in which the portal read any account."""
    month: date | None = Reading.objects.aggregate(first=Min("month"))["first"]
    return month


def ends_at(month: date) -> datetime:
    """When the month is over for every account."""
    return max(midnight(months.shift(month, 1), zone) for zone in zones())


def next_to_close() -> date | None:
    latest = Closing.objects.in_force().last()
    return months.shift(latest.month, 1) if latest else first_month()


def unread(month: date) -> QuerySet[Account]:
    """The listed accounts that have not been read since the month ended."""
    read = Reading.objects.filter(month=months.shift(month, 1)).values("account")
    return Account.objects.filter(gone_at=None).exclude(pk__in=read)


def last_read(account_id: str) -> datetime | None:
    return jobs.last_read("balances", account_id)


def lacking_history(month: date) -> QuerySet[Balance]:
    """The month's balances whose history has yet to be loaded, and may be."""
    existed = Q(created_at__lt=ends_at(month)) | Q(created_at=None)
    lacking = Balance.objects.filter(existed, history_loaded=False, gone_at=None)
    return lacking.exclude(pk__in=unreadable_histories().values("key")).select_related("account")


def leftovers(balance: Balance, month: date) -> QuerySet[Leftover]:
    """The refunds and write-offs that stand at the end of the month."""
    recorded = Leftover.objects.filter(balance=balance, month__lte=month)
    return recorded.exclude(withdrawn_in__lte=month).select_related("recorded_by").order_by("pk")


def lost_closing(month: date) -> LostClosing | None:
    return LostClosing.objects.filter(month=month).order_by("certain", "pk").last()


def next_run(month: date) -> int:
    """A closing that a restore lost has used its number too."""
    runs = [
        *Closing.objects.completed().filter(month=month).values_list("run", flat=True),
        *LostClosing.objects.filter(month=month).values_list("run", flat=True),
    ]
    return max(runs, default=0) + 1


def may_close(user: User) -> bool:
    return user.is_approver and limit_of(user) is None


def closings(month: date) -> QuerySet[Closing]:
    done = Closing.objects.filter(month=month).exclude(closed_at=None)
    return done.select_related("closed_by", "reopened_by").order_by("-pk")


def subtotals(user: User | None, statement: Statement) -> QuerySet[Subtotal]:
    found = Subtotal.objects.filter(month=statement.month, frozen_by=statement.closing)
    return visible(found.select_related("account"), user)


def tie_outs(statement: Statement) -> list[TieOut]:
    found = TieOut.objects.filter(month=statement.month, frozen_by=statement.closing)
    return list(found.order_by("currency"))


def observations_near_missing_readings(line: Line) -> list[Observation]:
    """What was seen on either side of a turn of the month that has no figure of its own."""
    seen = Observation.objects.filter(balance=line.balance_id).order_by("at", "pk")
    found = []
    for turn, basis in ((line.starts_at, line.start_basis), (line.ends_at, line.end_basis)):
        if basis in (Basis.NONE, Basis.ESTIMATED, Basis.UNREAD, *TOLD):
            found += [seen.filter(at__lt=turn).last(), seen.filter(at__gte=turn).first()]
    return list(dict.fromkeys(filter(None, found)))
