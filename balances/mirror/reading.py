"""Reads from Criteo into the mirror, for refreshes and for changes alike.

`holder` is the change on whose behalf the read is made. While it holds its target, no other
write of ours can be newer than what it sees.
"""

from collections.abc import Callable
from contextlib import suppress

from balances.models import Balance, HistoryEntry, Mapping
from finance_portal.accounts.models import Account
from finance_portal.changes.claims import holds_target
from finance_portal.changes.models import Change, State
from finance_portal.connection.clients import application_name
from finance_portal.core.db import writing
from finance_portal.criteo import records
from finance_portal.criteo.client import Criteo
from finance_portal.criteo.errors import CriteoError
from finance_portal.criteo.paging import Listing
from finance_portal.sync import doubts
from finance_portal.sync.mirror import Sight
from finance_portal.sync.models import Job

from . import balances, history, mappings


def balance_keeper(
    account: Account, balance_id: str, holder: Change | None
) -> Callable[[records.Balance], None]:
    """Get this before a call, and give it the balance that the call returned."""
    sight = Sight(Balance.objects.filter(pk=balance_id))

    def keep(record: records.Balance) -> None:
        with writing():
            balances.store(account, sight, [record], newest=bool(holder and holds_target(holder)))

    return keep


def mapping_keeper(balance_id: str, holder: Change | None) -> Callable[[list[str]], int | None]:
    """The same for a balance's campaigns. It returns None if the mirror has moved on."""
    sight = Sight(Balance.objects.filter(pk=balance_id))

    def keep(campaign_ids: list[str]) -> int | None:
        with writing():
            balance = Balance.objects.get(pk=balance_id)
            if sight.is_current(balance) or (holder and holds_target(holder)):
                return mappings.store(balance, campaign_ids)
            return None

    return keep


def read_balance(
    criteo: Criteo, account: Account, balance_id: str, holder: Change | None = None
) -> records.Balance:
    keep = balance_keeper(account, balance_id, holder)
    keep(record := criteo.balance(balance_id))
    return record


def read_mapping(criteo: Criteo, holder: Change) -> list[str]:
    keep = mapping_keeper(holder.subject_id, holder)
    listing = criteo.balance_campaigns(holder.subject_id)
    # Before a write, a total that is one too high is excused if the mirror knows of no other.
    if listing.shortfall == 1 and holder.state == State.SENDING:
        known = Mapping.objects.filter(balance=holder.subject_id)
        if not known.exclude(campaign_id__in=[each.id for each in listing.records]).exists():
            listing.accept()
    keep(ids := [each.id for each in listing.whole()])
    return ids


def read_history(
    criteo: Criteo, balance_id: str, *, job: Job | None = None
) -> tuple[Listing[records.HistoryEntry], int]:
    """Returns the listing, and how many of its entries were new.

    A `job` remembers doubts and reads again. Without one the listing may settle a change, so it
    is held to more: a right sum does not excuse two missing entries, which can cancel out.
    """
    application = application_name(criteo)
    listing = criteo.history(balance_id)
    # Criteo may announce more entries than it has.
    excusable = listing.shortfall if job else listing.shortfall == 1
    if excusable and listing.records and _adds_up(criteo, balance_id, listing.records):
        listing.accept()
    if job:
        one_short = listing.shortfall == 1 and listing.records
        doubts.outlast(job, listing, doubts.ONE_SHORT if one_short else "")
    elif not listing.records and HistoryEntry.objects.filter(balance=balance_id).exists():
        listing.problems.append("Criteo listed no history, though it did before.")
    with writing():
        return listing, history.store(balance_id, listing, application=application)


def _adds_up(criteo: Criteo, balance_id: str, entries: list[records.HistoryEntry]) -> bool:
    balance = Balance.objects.select_related("account").get(pk=balance_id)
    if not history.accounts_for(entries, balance):
        # The entries may be newer than the mirror.
        with suppress(CriteoError):
            balance.deposited = read_balance(criteo, balance.account, balance_id).deposited
    return history.accounts_for(entries, balance)


def read_account(criteo: Criteo, account: Account) -> Listing[records.Balance]:
    sight = Sight(account.balances.all())
    listing = criteo.balances(account.pk)
    sight.doubt_if_empty(listing, "balances")
    with writing():
        balances.store(account, sight, listing.records)
    return listing
