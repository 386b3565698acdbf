from collections.abc import Collection
from datetime import timedelta

from finance_portal.audit import log
from finance_portal.connection.clients import note_consenting_accounts
from finance_portal.core.db import writing
from finance_portal.core.text import searchable
from finance_portal.criteo.client import Criteo
from finance_portal.criteo.errors import CriteoError, Forbidden, NotFound
from finance_portal.sync import doubts, jobs
from finance_portal.sync.mirror import Sight, Values
from finance_portal.sync.models import Job
from finance_portal.sync.registry import Result, Scope, feed

from .models import Account, Child
from .signals import accounts_changed


@feed("accounts", "Accounts", Scope.PORTAL, order=0)
def refresh_accounts(criteo: Criteo, job: Job) -> Result:
    sight = Sight(Account.objects.all())
    listing = criteo.accounts()
    doubts.weigh(job, listing, sight, "accounts")
    if listing.complete:
        note_consenting_accounts(len(listing.records))
    rows = {
        record.id: record.model_dump(exclude={"id"})
        | {"search_text": searchable(record.name, record.company_name, record.id)}
        for record in listing.records
    }
    for account_id, values in _retirements(criteo, rows.keys()).items():
        rows[account_id] |= values
    news = sight.sift(rows)
    with writing():
        delta = sight.store(news, complete=listing.complete)
        accounts_changed.send(Account, accounts=[account for account, _ in delta.updated])
        jobs.follow_accounts(job)
        for account, earlier in delta.updated:
            if "retired_at" in earlier:
                log.record(
                    "account.returned", actor=None, account_id=account.pk, subject=account.name
                )
    return Result(delta.count, listing.problems, again_in=timedelta(minutes=15))


def _retirements(criteo: Criteo, listed: Collection[str]) -> dict[str, Values]:
    """Being listed does not bring a retired account back. Answering does."""
    return {
        account.pk: {"retired_at": None}
        if _answers(criteo, account)
        else {"gone_at": account.gone_at}
        for account in list(Account.objects.exclude(retired_at=None))
        if account.pk in listed
    }


def _answers(criteo: Criteo, account: Account) -> bool:
    try:
        listing = criteo.balances(account.pk)
    except CriteoError:
        return False
    return listing.complete or (listing.shortfall == 1 and bool(listing.records))


@feed("children", "Child accounts", Scope.SUPPLY_ACCOUNT, order=30)
def refresh_children(criteo: Criteo, job: Job) -> Result:
    later = timedelta(hours=6)
    try:
        listing = criteo.child_accounts(job.key)
    except (Forbidden, NotFound):
        # Only Private Market retailers have this list, and nothing depends on it.
        return Result(again_in=later)
    listed = {record.id: record.name for record in listing.records}
    with writing():
        children = Child.objects.filter(parent_id=job.key)
        known = dict(children.values_list("child_id", "name"))
        if not listing.complete or not listed:
            listed = known | listed
        changed = {child_id for child_id, _ in known.items() ^ listed.items()}
        children.filter(child_id__in=changed).delete()
        Child.objects.bulk_create(
            Child(parent_id=job.key, child_id=child_id, name=listed[child_id])
            for child_id in changed & listed.keys()
        )
    return Result(len(changed), listing.problems, again_in=later)
