from finance_portal.exports.registry import Export, Row, register
from finance_portal.sheets.writing import Column, Type

from . import selectors
from .filters import RuleFilter
from .models import Rule

COLUMNS = [
    Column("balance_id", "Balance ID", Type.ID),
    Column("balance_name", "Balance"),
    Column("account_name", "Account"),
    Column("currency", "Currency"),
    Column("below_amount", "Remaining under", Type.MONEY),
    Column("below_days", "Days left under", Type.INTEGER),
    Column("amount", "Adds", Type.MONEY),
    Column("ceiling", "Monthly ceiling", Type.MONEY, total=True),
    Column("enabled", "On", Type.BOOLEAN),
    Column("stopped_because", "Stopped because"),
    Column("owner", "Owner"),
]


def _row(rule: Rule) -> Row:
    return {
        "balance_name": rule.balance.name,
        "account_name": rule.balance.account.name,
        "currency": rule.balance.currency,
        "owner": rule.owner.username,
    }


register(Export("top-ups", "Top-up rules", COLUMNS, selectors.rules, RuleFilter, _row))
