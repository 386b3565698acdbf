from datetime import timedelta
from typing import Any

from django.db.models import QuerySet

from balances import tallies
from balances.mirror import mappings, reading
from balances.models import Balance, Campaign
from finance_portal.core import prepared
from finance_portal.core.db import writing
from finance_portal.core.text import searchable
from finance_portal.criteo.client import Criteo
from finance_portal.sync import doubts, pacing
from finance_portal.sync.mirror import Sight
from finance_portal.sync.models import Job
from finance_portal.sync.registry import Result, Scope, feed

SHORTEST_INTERVAL = timedelta(minutes=10)
_AS_GIVEN = ("name", "status", "type", "retailer_id")


@feed("campaigns", "Campaigns", Scope.ACCOUNT, order=20)
def refresh_campaigns(criteo: Criteo, job: Job) -> Result:
    account = job.its_account
    sight = Sight(account.campaigns.all(), _mirrored(account.pk))
    listing = criteo.campaigns(account.pk)
    doubts.weigh(job, listing, sight, "campaigns")
    rows = {
        record.id: {name: getattr(record, name) for name in _AS_GIVEN}
        | {
            "account_id": account.pk,
            "search_text": searchable(record.name, record.id, account.name),
        }
        for record in listing.records
    }
    news = sight.sift(rows)
    hints = listing.complete and mappings.has_hints(account, listing.records)
    budgets = mappings.budgets_in_doubt(account, listing.records) if listing.complete else []
    with writing():
        delta = sight.store(news, complete=listing.complete)
        if hints:
            mappings.take_hints(account, listing.records, job)
        mappings.ask_budgets(budgets, job)
        if delta.count:
            former = (earlier.get("account_id", account.pk) for _, earlier in delta.updated)
            tallies.recount(account_ids={account.pk, *former})
    every = max(pacing.interval(share=0.03, longest=timedelta(hours=6)), SHORTEST_INTERVAL)
    again_in = pacing.until_slot(job, every, soonest=SHORTEST_INTERVAL)
    return Result(delta.count, listing.problems, again_in)


@prepared.read
def _mirrored(account_id: str) -> QuerySet[Campaign, Any]:
    return Campaign.objects.filter(account=account_id).values_list(
        "id", "revision", "gone_at", "account_id", "search_text", *_AS_GIVEN
    )


@feed("mapping", "Campaigns on balance", Scope.RECORD, order=40)
def refresh_mapping(criteo: Criteo, job: Job) -> Result:
    if Balance.objects.get(pk=job.key).gone_at:
        return Result()
    keep = reading.mapping_keeper(job.key, None)
    listing = criteo.balance_campaigns(job.key)
    doubts.outlast(job, listing, doubts.ONE_SHORT if listing.shortfall == 1 else "")
    if not listing.complete:
        return Result(problems=listing.problems)
    changes = keep([each.id for each in listing.records])
    return Result(again_in=timedelta(seconds=5)) if changes is None else Result(changes)
