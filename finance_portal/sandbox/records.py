"""The things Criteo keeps. Enum-like text is spelled as in the OpenAPI document's lists."""

from bisect import bisect_right
from dataclasses import dataclass, field
from datetime import UTC, date, datetime
from decimal import Decimal
from enum import StrEnum
from operator import attrgetter
from zoneinfo import ZoneInfo

from .spend import SpendProfile, Stretch

ZERO = Decimal(0)


class Operation(StrEnum):
    ACCOUNTS = "accounts"
    CHILD_ACCOUNTS = "child_accounts"
    CAMPAIGNS = "campaigns"
    BALANCES = "balances"
    BALANCE = "balance"
    CREATE_BALANCE = "create_balance"
    MODIFY_BALANCE = "modify_balance"
    ADD_FUNDS = "add_funds"
    BALANCE_CAMPAIGNS = "balance_campaigns"
    APPEND_CAMPAIGNS = "append_campaigns"
    DELETE_CAMPAIGNS = "delete_campaigns"
    HISTORY = "history"
    FEE_SEARCH = "fee_search"
    FEE_UPDATE = "fee_update"
    CREATE_REPORT = "create_report"
    REPORT_STATUS = "report_status"
    REPORT_OUTPUT = "report_output"
    ME = "me"
    TOKEN = "token"  # noqa: S105 - the name of an operation


class ChangeType(StrEnum):
    CREATED = "balanceCreated"
    ADDED = "balanceAdded"
    REMOVED = "balanceRemoved"
    UNCAPPED = "balanceUncapped"
    CAPPED = "balanceCapped"
    END_DATE = "endDate"
    START_DATE = "startDate"
    NAME = "balanceName"
    RETAILER_PO_NUMBER = "retailerPoNumber"
    CRITEO_PO_NUMBER = "criteoPoNumber"
    RETAILER_ID = "retailerId"
    VALUE_ADD = "valueAdd"
    UNKNOWN = "unknown"


class Gift(StrEnum):
    """The kinds of media that an advertiser does not pay for."""

    CREDIT = "credit"
    VALUE_ADD = "value_add"
    UNBILLABLE = "unbillable"


@dataclass(frozen=True, slots=True)
class Delivery:
    at: datetime
    kind: Gift
    amount: Decimal


@dataclass(frozen=True, slots=True)
class Rates:
    """The fees that an account had up to a moment."""

    until: datetime
    demand_managed: Decimal
    managed_service: Decimal
    switched_on: bool


@dataclass(slots=True, kw_only=True)
class Account:
    id: str
    name: str
    currency: str
    time_zone: str
    type: str
    parent_id: str | None
    consented: bool
    demand_managed_rate: Decimal | None
    managed_service_rate: Decimal | None
    onsite_display_enabled: bool
    onsite_sponsored_products_enabled: bool
    earlier_rates: list[Rates] = field(default_factory=list)

    def rates(self, until: datetime) -> Rates:
        switched_on = self.onsite_display_enabled or self.onsite_sponsored_products_enabled
        rates = self.demand_managed_rate or ZERO, self.managed_service_rate or ZERO
        return Rates(until, *rates, switched_on)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)


@dataclass(slots=True, kw_only=True)
class Campaign:
    id: str
    account_id: str
    name: str
    status: str
    retailer_id: str | None
    created_at: datetime


@dataclass(frozen=True, slots=True, kw_only=True)
class HistoryEntry:
    at: datetime
    user: str
    change_type: ChangeType
    previous: str | None
    current: str | None
    change: Decimal | None
    memo: str | None


@dataclass(frozen=True, slots=True, kw_only=True)
class LedgerEntry:
    """A write that took effect. This is the truth; a balance's history is what Criteo tells."""

    operation: str
    target_id: str
    amount: Decimal | None
    memo: str | None
    user: str
    at: datetime
    by_api: bool


@dataclass(slots=True, kw_only=True)
class Balance:
    id: str
    account_id: str
    name: str
    start_date: date
    end_date: date | None
    billing: str
    retailer_id: str | None
    po_number: str | None
    criteo_po_number: str | None
    memo: str | None
    spend_type: str
    created_at: datetime
    updated_at: datetime
    user: str
    profile: SpendProfile | None
    value_added: Decimal = ZERO
    value_add_spent: Decimal = ZERO  # No part of `spent`, which is what the advertiser pays for.
    campaign_ids: set[str] = field(default_factory=set)
    history: list[HistoryEntry] = field(default_factory=list)
    timeline: list[Stretch] = field(default_factory=list)
    deliveries: list[Delivery] = field(default_factory=list)

    @property
    def credit_spent(self) -> Decimal:
        return sum((each.amount for each in self.deliveries if each.kind is Gift.CREDIT), ZERO)

    @property
    def deposited(self) -> Decimal | None:
        return self.timeline[-1].deposited

    @property
    def spent(self) -> Decimal:
        return self.timeline[-1].spent_at(datetime.now(UTC))

    @property
    def remaining(self) -> Decimal | None:
        return None if self.deposited is None else max(ZERO, self.deposited - self.spent)

    def status(self, today: date) -> str:
        if today < self.start_date:
            return "scheduled"
        past_end = self.end_date is not None and today > self.end_date
        return "ended" if past_end or self.remaining == 0 else "active"

    def stretch_at(self, when: datetime) -> Stretch | None:
        """The stretch that covers a moment, or None before the balance existed."""
        index = bisect_right(self.timeline, when, key=attrgetter("since"))
        return self.timeline[index - 1] if index else None
