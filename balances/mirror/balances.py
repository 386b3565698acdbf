from collections.abc import Mapping, Sequence
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from django.db.models import QuerySet, prefetch_related_objects
from django.utils import timezone

from balances.models import Balance, Observation, Standing
from balances.signals import balances_changed
from finance_portal.accounts.models import Account
from finance_portal.changes.models.change import REFERENCE_AT_END
from finance_portal.core import prepared
from finance_portal.core.text import searchable
from finance_portal.criteo import records
from finance_portal.sync import jobs
from finance_portal.sync.mirror import Delta, Sight
from finance_portal.sync.models import Job, Priority

# How far Criteo's clock may be from ours.
CLOCK_SKEW = timedelta(minutes=2)
_MOVED = {"deposited", "updated_at", "name", "po_number", "start_date", "end_date"}
# Replies to writes, and older reply shapes, leave these out.
_KEPT_IF_ABSENT = {
    "po_number",
    "criteo_po_number",
    "retailer_id",
    "memo",
    "created_at",
    "updated_at",
}
# In a listing, the absence of these says something: no end date, or nobody known to bill.
_KEPT_AFTER_WRITE = _KEPT_IF_ABSENT | {"end_date", "status", "billing", "spend_type"}
_AS_GIVEN = [name for name in records.Balance.model_fields if name not in ("id", "spent_is_known")]


def sight_of(account: Account) -> Sight[Balance]:
    return Sight(account.balances.all(), _mirrored(account.pk))


@prepared.read
def _mirrored(account_id: str) -> QuerySet[Balance, Any]:
    derived = ("account_id", "currency", "standing", "search_text", "spent_moved_at")
    return Balance.objects.filter(account=account_id).values_list(
        "id", "revision", "gone_at", *_AS_GIVEN, *derived
    )


def sift(
    account: Account, sight: Sight[Balance], found: Sequence[records.Balance]
) -> list[records.Balance]:
    """The records that `store` has work for. Call before `writing()`."""
    known = {**sight.noted, **_load(account, [r for r in found if r.id not in sight.noted])}
    news = sight.sift(_rows(account, found, known), known)
    return [record for record in found if record.id in news]


def store(
    account: Account,
    sight: Sight[Balance],
    found: Sequence[records.Balance],
    *,
    complete: bool = False,
    newest: bool = False,
    cause: Job | None = None,
) -> Delta[Balance]:
    """Call inside `writing()`."""
    known = _load(account, found)
    rows = _rows(account, found, known)
    first_import = False
    if new := rows.keys() - known.keys():
        last_read = jobs.last_read("balances", account.pk)
        first_import = last_read is None
        for key in new:
            since = (last_read or timezone.now()) - CLOCK_SKEW
            updated_at = rows[key].get("updated_at") if first_import else None
            rows[key]["watched_from"] = max(since, updated_at or since)
    delta = sight.store(rows, complete=complete, newest=newest, loaded=known)
    _observe(delta)
    _ask_for_history(account, delta, first_import=first_import, cause=cause)
    if delta.count:
        changed = [*delta.created, *(balance for balance, _ in delta.updated)]
        balances_changed.send(Balance, balances=changed, updated=delta.updated)
    return delta


def search_text(account: Account, balance_id: str, *texts: str, memo: str = "") -> str:
    """The name comes first and the memo last, so that this also sorts by name, and steadily."""
    # A reference is searched for to find its change.
    words = REFERENCE_AT_END.sub("", memo)
    return searchable(*texts, balance_id, account.name, account.pk, words)


def _load(account: Account, found: Sequence[records.Balance]) -> dict[str, Balance]:
    known = Balance.objects.in_bulk([record.id for record in found])
    prefetch_related_objects([b for b in known.values() if b.account_id != account.pk], "account")
    return known


def _rows(
    account: Account, found: Sequence[records.Balance], known: Mapping[str, Balance]
) -> dict[str, dict[str, Any]]:
    today = account.today()
    return {
        record.id: _row(account, record, known.get(record.id), today)
        for record in found
        if record.id not in known or _owns(account, known[record.id])
    }


def _owns(account: Account, balance: Balance) -> bool:
    """A retailer budget is listed twice. It is the advertiser's, and is counted once."""
    if balance.account_id == account.pk or balance.gone_at:
        return True
    return balance.account.is_supply and not account.is_supply


def _row(
    account: Account, record: records.Balance, known: Balance | None, today: date
) -> dict[str, Any]:
    row = {name: getattr(record, name) for name in _AS_GIVEN}
    if known:
        written = isinstance(record, records.WrittenBalance)
        kept = _KEPT_AFTER_WRITE if written else _KEPT_IF_ABSENT
        row |= {name: getattr(known, name) for name in kept - record.model_fields_set}
        if not record.spent_is_known:
            row["spent"] = known.spent
            row["remaining"] = None if record.deposited is None else record.deposited - known.spent
        if row["spent"] != known.spent:
            row["spent_moved_at"] = timezone.now()
    texts = (row["name"], row["po_number"], row["criteo_po_number"])
    return row | {
        "account_id": account.pk,
        "currency": account.currency,
        "standing": _standing(row["status"], row["remaining"], row["end_date"], today),
        "search_text": search_text(account, record.id, *texts, memo=row["memo"]),
    }


def _standing(status: str, remaining: Decimal | None, end_date: date | None, today: date) -> str:
    empty = remaining is not None and remaining <= 0
    over = end_date is not None and end_date < today
    # Criteo may end a balance with cents left, too few to buy anything.
    early = remaining is not None and (end_date is None or today < end_date)
    if status == Standing.ENDED and early:
        return Standing.OUT_OF_FUNDS
    if status in (Standing.ACTIVE, Standing.ENDED) and empty and not over:
        return Standing.OUT_OF_FUNDS
    return status if status in Standing.values else Standing.UNKNOWN


def _observe(delta: Delta[Balance]) -> None:
    now = timezone.now()
    moved = [
        balance for balance, earlier in delta.updated if earlier.keys() & {"spent", "deposited"}
    ]
    Observation.objects.bulk_create(
        Observation(balance=balance, at=now, spent=balance.spent, deposited=balance.deposited)
        for balance in (*delta.created, *moved)
    )


def _ask_for_history(
    account: Account, delta: Delta[Balance], *, first_import: bool, cause: Job | None
) -> None:
    created = [balance.pk for balance in delta.created]
    moved = [balance.pk for balance, earlier in delta.updated if earlier.keys() & _MOVED]
    # What was asked for a balance that had gone was dropped, and its history may have grown.
    back = [balance for balance, earlier in delta.updated if earlier.get("gone_at")]
    jobs.ask("history", [balance.pk for balance in back], account_id=account.pk, cause=cause)
    unmapped = [balance.pk for balance in back if not balance.mapping_known]
    jobs.ask("mapping", unmapped, account_id=account.pk, cause=cause)
    if first_import:
        jobs.ask("history", created, account_id=account.pk, priority=Priority.BACKFILL, cause=cause)
    else:
        moved += created
    if moved:
        Balance.objects.filter(pk__in=moved).update(history_awaited_since=timezone.now())
        jobs.ask("history", moved, account_id=account.pk, cause=cause)
