"""Who bills a balance, where the report and the portal may disagree.

An advertiser that is billed twice is worse than one billed late, so any word for Criteo counts.
"""

from collections.abc import Set
from typing import Any, NamedTuple

from balances.statements.models import Terms
from balances.statements.terms import Agreed

from ..reports.columns import key_of

RETAILER, CRITEO, BUDGET, UNKNOWN = "Retailer", "Criteo", "Retailer budget", "Unknown"
_OPTIONS = {"billbyretailer": RETAILER, "billbycriteo": CRITEO}
_BY_TERMS = "To bill it, an admin gives it terms that are booked."


class Biller(NamedTuple):
    name: str
    is_us: bool
    remark: str = ""  # Why a person should look at it.


def said(total: Any) -> str:
    """By a total of the report. Empty if it does not say."""
    if total.budget_model in (RETAILER, CRITEO):
        return str(total.budget_model)
    if key_of(total.category).startswith("network"):
        return CRITEO
    return _OPTIONS.get(key_of(total.payment_option), "")


def decide(says: Set[str], label: str, account_id: str, agreed: Agreed) -> Biller:
    """`label` is the portal's own for the month's end, or empty for a balance that it lacks."""
    if label == CRITEO:
        remark = "The report says that you bill it, but the balance says that Criteo does."
        return Biller(CRITEO, False, remark if RETAILER in says else "")
    if says == {CRITEO}:
        remark = "The balance says that you bill it, but the report says that Criteo does."
        name = BUDGET if label == BUDGET else CRITEO
        return Biller(name, False, remark if label == RETAILER else "")
    if label == RETAILER or (label != BUDGET and RETAILER in says):
        return Biller(RETAILER, True)
    name = label or UNKNOWN
    rule = agreed.rules.get((name, account_id)) or agreed.rules.get((name, None))
    if rule and not rule.inherited:
        return Biller(name, rule.terms != Terms.NOT_OURS)
    if name == UNKNOWN:
        return Biller(name, False, f"Criteo does not say who bills it. {_BY_TERMS}")
    remark = f"It is a retailer budget, which the report says that you bill. {_BY_TERMS}"
    return Biller(name, False, remark if RETAILER in says else "")
