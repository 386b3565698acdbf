"""Whose spend a report covers, and so what it replaces. This keeps a month from counting twice.

A file need not name its supply account, and may cover several. So each total is given to a
supply account where one can be told, and replacing goes by totals rather than by whole files.
"""

from collections import defaultdict

from django.db.models import Q, QuerySet

from finance_portal.accounts.models import Account, Child

from ..models import Report, Total
from .columns import key_of


def supplies() -> QuerySet[Account]:
    return Account.objects.filter(type="supply", gone_at=None).order_by("name", "pk")


def attribute(report: Report) -> str | None:
    """Give its totals to supply accounts. Returns the one that has them all, if there is one."""
    known, totals = list(supplies()), report.totals.all()
    if only := report.supply_id or (known[0].pk if len(known) == 1 else None):
        totals.update(supply_id=only)
        return only
    by_name = defaultdict(list)
    for supply in known:
        by_name[key_of(supply.name)].append(supply.pk)
    for retailer in _distinct(totals, "retailer"):
        part = totals.filter(retailer=retailer)
        if len(named := by_name[key_of(retailer)]) != 1:
            for supply in known:
                children = Child.objects.filter(parent=supply).values("child_id")
                own = Q(account_id__in=children) | Q(account_id=supply.pk)
                part.filter(own).update(supply_id=supply.pk)
            named = list(_distinct(part, "supply_id") - {""})
        if len(named) == 1:
            part.update(supply_id=named[0])
    found = _distinct(totals, "supply_id")
    return (found.pop() or None) if len(found) == 1 else None


def covered(report: Report) -> QuerySet[Total]:
    """The standing totals of other versions that this one would take the place of."""
    ours = report.totals.all()
    others = Total.objects.filter(month=report.month, stands=True).exclude(report=report)
    our_parts = _parts(ours) or {(report.supply_id or "", "")}
    our_supplies = {supply for supply, _ in our_parts}
    balances = ours.exclude(balance_id="").values("balance_id")
    # Only a network advertiser's balance can be spent at several retailers.
    telling = balances.exclude(category__icontains="network")
    wanted = Q(pk__in=[])
    for supply, retailer in _parts(others):
        part = Q(supply_id=supply, retailer=retailer)
        namesakes = {each for each, name in our_parts if _may_be_one(name, retailer)}
        if supply:
            is_ours, is_unsure = supply in our_supplies or "" in namesakes, "" in our_supplies
        else:
            is_ours, is_unsure = bool(namesakes), True
        if is_ours or (is_unsure and others.filter(part, balance_id__in=telling).exists()):
            wanted |= part
        elif namesakes:
            # Two supply accounts of one retailer, whose reports may both hold a balance.
            wanted |= part & Q(balance_id__in=balances)
    return others.filter(wanted)


def _may_be_one(retailer: str, other: str) -> bool:
    return not retailer or not other or key_of(retailer) == key_of(other)


def _parts(totals: QuerySet[Total]) -> set[tuple[str, str]]:
    return set(totals.values_list("supply_id", "retailer").distinct())


def _distinct(totals: QuerySet[Total], name: str) -> set[str]:
    return set(totals.values_list(name, flat=True).distinct())
