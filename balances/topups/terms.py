"""What a rule allows, and how two sets of terms compare."""

from decimal import Decimal
from typing import Any

from finance_portal.changes.kind import Facts, Params, Shown
from finance_portal.core import money
from finance_portal.core.errors import PortalError
from finance_portal.core.text import count

from .models import Rule

MOST_DAYS = 90


class Terms(Params):
    below_amount: Decimal | None = None
    below_days: int | None = None
    amount: Decimal
    ceiling: Decimal

    @classmethod
    def of(cls, rule: Rule) -> "Terms":
        return cls.model_validate(rule, from_attributes=True)

    def check(self, currency: str) -> None:
        if self.below_amount is None and self.below_days is None:
            raise PortalError("Give an amount or a number of days, or both.", field="below_amount")
        if self.below_days is not None and not 1 <= self.below_days <= MOST_DAYS:
            raise PortalError(f"Enter from 1 to {MOST_DAYS} days.", field="below_days")
        for name in ("below_amount", "amount", "ceiling"):
            if (value := getattr(self, name)) is not None:
                money.check_amount(value, currency, field=name)
                if value <= 0:
                    raise PortalError("Enter an amount above zero.", field=name)
        if self.ceiling < self.amount:
            raise PortalError("The ceiling must allow at least one top-up.", field="ceiling")

    def lowers(self, rule: Rule) -> bool:
        """Whether a running rule would add less or act later, and in no way more or sooner."""
        within = all((value or 0) <= (getattr(rule, name) or 0) for name, value in self)
        return rule.enabled and within and self != Terms.of(rule)


def _amount(value: Any, currency: str) -> str:
    return money.display(Decimal(value), currency) if value else "Not set"


SHOWN = {
    "enabled": Shown("Automatic top-up", lambda value, currency: "On" if value else "Off"),
    "below_amount": Shown("Remaining under", _amount),
    "below_days": Shown(
        "Days left under", lambda value, currency: count(int(value), "day") if value else "Not set"
    ),
    "amount": Shown("Adds", _amount),
    "ceiling": Shown("Monthly ceiling", _amount),
    "owner": Shown("In the name of"),
}


def facts(rule: Rule) -> Facts:
    amounts = {name: getattr(rule, name) for name in ("below_amount", "amount", "ceiling")}
    return {
        "enabled": rule.enabled,
        "below_days": str(rule.below_days) if rule.below_days else None,
        "owner": rule.owner.username,
        **{n: value and money.plain(value, rule.balance.currency) for n, value in amounts.items()},
    }
