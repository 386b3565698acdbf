"""Keeps each account's `Tally` equal to what its balances and campaigns add up to."""

from collections import defaultdict
from collections.abc import Collection
from typing import Any

from django.db.models import Count

from . import selectors
from .models import Balance, Campaign, Mapping, Tally

FIGURES = (*selectors.TOTALS, "stopped", "unfunded")

# An account's ID and a currency.
Key = tuple[str, str]


def recount(*, account_ids: Collection[str]) -> None:
    """Call inside the transaction that changed these accounts' balances, campaigns or mappings.

    It adds up afresh, so that no error can build up, and writes only what has changed.
    """
    account_ids = {*account_ids, *_linked_to(account_ids)}
    counted, outdated = _count(account_ids), []
    for tally in Tally.objects.filter(account__in=account_ids):
        key = tally.account_id, tally.currency
        if key in counted and _figures(counted[key]) == _figures(tally):
            del counted[key]
        else:
            outdated.append(tally.pk)
    if outdated:
        Tally.objects.filter(pk__in=outdated).delete()
    Tally.objects.bulk_create(counted.values())


def _linked_to(account_ids: Collection[str]) -> set[str]:
    """A campaign can draw on a budget that the mirror still has under its retailer."""
    balances = Mapping.objects.filter(campaign__account__in=account_ids).values("balance__account")
    campaigns = Campaign.objects.filter(balances__account__in=account_ids).values("account")
    return {row["balance__account"] for row in balances.union(campaigns)}


def _count(account_ids: Collection[str]) -> dict[Key, Tally]:
    figures: dict[Key, dict[str, Any]] = defaultdict(dict)
    for row in selectors.totals(Balance.objects.filter(account__in=account_ids), "account_id"):
        figures[row.pop("account_id"), row.pop("currency")] = row
    for name, records in (
        ("stopped", selectors.empty_with_live_campaigns(None)),
        ("unfunded", selectors.unfunded_campaigns(None)),
    ):
        groups = records.filter(account__in=account_ids).values_list("account", "account__currency")
        for account_id, currency, number in groups.annotate(Count("pk")):
            figures[account_id, currency][name] = number
    return {key: Tally(account_id=key[0], currency=key[1], **row) for key, row in figures.items()}


def _figures(tally: Tally) -> list[object]:
    return [getattr(tally, name) for name in FIGURES]
