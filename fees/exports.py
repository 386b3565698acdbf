from finance_portal.exports.registry import Export, register
from finance_portal.sheets.writing import Column, Type

from . import selectors, values
from .filters import FeeFilter

COLUMNS = [
    Column("account_id", "Account ID", Type.ID),
    Column("account_name", "Account"),
    *(Column(name, values.SHOWN[name].label, Type.RATE) for name in values.RATES),
    *(Column(name, values.SHOWN[name].label, Type.BOOLEAN) for name in values.SWITCHES),
    Column("gone_at", "No longer listed since", Type.DATETIME),
]

LOOKUPS = {"account_name": "account__name"}

register(
    Export("fees", "Fees", COLUMNS, selectors.fees, FeeFilter, feeds=["fees"], lookups=LOOKUPS)
)
