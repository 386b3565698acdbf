"""What a layout for billing lines can hold. Billing fills in the rows."""

from finance_portal.core.errors import PortalError

from . import columns
from .columns import Column
from .models import Layout

FIELDS = {
    "number": "the line's number, of at most 16 characters",
    "document": "shared by the lines of one invoice or credit note; at most 16 characters",
    "type": "Debit or Credit",
    "date": "the day of the release",
    "due_date": "that day, plus the layout's days until payment is due",
    "month": "in which it was spent, as 2027-01",
    "month_end": "that month's last day",
    "currency": "as USD",
    "amount": "negative for a credit",
    "unsigned_amount": "never negative",
    "debit": "empty on a credit",
    "credit": "empty on a debit",
    "media": "the part of the amount that is media",
    "fees": "the part that is fees",
    "description": "month, balance and PO number, and whether it is a correction",
    "customer": "the customer number, or else the advertiser's name",
    "customer_number": "refuses the file while an advertiser has none",
    "ledger_account": "the code of the account on which the journal holds what is not yet billed",
    "ledger_account_name": "its name",
    **dict.fromkeys(("account_id", "account_name", "balance_id"), ""),
    "name": "the balance's",
    "po_number": "",
}


def columns_of(layout: Layout) -> list[Column]:
    """Refuses a layout whose file could bill the wrong advertiser, or a credit as a debit."""
    found = columns.parse(layout.columns, FIELDS)
    used = columns.used(found)
    tells_credits = "type" in used or layout.credits_apart
    has_amounts = (
        "amount" in used
        or {"debit", "credit"} <= used
        or {"media", "fees"} <= used
        or ("unsigned_amount" in used and tells_credits)
    )
    if used.isdisjoint(("customer", "customer_number", "account_id", "account_name")):
        raise PortalError("The layout needs {customer}, or the advertiser.", field="columns")
    if not has_amounts:
        raise PortalError(
            "The layout needs {amount}, or both {debit} and {credit}. {unsigned_amount} will do "
            "with {type}, or with credits in files of their own.",
            field="columns",
        )
    columns.check_currency_and_dates(found, layout)
    return found
