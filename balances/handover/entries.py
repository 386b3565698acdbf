"""A closing's journal as the entries of a layout: only what can be posted, in whole cents."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from itertools import groupby
from operator import itemgetter

from balances.statements import journal, months
from balances.statements.journal import Row
from balances.statements.models import Closing, Purpose
from finance_portal.core.errors import PortalError

from . import columns
from .columns import Column
from .models import Customer, Layout

FIELDS = {
    "number": "the entry's number, of at most 16 characters",
    "date": "the month's last day",
    "month": "as 2027-01",
    "currency": "as USD",
    "ledger_account": "its code",
    "ledger_account_name": "its name",
    "debit": "empty on a credit",
    "credit": "empty on a debit",
    "amount": "positive for a debit, negative for a credit",
    "description": "movement, advertiser, balance and PO number",
    "customer": "the customer number, or else the advertiser's name",
    "receivable_customer": "the same, on receivables only",
    "customer_number": "refuses the file while a receivable's advertiser has none",
    **dict.fromkeys(
        ("movement", "purpose", "billed_by", "terms", "account_id", "account_name"), ""
    ),
    "balance_id": "",
    "name": "the balance's",
    "po_number": "",
}
_OF_CUSTOMER = ("customer", "receivable_customer", "customer_number")
_LEDGER = ("ledger_account", "ledger_account_name")
_IN_SUMMARY = ("date", "month", "currency", "purpose", *_LEDGER)
_RECEIVABLES = {str(Purpose.RECEIVABLE.label), str(Purpose.UNBILLED.label)}


class NoCustomerNumber(PortalError):
    def __init__(self, advertiser: str) -> None:
        super().__init__(
            f"{advertiser} has no customer number, and this layout needs one. "
            "Set it on the account's page, or upload all of them."
        )


Watch = Callable[[Iterator[Row]], Iterator[Row]]


def columns_of(layout: Layout) -> list[Column]:
    """Refuses a layout whose file could not be posted."""
    found = columns.parse(layout.columns, FIELDS)
    used = columns.used(found)
    has_amounts = "amount" in used or {"debit", "credit"} <= used
    lacks = {
        "{ledger_account} or {ledger_account_name}": used.isdisjoint(_LEDGER),
        "{amount}, or both {debit} and {credit}": not has_amounts,
    }
    if lacking := [what for what, applies in lacks.items() if applies]:
        raise PortalError(f"The layout needs {lacking[0]}.", field="columns")
    columns.check_currency_and_dates(found, layout)
    return found


def entries(
    closing: Closing,
    layout: Layout,
    wanted: Sequence[Column],
    watch: Watch = iter,
) -> Iterator[list[Row]]:
    used = columns.used(wanted)
    rows = _postable(watch(journal.posted(closing)), needs_numbers="customer_number" in used)
    if layout.summary:
        rows = _summed(rows, closing, by_customer=not used.isdisjoint(_OF_CUSTOMER))
    for _, entry in groupby(rows, itemgetter("number")):
        yield [row | sides(row["rounded"]) for row in entry]


def sides(amount: Decimal) -> Row:
    debit, credit = (amount, None) if amount > 0 else (None, -amount)
    return {"amount": amount, "debit": debit, "credit": credit}


def _postable(rows: Iterator[Row], *, needs_numbers: bool) -> Iterator[Row]:
    numbers = dict(Customer.objects.values_list("account", "number"))
    for row in rows:
        if not row.get("rounded"):
            continue
        number, receivable = numbers.get(row["account_id"]), row["purpose"] in _RECEIVABLES
        if needs_numbers and receivable and not number:
            raise NoCustomerNumber(row["account_name"])
        customer = number or row["account_name"]
        about = filter(None, [row["account_name"], row["name"], row["po_number"]])
        yield row | {
            "description": f"{row['movement']}: {', '.join(about)}",
            "customer": customer,
            "receivable_customer": customer if receivable else None,
            "customer_number": number,
        }


def _summed(rows: Iterator[Row], closing: Closing, *, by_customer: bool) -> Iterator[Row]:
    """A receivable stays apart for each customer, if the layout names customers."""
    sums: dict[tuple[str, ...], Row] = {}
    for row in rows:
        customer = (by_customer and row["receivable_customer"]) or ""
        key = (row["currency"], row["ledger_account"], row["ledger_account_name"], customer)
        if key not in sums:
            kept = (*_IN_SUMMARY, *_OF_CUSTOMER) if customer else _IN_SUMMARY
            sums[key] = {name: row[name] for name in kept} | {
                "number": f"S{closing.month:%y%m}-{closing.run}-{row['currency']}",
                "description": f"Retail media, {months.name(closing.month)}",
                "rounded": Decimal(0),
            }
        sums[key]["rounded"] += row["rounded"]
    return (sums[key] for key in sorted(sums) if sums[key]["rounded"])
