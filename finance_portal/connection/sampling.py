"""Reads a sample of every list. `doctor` judges it, and its report describes it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from math import ceil
from typing import Any, Generic, TypeVar

from django.conf import settings
from django.utils import timezone

from finance_portal.accounts.models import Account
from finance_portal.criteo import records
from finance_portal.criteo.client import Criteo
from finance_portal.criteo.errors import CriteoError, Refused
from finance_portal.criteo.paging import Listing
from finance_portal.criteo.replies import R, Reply
from finance_portal.sync import excusing

from .clients import note_consenting_accounts

T = TypeVar("T")

MOST_ACCOUNTS_TRIED = 8


@dataclass
class Read(Generic[R]):
    operation: str
    # The ID of the account or balance that was asked about.
    about: str
    listing: Listing[R] = field(default_factory=Listing)
    error: CriteoError | None = None
    replies: list[Reply] = field(default_factory=list)


class Sample:
    """Show it every reply of the client that it is taken with."""

    def __init__(self, *, balances: int = 2) -> None:
        self.reads: list[Read[Any]] = []
        self._most_balances = balances

    def note(self, reply: Reply) -> None:
        if self.reads:
            self.reads[-1].replies.append(reply)

    def of(self, operation: str) -> list[Read[Any]]:
        return [read for read in self.reads if read.operation == operation]

    def records(self, operation: str) -> list[Any]:
        return [record for read in self.of(operation) for record in read.listing.records]

    def take(self, criteo: Criteo) -> None:
        self.read("accounts", "", lambda _: criteo.accounts())
        accounts: list[records.Account] = self.records("accounts")
        if not accounts:
            return
        note_consenting_accounts(len(accounts))
        retired = set(Account.objects.exclude(retired_at=None).values_list("pk", flat=True))
        accounts = [account for account in accounts if account.id not in retired]
        retailers = [each for each in accounts if each.type == "supply"][:MOST_ACCOUNTS_TRIED]
        advertisers = _spread([a for a in accounts if a.type != "supply"], MOST_ACCOUNTS_TRIED)
        # Where a refresh has met trouble is where there is something to learn.
        failing = set(excusing.failing().values_list("account", flat=True))
        troubled = [each for each in accounts if each.id in failing][:MOST_ACCOUNTS_TRIED]
        ids = list(dict.fromkeys(account.id for account in (*advertisers, *retailers, *troubled)))
        self._read_each("balances", ids, criteo.balances)
        self._read_each("campaigns", ids, criteo.campaigns)
        if settings.CRITEO_FEES:
            self.read("fees", "", lambda _: criteo.fees())
        self._read_each("child_accounts", [each.id for each in retailers], criteo.child_accounts)
        balances = list(dict.fromkeys(balance.id for balance in self.records("balances")))
        ids = _spread(balances, self._most_balances)
        self._read_each("balance", ids, lambda each: Listing([criteo.balance(each)]))
        self._read_each("history", ids, criteo.history)
        self._read_each("balance_campaigns", ids, criteo.balance_campaigns)
        # Only asking shows the permission. A single day is the least work for Criteo.
        day = timezone.now().date() - timedelta(days=2)
        self._read_each(
            "create_report",
            [each.id for each in retailers],
            lambda each: Listing([criteo.request_billing_report(each, day, day)]),
        )

    def _read_each(
        self, operation: str, ids: Sequence[str], fetch: Callable[[str], Listing[R]]
    ) -> None:
        for each in ids:
            error = self.read(operation, each, fetch).error
            if error and not isinstance(error, Refused):
                return  # It is not about this record, and each try would take as long to fail.

    def read(self, operation: str, about: str, fetch: Callable[[str], Listing[R]]) -> Read[R]:
        read: Read[R] = Read(operation, about)
        self.reads.append(read)
        try:
            read.listing = fetch(about)
        except CriteoError as error:
            read.error = error
        return read


def _spread(items: list[T], most: int) -> list[T]:
    """From all over the list, because neighbours tend to be alike."""
    return items[:: ceil(len(items) / most) or 1]


def adds_up(entries: Sequence[records.HistoryEntry], balance: records.Balance) -> bool:
    """Whether the last entry that sets or moves the deposit ends at the balance's."""
    moves = ("created", "added", "removed", "capped", "uncapped")
    money = [entry for entry in entries if entry.type.removeprefix("balance_") in moves]
    last = max((entry.at for entry in money), default=None)
    ends = {records.history_amount(entry.current) for entry in money if entry.at == last}
    return balance.deposited in ends
