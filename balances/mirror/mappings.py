"""Which campaigns draw on which balance.

The campaign list says so for free, but may leave balances out. So once a balance's mapping is
known, that list is only a hint to ask the balance itself, which is the authority.
"""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import Any

from django.db.models import F, QuerySet

from balances import tallies
from balances.models import Balance, Campaign, Mapping, Standing
from finance_portal.accounts.models import Account
from finance_portal.changes import outside
from finance_portal.changes.models import OutsideChange
from finance_portal.core import prepared
from finance_portal.criteo import records
from finance_portal.sync import jobs
from finance_portal.sync.models import Job, Priority

_OVER = (Standing.ENDED, Standing.OUT_OF_FUNDS)


def store(balance: Balance, campaign_ids: Collection[str]) -> int:
    """Take Criteo's word for one balance's campaigns. Call inside `writing()`."""
    known = set(balance.mappings.values_list("campaign_id", flat=True))
    added, removed = set(campaign_ids) - known, known - set(campaign_ids)
    balance.mappings.filter(campaign_id__in=removed).delete()
    Mapping.objects.bulk_create(Mapping(balance=balance, campaign_id=each) for each in added)
    if added or removed or not balance.mapping_known:
        # The hint moves too, or a list that went back to its old word would look unchanged.
        hint = _digest(campaign_ids) if added or removed else F("mapping_hint")
        Balance.objects.filter(pk=balance.pk).update(
            mapping_known=True, mapping_hint=hint, revision=F("revision") + 1
        )
    if added or removed:
        left = Campaign.objects.filter(pk__in=removed).values_list("account", flat=True)
        tallies.recount(account_ids={balance.account_id, *left})
    if balance.mapping_known and (added or removed):
        _report(balance, added, removed)
    return len(added) + len(removed)


def has_hints(account: Account, campaigns: Sequence[records.Campaign]) -> bool:
    """Whether `take_hints` would do anything. It needs no write lock."""
    if campaigns and all(each.drawable_balance_ids is None for each in campaigns):
        return True
    hinted = _by_balance(campaigns)
    return any(
        balance.mapping_hint != _digest(hinted[balance.id])
        for balance in _hints(account.pk)
        if _is_hinted_at(account, balance.retailer_id)
    )


def take_hints(account: Account, campaigns: Sequence[records.Campaign], cause: Job) -> None:
    """Compare a complete campaign list with the mirror. Call inside `writing()`."""
    listed = account.balances.filter(gone_at=None)
    balances = [each for each in listed if _is_hinted_at(account, each.retailer_id)]
    telling = [each for each in campaigns if each.drawable_balance_ids is not None]
    if campaigns and not telling:
        _verify(
            account.pk,
            [b for b in balances if not b.mapping_known or b.standing != Standing.ENDED],
            cause,
        )
        return
    hinted, known = _by_balance(campaigns), defaultdict(set)
    for balance_id, campaign_id in Mapping.objects.filter(balance__account=account).values_list(
        "balance_id", "campaign_id"
    ):
        known[balance_id].add(campaign_id)
    names_ended = not campaigns or any(hinted[b.pk] for b in balances if b.standing in _OVER)
    changed = [b for b in balances if b.mapping_hint != _digest(hinted[b.pk])]
    doubtful, links = [], []
    for balance in changed:
        balance.mapping_hint = _digest(hinted[balance.pk])
        if balance.mapping_known:
            trusted = hinted[balance.pk] == known[balance.pk]
        else:
            links += [Mapping(balance=balance, campaign_id=each) for each in hinted[balance.pk]]
            trusted = len(telling) == len(campaigns) and (
                names_ended or balance.standing not in _OVER
            )
            balance.mapping_known = trusted
        if not trusted:
            doubtful.append(balance)
    Mapping.objects.bulk_create(links, ignore_conflicts=True)
    if links:
        tallies.recount(account_ids=[account.pk])
    Balance.objects.bulk_update(changed, ["mapping_hint", "mapping_known"], batch_size=200)
    _verify(account.pk, doubtful, cause)


def budgets_in_doubt(account: Account, campaigns: Sequence[records.Campaign]) -> list[Balance]:
    """The budgets under a retailer that must be asked, since its own list says nothing of them."""
    if account.is_supply:
        return list(_budgets().filter(account=account, mapping_known=False))
    retailer_ids = {each.retailer_id for each in campaigns} - {""}
    if not any(map(_any_budget, retailer_ids)):
        return []
    budgets = _budgets().filter(retailer_id__in=retailer_ids).prefetch_related("mappings")
    hinted, listed = _by_balance(campaigns), {each.id for each in campaigns}
    silent = all(each.drawable_balance_ids is None for each in campaigns)

    def differs(budget: Balance) -> bool:
        mapped = {each.campaign_id for each in budget.mappings.all()}
        if silent:
            return budget.standing != Standing.ENDED and (not mapped or bool(mapped & listed))
        left_out = budget.standing in _OVER and not hinted[budget.pk]
        return hinted[budget.pk] != mapped & listed and not left_out

    return list(filter(differs, budgets))


def ask_budgets(budgets: Sequence[Balance], cause: Job) -> None:
    """Call inside `writing()`."""
    for retailer_id in {budget.account_id for budget in budgets}:
        _verify(retailer_id, [each for each in budgets if each.account_id == retailer_id], cause)


@prepared.read
def _hints(account_id: str) -> QuerySet[Balance, Any]:
    listed = Balance.objects.filter(account=account_id, gone_at=None)
    return listed.values_list("id", "retailer_id", "mapping_hint")


def _is_hinted_at(account: Account, retailer_id: str) -> bool:
    return not (account.is_supply and retailer_id)


def _budgets() -> QuerySet[Balance]:
    return Balance.objects.filter(account__type="supply", gone_at=None).exclude(retailer_id="")


@prepared.read
def _any_budget(retailer_id: str) -> QuerySet[Balance, Any]:
    return _budgets().filter(retailer_id=retailer_id).values_list("id")[:1]


def _by_balance(campaigns: Sequence[records.Campaign]) -> defaultdict[str, set[str]]:
    hinted = defaultdict(set)
    for campaign in campaigns:
        for balance_id in campaign.drawable_balance_ids or ():
            hinted[balance_id].add(campaign.id)
    return hinted


def _verify(account_id: str, balances: Sequence[Balance], cause: Job) -> None:
    later = {b.pk for b in balances if b.standing == Standing.ENDED and not b.mapping_known}
    jobs.ask("mapping", {b.pk for b in balances} - later, account_id=account_id, cause=cause)
    jobs.ask("mapping", later, account_id=account_id, priority=Priority.BACKFILL, cause=cause)


def _digest(campaign_ids: Collection[str]) -> str:
    return hashlib.sha256(",".join(sorted(campaign_ids)).encode()).hexdigest()[:16]


def _report(balance: Balance, added: set[str], removed: set[str]) -> None:
    unanswered = outside.suspects([f"balance:{balance.pk}"])
    ours = {each for change in unanswered for each in change.after.get("campaign_ids", "").split()}
    names = dict(Campaign.objects.filter(pk__in=added | removed).values_list("pk", "name"))
    outside.report(
        [
            OutsideChange(
                account_id=balance.account_id,
                subject_id=balance.pk,
                subject=balance.name,
                path=balance.get_absolute_url(),
                what=what,
                after=", ".join(sorted(names.get(each, each) for each in ids - ours)),
            )
            for what, ids in (("Campaigns mapped", added), ("Campaigns unmapped", removed))
            if ids - ours
        ]
    )
