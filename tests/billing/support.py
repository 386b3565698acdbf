"""Billing reports from a few keyword rows."""

from collections import Counter, defaultdict
from decimal import Decimal

from django.utils import timezone

from balances.billing.models import Report, Row, Total
from balances.billing.reports.columns import key_of
from balances.billing.reports.signals import restated
from balances.models import Balance
from finance_portal.core.db import writing

_KEY = ("account_id", "balance_id", "currency", "retailer", "unbillable", "budget_model")
_NAMES = ("account_name", "balance_name", "po_number", "category", "service")
_ITEM = ("campaign_id", "campaign_name", "line_item_id", "line_item_name")


def row(balance=None, working_media="0", *, further=None, **cells):
    """A row on a mirrored balance: the portal's, the sandbox's, or its ID.

    `cells` are fields of `Total` and `Row`. `further` is by header: {"SSP Fee": "1.50"}.
    """
    found = {
        "account_id": "404",
        "account_name": "Unknown Advertiser",
        "balance_id": getattr(balance, "id", balance) or "",
        "balance_name": "",
        "po_number": "",
        "currency": "USD",
        "retailer": "Harbour Stores",
        "category": "Private Market Demand Brand",
        "service": "Self-service",
        "unbillable": False,
        "budget_model": "Retailer",
        "campaign_id": "1",
        "campaign_name": "Campaign",
        "line_item_id": "1",
        "line_item_name": "Line item",
        "working_media": working_media,
        "credit": "0",
        "value_add": "0",
    }
    if known := Balance.objects.filter(pk=found["balance_id"]).select_related("account").first():
        found |= {
            "account_id": known.account_id,
            "account_name": known.account.name,
            "balance_name": known.name,
            "po_number": known.po_number,
            "currency": known.currency,
            "budget_model": "Criteo" if known.billing == "bill_by_criteo" else "Retailer",
        }
    assert cells.keys() <= found.keys()
    return found | cells | {"further": further or {}}


def _figures(rows):
    further = Counter()
    for each in rows:
        further.update({key_of(name): Decimal(value) for name, value in each["further"].items()})
    names = ("working_media", "credit", "value_add")
    sums = {name: sum(Decimal(each[name]) for each in rows) for name in names}
    return sums | {"further": {key: value for key, value in further.items() if value}}


def _grouped(rows, names):
    groups = defaultdict(list)
    for each in rows:
        groups[tuple(each[name] for name in names)].append(each)
    return groups.values()


def store_report(month, *rows, supply=None):
    """Put a version in use, however much it shrinks. `supply` is a supply account's ID."""
    with writing():
        earlier = Report.objects.filter(month=month, supply=supply)
        Total.objects.filter(report__in=earlier).update(stands=False)
        earlier.update(state=Report.State.REPLACED)
        report = Report.objects.create(
            month=month,
            supply_id=supply,
            state=Report.State.CURRENT,
            source=Report.Source.UPLOADED,
            row_count=len(rows),
            further={key_of(header): header for each in rows for header in each["further"]},
            stood_at=timezone.now(),
        )
        for group in _grouped(rows, _KEY):
            cells = {name: group[0][name] for name in _KEY + _NAMES} | _figures(group)
            total = Total.objects.create(report=report, month=month, stands=True, **cells)
            for same in _grouped(group, ("campaign_id", "line_item_id")):
                cells = {name: same[0][name] for name in _ITEM} | _figures(same)
                Row.objects.create(total=total, **cells)
        restated.send(Report, month=month)
    return report
