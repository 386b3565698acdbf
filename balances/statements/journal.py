"""A month as rows of debits and credits: what its closings posted, and then what is still due."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple

from django.db.models import QuerySet

from finance_portal.accounts.models import Account

from . import months
from .books import codes
from .books.codes import Chart
from .books.entries import Books, Entry
from .books.subtraction import ROUTES
from .lines import Statement
from .models import Closing, Coding, Line, Move, Purpose, Terms

__all__ = ["BLANK", "MOVEMENTS", "Chart", "Movement", "posted", "postings", "rows"]

Row = dict[str, Any]


class Movement(NamedTuple):
    figure: str
    label: str
    debit: Purpose
    credit: Purpose


# On prepaid terms, those that are figures of a statement's line.
MOVEMENTS = tuple(
    Movement(str(move), str(Move(move).label), Purpose(debit), Purpose(credit))
    for move, (debit, credit) in ROUTES[Terms.PREPAID].items()
    if move in ("added", "removed", "capping", "funded_spent", "uncapped_spent", "value_add")
)
BLANK = dict.fromkeys(("purpose", "ledger_account", "ledger_account_name", "debit", "credit"))
_LABELS = dict([*Move.choices, *Terms.choices])
_PURPOSES = dict(Purpose.choices)


def rows(statement: Statement, accounts: QuerySet[Account]) -> Iterator[Row]:
    """What cannot be posted gets a row too, with its `problem`."""
    for closing in Closing.objects.completed().filter(month=statement.month):
        yield from posted(closing, accounts, statement.only)
    if not statement.closing:
        chart = Chart()

        @cache
        def code(purpose: str, billed_by: str, currency: str) -> Coding:
            return chart.code(Coding(purpose=purpose, billed_by=billed_by, currency=currency))

        for _, entries in Books(statement).batches(accounts):
            yield from _rows(statement.month, entries, code)


def posted(
    closing: Closing,
    accounts: QuerySet[Account] | None = None,
    balance_ids: Sequence[str] | None = None,
) -> Iterator[Row]:
    codes.fill_missing()
    found = {(each.purpose, each.billed_by, each.currency): each for each in closing.codings.all()}
    stored = closing.postings.order_by("pk")
    if accounts is not None:
        stored = stored.filter(account__in=accounts)
    if balance_ids is not None:
        stored = stored.filter(balance__in=balance_ids)
    entries = map(Entry._make, stored.values_list(*Entry._fields).iterator(2000))
    return _rows(closing.month, entries, lambda *key: found[key])


def postings(month: date, lines: Iterable[Line]) -> Iterator[tuple[Line, Row]]:
    """The rows of these lines only."""
    line_of = {line.balance_id: line for line in lines}
    accounts = Account.objects.filter(pk__in={line.account_id for line in line_of.values()})
    for row in rows(Statement(month), accounts):
        if line := line_of.get(row["balance_id"]):
            yield line, row


def _rows(month: date, entries: Iterable[Entry], code: Callable[..., Coding]) -> Iterator[Row]:
    dated = {"date": months.shift(month, 1) - timedelta(days=1), "month": f"{month:%Y-%m}"}
    for entry in entries:
        if not (entry.debit or entry.problem):
            continue
        row = {
            **dated,
            **BLANK,
            "entry": entry.entry,
            "number": entry.number or None,
            "movement": _LABELS[entry.movement],
            "terms": _LABELS[entry.terms],
            "status": "Closed" if entry.closing_id else "Open",
            "currency": entry.currency,
            "billed_by": entry.billed_by,
            "account_id": entry.account_id,
            "account_name": entry.account_name,
            "balance_id": entry.balance_id,
            "name": entry.name,
            "po_number": entry.po_number,
            "estimated": entry.estimated,
        }
        if entry.amount is None or entry.rounded is None:
            yield row | {"problem": entry.problem}
            continue
        debited = code(entry.debit, entry.former_biller or entry.billed_by, entry.currency)
        credited = code(entry.credit, entry.billed_by, entry.currency)
        amount, rounded = entry.amount, entry.rounded
        if amount < 0:
            debited, credited, amount, rounded = credited, debited, -amount, -rounded
        yield row | _side(debited, rounded) | {"debit": amount}
        yield row | _side(credited, -rounded) | {"credit": amount}


def _side(coding: Coding, rounded: Decimal) -> Row:
    purpose = _PURPOSES[coding.purpose]
    return {
        "purpose": purpose,
        "billed_by": coding.billed_by,
        "ledger_account": coding.code or None,
        "ledger_account_name": coding.name if coding.code else None,
        "problem": None if coding.code else f"No ledger account is set for: {purpose}.",
        "rounded": rounded,  # A debit is positive.
    }
