"""What webhooks are told of billing."""

from collections.abc import Iterator

from finance_portal.sheets.writing import Column, Row, Type
from finance_portal.webhooks import outbox
from finance_portal.webhooks.outbox import Event

from .models import Release
from .runs import selectors

RELEASED = outbox.register("billing.released", "Billing is released")

_COLUMNS = [
    Column("release", "Release", Type.ID),
    Column("month", "Month"),
    Column("released_at", "Released", Type.DATETIME),
    Column("released_by", "Released by"),
    Column("note", "Note"),
]
_TOTALS = [
    Column("currency", "Currency"),
    Column("lines", "Lines", Type.INTEGER),
    Column("amount", "Amount", Type.MONEY),
]


def tell_of(release: Release) -> None:
    """Call once its lines are saved. A month that was billed by hand must not be invoiced again."""
    if not release.by_hand:
        outbox.record(RELEASED, _events(release))


def _events(release: Release) -> Iterator[Event]:
    sums = outbox.exported(
        _TOTALS, selectors.totals(release.lines.all()), lambda total: {"amount": total.net}
    )
    by_currency = [data for _, data in sums]
    for _, data in outbox.exported(_COLUMNS, [release], _row):
        yield Event(release.number, data | {"totals": by_currency})


def _row(release: Release) -> Row:
    return {
        "release": release.number,
        "month": f"{release.month:%Y-%m}",
        "released_at": release.at,
        "released_by": release.by.username,
    }
