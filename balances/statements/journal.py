"""A month as double entries. Each movement of each line is one debit and one equal credit."""

from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from typing import Any, NamedTuple

from finance_portal.core import money

from . import months
from .models import LedgerAccount, Line, Note, Purpose


class Movement(NamedTuple):
    figure: str
    label: str
    debit: Purpose
    credit: Purpose


MOVEMENTS = (
    Movement("added", "Funds added", Purpose.RECEIVABLE, Purpose.FUNDS),
    Movement("removed", "Funds removed", Purpose.FUNDS, Purpose.RECEIVABLE),
    Movement("capping", "Capping", Purpose.RECEIVABLE, Purpose.FUNDS),
    Movement("funded_spent", "Spend", Purpose.FUNDS, Purpose.REVENUE),
    Movement("uncapped_spent", "Uncapped spend", Purpose.RECEIVABLE, Purpose.REVENUE),
    Movement("value_add", "Value add", Purpose.VALUE_ADD_COST, Purpose.VALUE_ADD_GRANTED),
)
BLANK = dict.fromkeys(("purpose", "ledger_account", "ledger_account_name", "debit", "credit"))


class Chart:
    """The ledger accounts that admins have set."""

    def __init__(self) -> None:
        self._accounts = {
            (each.purpose, each.billed_by, each.currency): each
            for each in LedgerAccount.objects.all()
        }

    def find(self, purpose: Purpose, line: Line) -> LedgerAccount | None:
        keys = [
            (purpose, who, what) for who in (line.billed_by, "") for what in (line.currency, "")
        ]
        return next((self._accounts[key] for key in keys if key in self._accounts), None)


def postings(month: date, lines: Iterable[Line]) -> Iterator[tuple[Line, dict[str, Any]]]:
    """What cannot be posted gets a row too, with its `problem`."""
    chart, last_day = Chart(), months.shift(month, 1) - timedelta(days=1)
    for line in lines:
        for key, label, rows in _entries(line, chart):
            entry = f"{month:%Y-%m}-{line.balance_id}-{key}"
            for row in rows:
                yield line, BLANK | {"date": last_day, "entry": entry, "movement": label} | row


def _entries(line: Line, chart: Chart) -> Iterator[tuple[str, str, list[dict[str, Any]]]]:
    unknown = line.unknown
    if line.value_add is None:
        unknown.add("value_add")
    for figure, label, debit, credit in MOVEMENTS:
        if figure in unknown:
            yield figure, label, [{"problem": f"Not posted: not known. {line.remarks}"}]
        elif amount := getattr(line, figure):
            if amount < 0:
                debit, credit = credit, debit
            rows = [
                _ledger_account(chart, debit, line) | {"debit": abs(amount)},
                _ledger_account(chart, credit, line) | {"credit": abs(amount)},
            ]
            yield figure, label, rows
    if line.difference:
        shown = money.display(line.difference, line.currency, signed=True)
        why = Note.HISTORY_BEHIND if line.is_waiting else Note.DIFFERENCE
        yield "difference", "Difference", [{"problem": f"Not posted: {shown}. {why.label}"}]


def _ledger_account(chart: Chart, purpose: Purpose, line: Line) -> dict[str, Any]:
    if found := chart.find(purpose, line):
        return {
            "purpose": purpose.label,
            "ledger_account": found.code,
            "ledger_account_name": found.name,
            "problem": None,
        }
    return {"purpose": purpose.label, "problem": f"No ledger account is set for: {purpose.label}."}
