"""What webhooks are told of months."""

from collections.abc import Iterator

from finance_portal.sheets.writing import Column, Row, Type
from finance_portal.webhooks import outbox
from finance_portal.webhooks.outbox import Event

from . import totals
from .models import Closing

CLOSED = outbox.register("month.closed", "A month is closed")
REOPENED = outbox.register("month.reopened", "A month is reopened")

_COLUMNS = [
    Column("month", "Month"),
    Column("status", "Status"),
    Column("run", "Run", Type.INTEGER),
    Column("closed_at", "Closed", Type.DATETIME),
    Column("closed_by", "Closed by"),
    Column("reopened_at", "Reopened", Type.DATETIME),
    Column("reopened_by", "Reopened by"),
    Column("reason", "Reason"),
]
_TOTALS = [
    Column("currency", "Currency"),
    Column("closing", "Closing", Type.MONEY),
    Column("balances", "Balances", Type.INTEGER),
    Column("exceptions", "With an exception", Type.INTEGER),
]


def tell_of(closing: Closing) -> None:
    """Call once it is closed, or reopened."""
    outbox.record(REOPENED if closing.reopened_at else CLOSED, _events(closing))


def _events(closing: Closing) -> Iterator[Event]:
    sums = totals.grand_totals(closing.subtotals.all(), ["currency"])
    by_currency = [data for _, data in outbox.exported(_TOTALS, sums, lambda each: {})]
    for _, data in outbox.exported(_COLUMNS, [closing], _row):
        yield Event(str(closing), data | {"totals": by_currency})


def _row(closing: Closing) -> Row:
    return {
        "month": f"{closing.month:%Y-%m}",
        "status": "Open" if closing.reopened_at else "Closed",
        "closed_by": closing.closed_by.username,
        "reopened_by": closing.reopened_by.username if closing.reopened_by else None,
    }
