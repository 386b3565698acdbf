"""The table of a statement that says what became of the funds, in one currency."""

from collections.abc import Iterator, Sequence

from balances.statements.models import Line, Note, Terms
from finance_portal.core import money

from ..amounts.figures import ZERO
from .paper import NONE, Fact, Row, Table, details, po

COLUMNS = {
    "opening": "Opening",
    "added": "Added",
    "removed": "Removed",
    "capping": "Change of cap",
    "funded_spent": "Spent",
    "closing": "Closing",
}
ALWAYS = ("opening", "added", "funded_spent", "closing")
SUBTRACTED = ("removed", "funded_spent")
UNKNOWN = "Not known"
SPENT = "Spent is what Criteo took from each balance. It can differ from the month’s charges."
PROVISIONAL = "These figures are provisional until the month is closed."


def has_funds(line: Line) -> bool:
    return line.capped or line.start_deposit is not None


def table(lines: Sequence[Line], *, closed: bool) -> Table:
    shown = [key for key in COLUMNS if key in ALWAYS or any(getattr(each, key) for each in lines)]
    rows = [Row(each.name, [_cell([each], key) for key in shown], _about(each)) for each in lines]
    if len(lines) > 1:
        rows.append(Row("Total", [_cell(lines, key) for key in shown], kind="total"))
    notes = [SPENT if closed else f"{SPENT} {PROVISIONAL}"]
    return Table("Funds", ["Balance", *map(COLUMNS.__getitem__, shown)], rows, notes)


def headline(lines: Sequence[Line]) -> Iterator[Fact]:
    prepaid = [each for each in lines if each.terms == Terms.PREPAID and each.capped]
    if prepaid and (left := _cell(prepaid, "closing")) != UNKNOWN:
        yield Fact("Prepaid funds left", left)


def _cell(lines: Sequence[Line], key: str) -> str:
    if any(key in line.unknown for line in lines):
        return UNKNOWN
    total = sum((getattr(line, key) or ZERO for line in lines), ZERO)
    if not total and key not in ("opening", "closing"):
        return NONE
    return money.display(-total if key in SUBTRACTED else total, lines[0].currency)


def _about(line: Line) -> list[str]:
    remarks = {
        "Prepaid": line.terms == Terms.PREPAID,
        "A limit, billed in arrears": line.terms == Terms.ARREARS,
        "Billed by Criteo": line.billed_by == "Criteo",
        "Spend is an estimate": Note.ESTIMATED in line.notes,
        "Part of the month": Note.OPENED in line.notes,
    }
    return details(po(line.po_number), *(words for words, holds in remarks.items() if holds))
