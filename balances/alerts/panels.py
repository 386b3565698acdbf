from collections.abc import Iterator
from datetime import datetime

from django.db.models import Count, QuerySet
from django.urls import reverse
from django.utils import timezone

from balances.models import Balance
from finance_portal.accounts.access import counter
from finance_portal.accounts.models import Account
from finance_portal.core.text import count
from finance_portal.pages.attention import Item, attention
from finance_portal.pages.navigation import Link, add_link
from finance_portal.pages.slots import Context, panel
from finance_portal.users.http import Request
from finance_portal.users.models import User

from . import selectors
from .models import Alert, Condition
from .thresholds import Table

ABOUT_A_BALANCE = (Condition.OUT_OF_FUNDS, Condition.LOW_FUNDS, Condition.ENDING)
# The overview has the other conditions already, straight from their sources.
ON_THE_OVERVIEW: dict[str, str] = {
    Condition.LOW_FUNDS: "low on funds",
    Condition.ENDING: "ending soon with money left",
}


@counter
def _open_at(now: datetime) -> QuerySet[Alert]:
    return Alert.objects.filter(selectors.is_open(now))


def _open(user: User) -> int:
    return _open_at(user, timezone.now())


add_link(Link("Alerts", "alerts:list", section="To do", order=20, count=_open))


@attention(order=20)
def alerts_needing_attention(user: User) -> Iterator[Item]:
    found = selectors.alerts(user).filter(selectors.is_open(), condition__in=ON_THE_OVERVIEW)
    for condition, number in found.values_list("condition").annotate(Count("pk")):
        text = f"{count(number, 'balance')} {ON_THE_OVERVIEW[condition]}"
        yield Item("warning", text, f"{reverse('alerts:list')}?condition={condition}")


@panel("balance", "alerts/of_subject.html", order=20)
def of_balance(request: Request, balance: Balance) -> Context:
    if not balance.capped or balance.gone_at:
        return None
    alerts = selectors.alerts(request.user).filter(
        condition__in=ABOUT_A_BALANCE, key=balance.pk, cleared_at=None
    )
    return {
        "alerts": alerts,
        "levels": Table(balance.account_id).levels(balance.account_id, balance.pk),
    }


@panel("account", "alerts/of_subject.html", order=40)
def of_account(request: Request, account: Account) -> Context:
    alerts = selectors.alerts(request.user).filter(selectors.is_open(), account=account)
    return {"number": alerts.count(), "levels": Table(account.pk).levels(account.pk)}
