"""The simulator's state, and every way in which it changes."""

import random
import threading
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from typing import TypedDict, Unpack

from . import problems
from .records import (
    ZERO,
    Account,
    Balance,
    Campaign,
    ChangeType,
    Delivery,
    Gift,
    HistoryEntry,
    LedgerEntry,
    Operation,
)
from .spend import SpendProfile, Stretch

DEFAULT_USER = "j.doe"
_DEFAULT_AGE = timedelta(days=30)


class BalanceFields(TypedDict, total=False):
    name: str
    start_date: date
    end_date: date | None
    po_number: str | None
    criteo_po_number: str | None
    memo: str | None


class FeeFields(TypedDict, total=False):
    demand_managed_rate: Decimal | None
    managed_service_rate: Decimal | None
    onsite_display_enabled: bool
    onsite_sponsored_products_enabled: bool


# The memo is missing because Criteo's history has no change type for it.
_CHANGE_TYPES = {
    "name": ChangeType.NAME,
    "start_date": ChangeType.START_DATE,
    "end_date": ChangeType.END_DATE,
    "po_number": ChangeType.RETAILER_PO_NUMBER,
    "criteo_po_number": ChangeType.CRITEO_PO_NUMBER,
}


class World:
    """Accounts, balances and campaigns.

    The `add_…` methods for records set the scene and stay out of the ledger. The writes are what
    a person can do in Criteo's own UI; `rules` holds what the API demands beyond that.
    """

    def __init__(self, *, seed: int | None = None) -> None:
        self.lock = threading.RLock()
        self.accounts: dict[str, Account] = {}
        self.balances: dict[str, Balance] = {}
        self.campaigns: dict[str, Campaign] = {}
        self.ledger: list[LedgerEntry] = []
        # Dicts serve as ordered sets of IDs.
        self._balance_ids: defaultdict[str, dict[str, None]] = defaultdict(dict)
        self._campaign_ids: defaultdict[str, dict[str, None]] = defaultdict(dict)
        self._random = random.Random(seed)
        self._by_api = False
        self._backdated_to: datetime | None = None

    @contextmanager
    def acting(self, *, by_api: bool = False, at: datetime | None = None) -> Iterator[None]:
        """Hold the lock, and mark the writes inside as the API's or as made at a past moment."""
        with self.lock:
            outer = self._by_api, self._backdated_to
            self._by_api, self._backdated_to = by_api, at
            try:
                yield
            finally:
                self._by_api, self._backdated_to = outer

    def now(self) -> datetime:
        return self._backdated_to or datetime.now(UTC)

    # Setting the scene

    def add_account(
        self,
        *,
        id: str | None = None,
        name: str,
        currency: str = "USD",
        time_zone: str = "America/New_York",
        type: str = "demand",
        parent_id: str | None = None,
        consented: bool = True,
        demand_managed_rate: Decimal | None = Decimal("0.10"),
        managed_service_rate: Decimal | None = Decimal("0.15"),
        onsite_display_enabled: bool = False,
        onsite_sponsored_products_enabled: bool = False,
    ) -> Account:
        with self.lock:
            account = Account(
                id=id or self._new_id(),
                name=name,
                currency=currency,
                time_zone=time_zone,
                type=type,
                parent_id=parent_id,
                consented=consented,
                demand_managed_rate=demand_managed_rate,
                managed_service_rate=managed_service_rate,
                onsite_display_enabled=onsite_display_enabled,
                onsite_sponsored_products_enabled=onsite_sponsored_products_enabled,
            )
            self.insert(account)
            return account

    def add_balance(
        self,
        *,
        account_id: str,
        name: str,
        deposited: Decimal | None,
        id: str | None = None,
        spent: Decimal | int = 0,
        start_date: date | None = None,
        end_date: date | None = None,
        billing: str = "billByRetailer",
        retailer_id: str | None = None,
        po_number: str | None = None,
        criteo_po_number: str | None = None,
        memo: str | None = None,
        spend_type: str = "onsite",
        created_at: datetime | None = None,
        user: str = DEFAULT_USER,
        profile: SpendProfile | None = None,
    ) -> Balance:
        """Add a balance. `spent` counts as spent at the moment of creation."""
        with self.lock:
            created_at = created_at or self.now() - _DEFAULT_AGE
            balance = Balance(
                id=id or self._new_id(),
                account_id=account_id,
                name=name,
                start_date=start_date or self.date_in(account_id, created_at),
                end_date=end_date,
                billing=billing,
                retailer_id=retailer_id,
                po_number=po_number,
                criteo_po_number=criteo_po_number,
                memo=memo,
                spend_type=spend_type,
                created_at=created_at,
                updated_at=created_at,
                user=user,
                profile=profile,
            )
            deposited = None if deposited is None else Decimal(deposited)
            balance.timeline.append(self._stretch(balance, created_at, deposited, Decimal(spent)))
            with self.acting(at=created_at):
                self._tell(balance, ChangeType.CREATED, None, deposited, user=user, memo=memo)
            self.insert(balance)
            return balance

    def add_campaign(
        self,
        *,
        account_id: str,
        name: str,
        id: str | None = None,
        status: str = "active",
        retailer_id: str | None = None,
        balance_ids: Iterable[str] = (),
        created_at: datetime | None = None,
    ) -> Campaign:
        with self.lock:
            campaign = Campaign(
                id=id or self._new_id(),
                account_id=account_id,
                name=name,
                status=status,
                retailer_id=retailer_id,
                created_at=created_at or self.now() - _DEFAULT_AGE,
            )
            self.insert(campaign)
            for balance_id in balance_ids:
                self.balances[balance_id].campaign_ids.add(campaign.id)
            return campaign

    def insert(self, record: Account | Balance | Campaign) -> None:
        """Keep a finished record, and index it by account."""
        with self.lock:
            match record:
                case Account():
                    self.accounts[record.id] = record
                case Balance():
                    self.balances[record.id] = record
                    for account_id in self.holders(record):
                        self._balance_ids[account_id][record.id] = None
                case Campaign():
                    self.campaigns[record.id] = record
                    self._campaign_ids[record.account_id][record.id] = None

    # Reading

    def balances_of(self, account_id: str) -> list[Balance]:
        # A record may be deleted straight from its dict, to make it vanish from Criteo.
        with self.lock:
            ids = self._balance_ids[account_id]
            return [self.balances[id] for id in ids if id in self.balances]

    def campaigns_of(self, account_id: str) -> list[Campaign]:
        with self.lock:
            ids = self._campaign_ids[account_id]
            return [self.campaigns[id] for id in ids if id in self.campaigns]

    def holders(self, balance: Balance) -> list[str]:
        """The accounts that list a balance: a retailer budget also shows under the retailer."""
        account = self.accounts.get(balance.account_id)
        if balance.retailer_id and account and account.parent_id:
            return [balance.account_id, account.parent_id]
        return [balance.account_id]

    def date_in(self, account_id: str, when: datetime) -> date:
        return when.astimezone(self.accounts[account_id].zone).date()

    def status(self, balance: Balance) -> str:
        return balance.status(self.date_in(balance.account_id, datetime.now(UTC)))

    def spent_at(self, balance_id: str, when: datetime) -> Decimal:
        stretch = self.balances[balance_id].stretch_at(when)
        return stretch.spent_at(when) if stretch else ZERO

    def deposited_at(self, balance_id: str, when: datetime) -> Decimal | None:
        """The deposit at a moment: None while uncapped, and zero before the balance existed."""
        stretch = self.balances[balance_id].stretch_at(when)
        return stretch.deposited if stretch else ZERO

    # Writing

    def record_creation(self, balance: Balance) -> None:
        """Enter a balance that was just added in the ledger, as a write rather than scenery."""
        with self.lock:
            amount, memo = balance.deposited, balance.memo
            self._enter(Operation.CREATE_BALANCE, balance.id, balance.user, amount, memo)

    def change_funds(
        self,
        balance_id: str,
        amount: Decimal | int,
        *,
        user: str = DEFAULT_USER,
        memo: str | None = None,
        po_number: str | None = None,
    ) -> None:
        """Add funds, or remove them. A memo or PO number replaces the balance's own."""
        with self.lock:
            balance, amount = self.balances[balance_id], Decimal(amount)
            before = balance.deposited
            if before is None:
                raise problems.invalid("Invalid operation", "An uncapped balance holds no funds.")
            if before + amount < 0:
                detail = "The removal is larger than the deposit."
                raise problems.invalid("Invalid deltaamount", detail)
            self._continue(balance, deposited=before + amount)
            kind = ChangeType.REMOVED if amount < 0 else ChangeType.ADDED
            self._tell(balance, kind, before, before + amount, user=user, memo=memo, change=amount)
            if po_number is not None:
                self._set(balance, "po_number", po_number or None, user=user, memo=memo)
            if memo is not None:
                balance.memo = memo or None
            self._enter(Operation.ADD_FUNDS, balance_id, user, amount, memo)

    def edit_balance(
        self, balance_id: str, *, user: str = DEFAULT_USER, **fields: Unpack[BalanceFields]
    ) -> None:
        _reject_unknown(fields, BalanceFields.__annotations__)
        with self.lock:
            balance, memo = self.balances[balance_id], fields.get("memo")
            for name, value in fields.items():
                self._set(balance, name, value, user=user, memo=memo)
            self._continue(balance, deposited=balance.deposited)
            balance.updated_at = self.now()
            self._enter(Operation.MODIFY_BALANCE, balance_id, user, memo=memo)

    def cap(self, balance_id: str, amount: Decimal | int, *, user: str = DEFAULT_USER) -> None:
        with self.lock:
            balance, amount = self.balances[balance_id], Decimal(amount)
            if balance.deposited is not None:
                raise problems.invalid("Invalid operation", "The balance is capped already.")
            self._continue(balance, deposited=amount)
            self._tell(balance, ChangeType.CAPPED, None, amount, user=user)
            self._enter("cap", balance_id, user, amount)

    def uncap(self, balance_id: str, *, user: str = DEFAULT_USER) -> None:
        with self.lock:
            balance = self.balances[balance_id]
            if balance.deposited is None:
                raise problems.invalid("Invalid operation", "The balance is uncapped already.")
            self._tell(balance, ChangeType.UNCAPPED, balance.deposited, None, user=user)
            self._continue(balance, deposited=None)
            self._enter("uncap", balance_id, user)

    def add_value(
        self,
        balance_id: str,
        amount: Decimal | int,
        *,
        user: str = DEFAULT_USER,
        memo: str | None = None,
    ) -> None:
        """Grant promotional money, which shows in the history and is no part of the deposit."""
        with self.lock:
            balance, amount = self.balances[balance_id], Decimal(amount)
            before = balance.value_added
            after = balance.value_added = before + amount
            kind = ChangeType.VALUE_ADD
            self._tell(balance, kind, before, after, user=user, memo=memo, change=amount)
            self._enter("add_value", balance_id, user, amount, memo)

    def map_campaigns(
        self, balance_id: str, ids: Iterable[str], *, user: str = DEFAULT_USER
    ) -> None:
        with self.lock:
            self.balances[balance_id].campaign_ids.update(ids)
            self._enter(Operation.APPEND_CAMPAIGNS, balance_id, user)

    def unmap_campaigns(
        self, balance_id: str, ids: Iterable[str], *, user: str = DEFAULT_USER
    ) -> None:
        with self.lock:
            self.balances[balance_id].campaign_ids.difference_update(list(ids))
            self._enter(Operation.DELETE_CAMPAIGNS, balance_id, user)

    def set_fees(
        self, account_id: str, *, user: str = DEFAULT_USER, **fields: Unpack[FeeFields]
    ) -> None:
        _reject_unknown(fields, FeeFields.__annotations__)
        with self.lock:
            account = self.accounts[account_id]
            account.earlier_rates.append(account.rates(self.now()))
            for name, value in fields.items():
                setattr(account, name, value)
            self._enter(Operation.FEE_UPDATE, account_id, user)

    def spend(self, balance_id: str, amount: Decimal | int) -> None:
        """Book spend, or take some back. It may pass the deposit, as it might at Criteo."""
        with self.lock:
            balance = self.balances[balance_id]
            self._continue(balance, deposited=balance.deposited, extra_spend=Decimal(amount))

    def spend_value_add(self, balance_id: str, amount: Decimal | int) -> None:
        """Deliver media against promotional money. An option says whether `spent` shows it."""
        with self.lock:
            balance = self.balances[balance_id]
            if balance.value_add_spent + amount > balance.value_added:
                raise ValueError("The balance has less value add left than that.")
            balance.value_add_spent += amount
            self._deliver(balance_id, Gift.VALUE_ADD, amount)

    def spend_credit(self, balance_id: str, amount: Decimal | int) -> None:
        """Deliver media against a credit. An option says whether `spent` shows it."""
        self._deliver(balance_id, Gift.CREDIT, amount)

    def spend_unbillable(self, balance_id: str, amount: Decimal | int) -> None:
        """Deliver media that only the billing report shows, on a row of its own."""
        self._deliver(balance_id, Gift.UNBILLABLE, amount)

    # Bookkeeping

    def _deliver(self, balance_id: str, kind: Gift, amount: Decimal | int) -> None:
        with self.lock:
            self.balances[balance_id].deliveries.append(Delivery(self.now(), kind, Decimal(amount)))

    def _new_id(self) -> str:
        # An odd number of this size has no exact float, so a careless client mangles it.
        digits = self._random.randint(18, 20)
        id = str(self._random.randrange(10 ** (digits - 1), 10**digits) | 1)
        taken = id in self.accounts or id in self.balances or id in self.campaigns
        return self._new_id() if taken else id

    def _stretch(
        self, balance: Balance, since: datetime, deposited: Decimal | None, spent: Decimal
    ) -> Stretch:
        zone = self.accounts[balance.account_id].zone
        opens = datetime.combine(balance.start_date, time.min, zone)
        closes = datetime.combine(balance.end_date, time.max, zone) if balance.end_date else None
        return Stretch(since, deposited, spent, opens, closes, balance.profile)

    def _continue(
        self, balance: Balance, *, deposited: Decimal | None, extra_spend: Decimal = ZERO
    ) -> None:
        """Begin a new stretch, so that the change leaves earlier figures as they were."""
        last = balance.timeline[-1]
        since = max(self.now(), last.since)  # A test may have turned the clock back.
        spent = last.spent_at(since) + extra_spend
        balance.timeline.append(self._stretch(balance, since, deposited, spent))

    def _set(
        self, balance: Balance, name: str, value: object, *, user: str, memo: str | None
    ) -> None:
        before = getattr(balance, name)
        setattr(balance, name, value)
        if value != before and name in _CHANGE_TYPES:
            self._tell(balance, _CHANGE_TYPES[name], before, value, user=user, memo=memo)

    def _tell(
        self,
        balance: Balance,
        change_type: ChangeType,
        previous: object,
        current: object,
        *,
        user: str,
        memo: str | None = None,
        change: Decimal | None = None,
    ) -> None:
        balance.updated_at = self.now()
        balance.history.append(
            HistoryEntry(
                at=balance.updated_at,
                user=user,
                change_type=change_type,
                previous=history_text(previous),
                current=history_text(current),
                change=change,
                memo=memo,
            )
        )

    def _enter(
        self,
        operation: str,
        target_id: str,
        user: str,
        amount: Decimal | None = None,
        memo: str | None = None,
    ) -> None:
        self.ledger.append(
            LedgerEntry(
                operation=str(operation),
                target_id=target_id,
                amount=amount,
                memo=memo,
                user=user,
                at=self.now(),
                by_api=self._by_api,
            )
        )


def history_text(value: object) -> str | None:
    """A value as Criteo's history shows it: text, and amounts with at least two decimals."""
    if isinstance(value, Decimal):
        return format(value + Decimal("0.00"), "f")
    return None if value is None else str(value)


def _reject_unknown(given: Iterable[str], known: Iterable[str]) -> None:
    if unknown := set(given).difference(known):
        raise TypeError(f"Unknown fields: {', '.join(sorted(unknown))}")
