"""Billing reports from a few keyword rows, or from the sandbox."""

import csv
import io

from balances.billing.models import Report
from balances.billing.reports import fetching, importing, versions
from balances.billing.reports.columns import KNOWN
from balances.models import Balance
from finance_portal.accounts.models import Account
from finance_portal.core.db import writing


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


def as_csv(*rows):
    further = dict.fromkeys(header for each in rows for header in each["further"])
    text = io.StringIO()
    writer = csv.DictWriter(text, [*KNOWN.values(), *further])
    writer.writeheader()
    for each in rows:
        writer.writerow({KNOWN[name]: each[name] for name in KNOWN.keys() & each} | each["further"])
    return text.getvalue().encode()


def import_report(month, *rows, content=None, supply=None, actor=None, name="report.csv"):
    """As the command does, so the version may be held. `supply` is a supply account's ID."""
    return importing.import_file(
        file=io.BytesIO(as_csv(*rows) if content is None else content),
        name=name,
        month=month,
        actor=actor,
        supply=supply and Account.objects.get(pk=supply),
    )


def store_report(month, *rows, supply=None):
    """Put a version in use, however much it shrinks."""
    return _in_use(import_report(month, *rows, supply=supply))


def fetch_report(month):
    """Put the sandbox's report in use, however much it shrinks. There is one supply account."""
    [fetch] = fetching.wait_for(fetching.request(actor=None, month=month), seconds=60)
    assert fetch.state == "done", fetch.problem
    return _in_use(fetch.report)


def _in_use(report):
    if report.state == Report.State.HELD:
        with writing():
            versions.prepare(report)(None)
    return report
