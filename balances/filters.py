from django.db import connection
from django.db.models import Q, QuerySet

from finance_portal.accounts.filters import currencies
from finance_portal.core.ordering import BY_ACCOUNT, BY_NAME
from finance_portal.pages import filters

from . import selectors
from .models import Balance, Campaign, EntryType, HistoryEntry, Standing
from .models.balance import DAYS_LEFT_OR_LEAST

GONE = ("gone", "No longer listed")
BILLERS = {"retailer": "Retailer", "criteo": "Criteo", "budget": "Retailer budget"}


class BalanceFilter(filters.ListFilter):
    search_hint = "Name, ID, PO number, memo or account"
    sorts = {
        "name": BY_NAME,
        "account": BY_ACCOUNT,
        "deposited": "deposited",
        "spent": "spent",
        "remaining": "remaining",
        "days": "days_left",
        "end": "end_date",
    }
    default_sort = "name"
    _to_count: QuerySet[Balance] | None = None

    status = filters.Choice(
        label="Status",
        choices=[*Standing.choices, ("stopped", "Out of funds, with live campaigns"), GONE],
        method="filter_status",
    )
    billing = filters.Choice(
        label="Billed by",
        choices=list(BILLERS.items()),
        method="filter_billing",
    )
    type = filters.Choice(
        label="Type", choices=[("capped", "Capped"), ("uncapped", "Uncapped")], method="filter_type"
    )
    days = filters.Choice(
        "days_left",
        lookup_expr="lt",
        label="Days left",
        choices=[(str(days), f"Under {days}") for days in (3, 7, 14, 30, 60)],
    )
    currency = filters.Choice(label="Currency", choices=currencies)
    account = filters.Hidden("account_id", label="Account")

    def ordered(self, balances: QuerySet[Balance]) -> QuerySet[Balance]:
        if self.sort == "-days":
            return balances.order_by(DAYS_LEFT_OR_LEAST.desc(), "-pk")
        if self.sort.removeprefix("-") == "account":
            return self._by_account(balances)
        return super().ordered(balances)

    def _by_account(self, balances: QuerySet[Balance]) -> QuerySet[Balance]:
        self._to_count = balances
        if connection.vendor == "sqlite":
            # Always true. It makes SQLite walk the accounts in order and stop after a page, where
            # it would sort every balance. Counting is quicker without it.
            balances = balances.filter(account__search_text__gte="")
        in_order = balances.order_by(BY_ACCOUNT, "account_id", BY_NAME, "pk")
        return in_order.reverse() if self.sort.startswith("-") else in_order

    def count(self) -> int:
        found = self.qs
        return int((found if self._to_count is None else self._to_count).count())

    def filter_status(
        self, balances: QuerySet[Balance], name: str, status: str
    ) -> QuerySet[Balance]:
        if status == "stopped":
            return balances.filter(pk__in=selectors.empty_with_live_campaigns(None))
        if status == "gone":
            return balances.exclude(gone_at=None)
        return balances.filter(standing=status, gone_at=None)

    def filter_billing(self, balances: QuerySet[Balance], name: str, who: str) -> QuerySet[Balance]:
        return balances.filter(selectors.BILLED_BY[BILLERS[who]])

    def filter_type(self, balances: QuerySet[Balance], name: str, kind: str) -> QuerySet[Balance]:
        return balances.filter(deposited__isnull=kind == "uncapped")


class BalanceListFilter(BalanceFilter):
    """Many balances share a name, so people look under the account. Files stay in order of name."""

    default_sort = "account"


class CampaignFilter(filters.ListFilter):
    search_hint = "Name, ID or account"
    sorts = {"name": BY_NAME, "account": BY_ACCOUNT, "status": "status"}
    default_sort = "name"

    status = filters.Choice(
        label="Status",
        choices=[
            ("unfunded", "Live without a funded balance"),
            *((status, status.title()) for status in ("active", "scheduled", "inactive", "ended")),
            GONE,
        ],
        method="filter_status",
    )
    account = filters.Hidden("account_id", label="Account")

    def filter_status(
        self, campaigns: QuerySet[Campaign], name: str, status: str
    ) -> QuerySet[Campaign]:
        if status == "unfunded":
            return campaigns.filter(selectors.LIVE, ~selectors.FUNDED)
        if status == "gone":
            return campaigns.exclude(gone_at=None)
        return campaigns.filter(status=status, gone_at=None)


class HistoryFilter(filters.ListFilter):
    search_hint = "Memo or Criteo user"
    sorts = {"when": "at"}
    default_sort = "-when"

    type = filters.Choice(label="Type", choices=EntryType.choices)
    balance = filters.Hidden("balance_id", label="Balance")

    def search(self, entries: QuerySet[HistoryEntry], text: str) -> QuerySet[HistoryEntry]:
        return entries.filter(Q(memo__icontains=text) | Q(user__icontains=text))
