"""When funds count as low, and an end as soon. Zero switches a test off."""

from collections.abc import Mapping
from typing import NamedTuple

from balances.models import Balance
from finance_portal.accounts import access
from finance_portal.accounts.models import Account
from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.users.models import Role, User

from .models import Threshold


class Levels(NamedTuple):
    low_days: int
    low_percent: int
    ending_days: int


DEFAULT = Levels(low_days=7, low_percent=10, ending_days=7)
HIGHEST = Levels(low_days=365, low_percent=99, ending_days=365)
LABELS = {
    "low_days": "Low funds: days left under",
    "low_percent": "Low funds: percent left under",
    "ending_days": "Ending soon: days to the end under",
}


class Table:
    """Resolves a balance's levels from its own, its account's and the portal's."""

    def __init__(self, account_id: str | None = None) -> None:
        rows = Threshold.objects.all()
        if account_id:
            rows = rows.filter(account=account_id) | rows.filter(account=None)
        self._rows = {(row.account_id, row.balance_id): row for row in rows}

    def levels(self, account_id: str | None = None, balance_id: str | None = None) -> Levels:
        levels = DEFAULT
        for scope in ((None, None), (account_id, None), (account_id, balance_id)):
            if row := self._rows.get(scope):
                levels = levels._replace(**own_values(row))
        return levels

    def highest(self) -> Levels:
        everywhere = [self.levels(), *(self.levels(*scope) for scope in self._rows)]
        return Levels(*map(max, zip(*everywhere, strict=True)))


def own_values(row: Threshold | None) -> dict[str, int]:
    return {name: value for name in LABELS if (value := getattr(row, name, None)) is not None}


def require_right(actor: User, account: Account | None) -> None:
    if account:
        access.require(actor, Role.OPERATOR, account.pk)
    elif not access.runs_the_portal(actor):
        raise NotAllowed("Only an admin who sees every account sets the default thresholds.")


def set_levels(
    *,
    actor: User,
    values: Mapping[str, int | None],
    account: Account | None = None,
    balance: Balance | None = None,
) -> None:
    account = balance.account if balance else account
    wanted = Threshold(account=account, balance=balance, **values)
    after = own_values(wanted)
    for name, value in after.items():
        if not 0 <= value <= (most := getattr(HIGHEST, name)):
            raise PortalError(f"Enter a number from 0 to {most}.", field=name)
    with writing():
        actor = access.afresh(actor)
        require_right(actor, account)
        stored = Threshold.objects.filter(account=account, balance=balance)
        if (before := own_values(stored.first())) == after:
            return
        stored.delete()
        if after:
            wanted.save()
        changed = [name for name in LABELS if before.get(name) != after.get(name)]
        log.record(
            "alert_threshold.changed",
            actor=actor,
            account_id=account.pk if account else "",
            subject=f"Alert thresholds: {wanted}",
            subject_id=balance.pk if balance else "",
            before={LABELS[name]: before.get(name, "Inherited") for name in changed},
            after={LABELS[name]: after.get(name, "Inherited") for name in changed},
        )
