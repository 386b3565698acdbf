"""How often each account can be read, given how many there are."""

from datetime import timedelta

from finance_portal.accounts.models import Account
from finance_portal.connection.clients import main_line
from finance_portal.criteo.budget import BACKGROUND_SHARE


def interval(*, share: float, shortest: timedelta, longest: timedelta) -> timedelta:
    """The time in which `share` of the background budget reads every account once."""
    per_minute = main_line().budget.limit * BACKGROUND_SHARE * share
    needed = timedelta(minutes=Account.objects.filter(gone_at=None).count() / per_minute)
    return min(max(needed, shortest), longest)
