from django.db.models import Case, OuterRef, Q, QuerySet, Value, When

from finance_portal.accounts.access import visible
from finance_portal.exports.lookups import Gathered
from finance_portal.exports.registry import Export, register
from finance_portal.sheets.writing import Column, Type
from finance_portal.users.models import User

from . import selectors
from .filters import BalanceFilter, CampaignFilter, HistoryFilter
from .models import Balance, Campaign, Mapping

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
    mapped = Gathered(Mapping.objects.filter(balance=OuterRef("pk")), "campaign_id")
    return selectors.balances(user).annotate(campaign_ids=mapped)


def _campaigns(user: User | None) -> QuerySet[Campaign]:
    mappings = visible(Mapping.objects.filter(campaign=OuterRef("pk")), user, "balance__account_id")
    return selectors.campaigns(user).annotate(balance_ids=Gathered(mappings, "balance_id"))


register(
    Export(
        "balances",
        "Balances",
        BALANCE_COLUMNS,
        _balances,
        BalanceFilter,
        feeds=["balances"],
        lookups={
            "account_name": "account__name",
            "capped": Q(deposited__isnull=False),
            "billed_by": Case(
                *(When(applies, Value(who)) for who, applies in selectors.BILLED_BY.items()),
                default=Value("Unknown"),
            ),
            "editable": selectors.EDITABLE,
        },
    )
)
register(
    Export(
        "campaigns",
        "Campaigns",
        CAMPAIGN_COLUMNS,
        _campaigns,
        CampaignFilter,
        feeds=["campaigns"],
        lookups={"account_name": "account__name"},
    )
)
register(
    Export(
        "history",
        "History",
        HISTORY_COLUMNS,
        selectors.history,
        HistoryFilter,
        feeds=["balances"],
        lookups={
            "balance_name": "balance__name",
            "account_id": "balance__account_id",
            "currency": "balance__currency",
            "requested_by": "change__requested_by__username",
            "reference": "change__reference",
        },
    )
)
