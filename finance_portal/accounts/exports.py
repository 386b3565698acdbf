from finance_portal.exports.registry import Export, register
from finance_portal.sheets.writing import Column, Type

from . import selectors
from .filters import AccountFilter

COLUMNS = [
    Column("id", "Account ID", Type.ID),
    Column("name", "Account"),
    Column("company_name", "Company"),
    Column("type", "Type"),
    Column("currency", "Currency"),
    Column("time_zone", "Time zone"),
    Column("gone_at", "No longer listed since", Type.DATETIME),
]

register(
    Export("accounts", "Accounts", COLUMNS, selectors.accounts, AccountFilter, feeds=["accounts"])
)
