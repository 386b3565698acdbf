"""Layouts made from each vendor's help pages. None was tried against the real system."""

from finance_portal.core.errors import PortalError

from .models import Holds, Layout

PLAIN = "Plain"

_NETSUITE = """\
External ID = {number}
Subsidiary =
Date = {date}
Currency = {currency}
Account = {ledger_account}
Debit = {debit}
Credit = {credit}
Memo = {description}
Name = {receivable_customer}"""

_XERO = """\
*Narration = Retail media {number}
*Date = {date}
Description = {description}
*AccountCode = {ledger_account}
*TaxRate = Tax Exempt
*Amount = {amount}
TrackingName1 =
TrackingOption1 =
TrackingName2 =
TrackingOption2 ="""

_QUICKBOOKS = """\
Journal No. = {number}
Journal Date = {date}
Account Name = {ledger_account_name}
Description = {description}
Debits = {debit}
Credits = {credit}
Name = {receivable_customer}"""

_PLAIN_LINES = """\
Line = {number}
Document = {document}
Type = {type}
Date = {date}
Month = {month}
Customer number = {customer}
Advertiser = {account_name}
PO number = {po_number}
Description = {description}
Currency = {currency}
Media = {media}
Fees = {fees}
Amount = {amount}"""

_NETSUITE_LINES = """\
External ID = {document}
Subsidiary =
Customer = {customer}
Date = {date}
Currency = {currency}
PO # = {po_number}
Item = Retail media
Description = {description}
Quantity = 1
Amount = {unsigned_amount}"""

_XERO_LINES = """\
*ContactName = {customer}
*InvoiceNumber = {document}
Reference = {po_number}
*InvoiceDate = {date}
*DueDate = {due_date}
*Description = {description}
*Quantity = 1
*UnitAmount = {amount}
*AccountCode = {ledger_account}
*TaxType =
Currency = {currency}"""

_QUICKBOOKS_LINES = """\
*InvoiceNo = {document}
*Customer = {customer}
*InvoiceDate = {date}
*DueDate = {due_date}
Memo = {po_number}
Item(Product/Service) = Retail media
ItemDescription = {description}
*ItemAmount = {unsigned_amount}"""

_US, _UK = {"date_format": "MM/DD/YYYY"}, {"date_format": "DD/MM/YYYY"}
_PRESETS: dict[str, dict[str, dict[str, object]]] = {
    Holds.JOURNAL: {
        "NetSuite": {"columns": _NETSUITE, **_US},
        "QuickBooks": {"columns": _QUICKBOOKS, **_US, "per_currency": True},
        "Xero": {"columns": _XERO, **_UK, "per_currency": True, "most_rows": 300},
    },
    Holds.BILLING: {
        PLAIN: {"columns": _PLAIN_LINES, "encoding": "utf-8-sig"},
        "NetSuite": {"columns": _NETSUITE_LINES, **_US, "credits_apart": True},
        "QuickBooks": {
            "columns": _QUICKBOOKS_LINES,
            **_US,
            "per_currency": True,
            "credits_apart": True,
        },
        "Xero": {"columns": _XERO_LINES, **_UK, "most_rows": 500},
    },
}


def layouts(holds: str = Holds.JOURNAL) -> list[Layout]:
    """The presets, which are not saved, and those that admins have made or edited."""
    presets = [Layout(holds=holds, name=name, **shape) for name, shape in _PRESETS[holds].items()]
    saved = Layout.objects.filter(holds=holds)
    by_name = {layout.name.casefold(): layout for layout in (*presets, *saved)}
    return [by_name[name] for name in sorted(by_name)]


def find(name: str, holds: str = Holds.JOURNAL) -> Layout:
    known = layouts(holds)
    if found := next((each for each in known if each.name.casefold() == name.casefold()), None):
        return found
    names = ", ".join(each.name for each in known)
    raise PortalError(f"There is no such layout. The layouts are {names}.", field="layout")
