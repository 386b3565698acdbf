"""Layouts made from each vendor's help pages. None was tried against the real system."""

from finance_portal.core.errors import PortalError

from .models import Layout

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


def layouts() -> list[Layout]:
    """The presets, which are not saved, and those that admins have made or edited."""
    presets = [
        Layout(name="NetSuite", columns=_NETSUITE, date_format="MM/DD/YYYY"),
        Layout(name="QuickBooks", columns=_QUICKBOOKS, date_format="MM/DD/YYYY", per_currency=True),
        Layout(
            name="Xero", columns=_XERO, date_format="DD/MM/YYYY", per_currency=True, most_rows=300
        ),
    ]
    by_name = {layout.name.casefold(): layout for layout in (*presets, *Layout.objects.all())}
    return [by_name[name] for name in sorted(by_name)]


def find(name: str) -> Layout:
    known = layouts()
    if found := next((each for each in known if each.name.casefold() == name.casefold()), None):
        return found
    names = ", ".join(each.name for each in known)
    raise PortalError(f"There is no such layout. The layouts are {names}.", field="layout")
