from django.db.models import QuerySet

from finance_portal.exports.registry import Export, Row, register
from finance_portal.sheets.writing import Column, Type
from finance_portal.users.models import User

from . import selectors
from .filters import BalanceFilter, CampaignFilter, HistoryFilter
from .models import Balance, Campaign, HistoryEntry

ACCOUNT = [Column("account_id", "Account ID", Type.ID), Column("account_name", "Account")]
GONE = Column("gone_at", "No longer listed since", Type.DATETIME)
BALANCE_COLUMNS = [
    Column("id", "Balance ID", Type.ID),
    Column("name", "Balance"),
    *ACCOUNT,
    Column("status", "Status"),
    Column("currency", "Currency"),
    Column("deposited", "Deposited", Type.MONEY, total=True),
    Column("spent", "Spent", Type.MONEY, total=True),
    Column("remaining", "Remaining", Type.MONEY, total=True),
    Column("daily_spend", "Daily spend", Type.MONEY),
    Column("days_left", "Days left", Type.INTEGER),
    Column("runs_out_on", "Runs out on", Type.DATE),
    Column("capped", "Capped", Type.BOOLEAN),
    Column("start_date", "Start date", Type.DATE),
    Column("end_date", "End date", Type.DATE),
    Column("po_number", "PO number"),
    Column("criteo_po_number", "Criteo PO number"),
    Column("memo", "Memo"),
    Column("spend_type", "Spend type"),
    Column("billed_by", "Billed by"),
    Column("retailer_id", "Retailer ID", Type.ID),
    Column("editable", "Editable", Type.BOOLEAN),
    Column("campaign_ids", "Campaign IDs", Type.LIST),
    GONE,
]
CAMPAIGN_COLUMNS = [
    Column("id", "Campaign ID", Type.ID),
    Column("name", "Campaign"),
    *ACCOUNT,
    Column("status", "Status"),
    Column("type", "Type"),
    Column("retailer_id", "Retailer ID", Type.ID),
    Column("balance_ids", "Balance IDs", Type.LIST),
    GONE,
]
HISTORY_COLUMNS = [
    Column("balance_id", "Balance ID", Type.ID),
    Column("balance_name", "Balance"),
    Column("account_id", "Account ID", Type.ID),
    Column("at", "When", Type.DATETIME),
    Column("type", "Type"),
    Column("previous", "Before"),
    Column("current", "After"),
    Column("currency", "Currency"),
    Column("amount", "Amount", Type.MONEY),
    Column("user", "Criteo user"),
    Column("requested_by", "Portal user"),
    Column("reference", "Reference", Type.ID),
    Column("memo", "Memo"),
]


def _balances(user: User | None) -> QuerySet[Balance]:
    return selectors.balances(user).prefetch_related("mappings")


def _balance_row(balance: Balance) -> Row:
    return {
        "account_name": balance.account.name,
        "campaign_ids": sorted(mapping.campaign_id for mapping in balance.mappings.all()),
    }


def _campaign_row(campaign: Campaign) -> Row:
    balance_ids = sorted(balance.pk for balance in campaign.balances.all())
    return {"account_name": campaign.account.name, "balance_ids": balance_ids}


def _history_row(entry: HistoryEntry) -> Row:
    balance, change = entry.balance, entry.change
    return {
        "balance_name": balance.name,
        "account_id": balance.account_id,
        "currency": balance.currency,
        "requested_by": change.requested_by.username if change else None,
        "reference": change.reference if change else None,
    }


register(
    Export(
        "balances",
        "Balances",
        BALANCE_COLUMNS,
        _balances,
        BalanceFilter,
        _balance_row,
        ["balances"],
    )
)
register(
    Export(
        "campaigns",
        "Campaigns",
        CAMPAIGN_COLUMNS,
        selectors.campaigns,
        CampaignFilter,
        _campaign_row,
        ["campaigns"],
    )
)
register(
    Export(
        "history",
        "History",
        HISTORY_COLUMNS,
        selectors.history,
        HistoryFilter,
        _history_row,
        ["balances"],
    )
)
