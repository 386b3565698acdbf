from finance_portal.exports.registry import Export, register
from finance_portal.sheets.writing import Column, Type

from . import selectors
from .filters import RuleFilter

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

LOOKUPS = {
    "balance_name": "balance__name",
    "account_name": "balance__account__name",
    "currency": "balance__currency",
    "owner": "owner__username",
}

register(Export("top-ups", "Top-up rules", COLUMNS, selectors.rules, RuleFilter, lookups=LOOKUPS))
