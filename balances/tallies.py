"""Keeps each account's `Tally` equal to what its balances add up to."""

from collections.abc import Collection

from . import selectors
from .models import Balance, Tally


def recount(*, account_ids: Collection[str]) -> None:
    """Call inside the transaction that changed these accounts' records.

    It adds up afresh, so that no error can build up, and writes only what has changed.
    """
    rows = selectors.totals(Balance.objects.filter(account__in=account_ids), "account_id")
    counted = {(row["account_id"], row["currency"]): Tally(**row) for row in rows}
    outdated = []
    for tally in Tally.objects.filter(account__in=account_ids):
        key = tally.account_id, tally.currency
        if key in counted and _figures(counted[key]) == _figures(tally):
            del counted[key]
        else:
            outdated.append(tally.pk)
    Tally.objects.filter(pk__in=outdated).delete()
    Tally.objects.bulk_create(counted.values())


def _figures(tally: Tally) -> list[object]:
    return [getattr(tally, name) for name in selectors.TOTALS]
