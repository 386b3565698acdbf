"""A month's amounts, less what was billed of it. The rest is due in the next release."""

import hashlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache
from operator import attrgetter
from types import SimpleNamespace
from typing import Any

from balances.statements import bulk
from finance_portal.core.text import searchable

from ..amounts.amount import Amount, Part
from ..amounts.figures import ZERO, cents
from ..amounts.lines import Billing
from ..models import Report
from . import selectors

NO_REPORT = "It has no report in use."

# If one of these changes, the old line is credited and the new one debited.
KEY = ("account_id", "currency", "po_number", "balance_id")
_LABELS = ("account_name", "name", "billed_by", "terms")
FROZEN = ("month", *KEY, *_LABELS, "search_text")
SUMMED = (
    *("working_media", "to_invoice", "fees", "drawn_down", "unbillable", "by_criteo"),
    *("released", "due"),
)

# Has the fields of a `DraftLine`, and is made several times as fast.
Line = SimpleNamespace


def why_not(billing: Billing) -> str:
    """Why nothing of the month is due. A report that is out of use is no reason for a credit."""
    stood = Report.objects.filter(month=billing.month).exclude(stood_at=None)
    in_use = set(stood.filter(state=Report.State.CURRENT).values_list("supply", flat=True))
    if not in_use:
        return NO_REPORT
    # A file of no known supply account may cover any of them.
    if None not in in_use and selectors.coverings().filter(month=billing.month).exists():
        lacking = stood.exclude(supply__in=in_use).exclude(supply=None).select_related("supply")
        if report := lacking.first():
            return f"It no longer has a report of {report.supply} in use."
    return billing.why_not


def lines(billing: Billing, *, billable: bool) -> list[Line]:
    key = attrgetter(*KEY)
    found = {key(each): _line(each, _figures(each)) for each in billing.amounts()}
    nothing = dict.fromkeys(("working_media", "unbillable", "by_criteo"), ZERO)
    nothing_billed = dict.fromkeys(
        ("to_invoice", "fees", "drawn_down"), None if billing.why_not else ZERO
    )
    for billed in bulk.read(
        selectors.billed_lines(billing.month), *KEY, *_LABELS, "amount", "fees"
    ):
        if (line := found.get(key(billed))) is None:
            line = found[key(billed)] = _line(billed, nothing | nothing_billed)
        line.released += billed.amount
        line.fees_released += billed.fees
        line.billed_as = billed
    folded = cache(searchable)
    ordered = sorted(
        (line for line in found.values() if line.in_report or line.released),
        key=lambda line: (
            folded(line.account_name),
            *key(line)[:-1],
            line.name.casefold(),
            line.balance_id,
        ),
    )
    for position, line in enumerate(ordered):
        line.month, line.position = billing.month, position
        line.due = line.to_invoice - line.released if billable else ZERO
        line.fees_due = line.fees - line.fees_released if billable else ZERO
        if line.due < 0 and line.billed_as:
            # A credit goes back to the ledger account that its debit came from.
            line.terms, line.billed_by = line.billed_as.terms, line.billed_as.billed_by
    return ordered


def totals(found: Sequence[Line]) -> list[SimpleNamespace]:
    groups = defaultdict(list)
    for line in found:
        groups[line.account_id, line.currency].append(line)
    return [
        SimpleNamespace(account_id=account_id, currency=currency, **dict(_sums(its)))
        for (account_id, currency), its in groups.items()
    ]


def digest(found: Sequence[Line]) -> str:
    """Of all that a release would freeze. Empty if nothing is due."""
    frozen = attrgetter(*FROZEN, "due", "fees_due")
    due = [tuple(map(str, frozen(line))) for line in found if line.due]
    return hashlib.sha256(repr(due).encode()).hexdigest() if due else ""


def _figures(amount: Amount) -> dict[str, Decimal | None]:
    media = {part: figures.working_media for part, figures in amount.exact.items()}
    return {
        "working_media": cents(sum(media.values(), ZERO), amount.currency),
        "unbillable": cents(media[Part.UNBILLABLE], amount.currency),
        "by_criteo": cents(media[Part.BY_CRITEO], amount.currency),
        "to_invoice": amount.to_invoice,
        "fees": amount.to_invoice if amount.prepaid else amount.fees_billed,
        "drawn_down": amount.drawn_down,
    }


def _line(source: Any, figures: dict[str, Any]) -> Line:
    line = Line(**{name: getattr(source, name) for name in KEY + _LABELS}, **figures)
    line.in_report, line.billed_as = isinstance(source, Amount), None
    line.released = line.fees_released = ZERO
    line.search_text = searchable(
        line.account_name, line.account_id, line.name, line.balance_id, line.po_number
    )
    return line


def _sums(found: Sequence[Line]) -> Iterator[tuple[str, Decimal | int | None]]:
    for name in SUMMED:
        figures = [getattr(line, name) for line in found]
        yield name, None if figures[0] is None else sum(figures, ZERO)
    debits = [line for line in found if line.due > 0]
    yield "lines_due", sum(line.due != 0 for line in found)
    yield "debits", sum((line.due for line in debits), ZERO)
    yield "without_po", sum(not line.po_number for line in debits)
