from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Any

from django.db.models import QuerySet

from balances.models import Balance
from finance_portal.accounts.access import visible
from finance_portal.accounts.models import Account
from finance_portal.core.errors import PortalError
from finance_portal.core.text import storable
from finance_portal.exports.registry import Row, Table, age_of_data, register
from finance_portal.sheets.writing import Column, Type
from finance_portal.users.models import User

from . import journal, months, selectors, totals
from .lines import Statement
from .models import Closing, Line, Posting, Subtotal, Terms

MONTH = [Column("month", "Month"), Column("status", "Status")]
ACCOUNT = [
    Column("billed_by", "Billed by"),
    Column("account_id", "Account ID", Type.ID),
    Column("account_name", "Account"),
]
BALANCE = [
    Column("balance_id", "Balance ID", Type.ID),
    Column("name", "Balance"),
    Column("po_number", "PO number"),
]
CURRENCY = Column("currency", "Currency")


def _money(**headers: str) -> list[Column]:
    return [Column(key, header, Type.MONEY, total=True) for key, header in headers.items()]


MOVED = _money(opening="Opening", added="Added", removed="Removed", capping="Capping")
APART = _money(
    value_add="Value add", left_on_ended="Left on ended balances", difference="Difference"
)
ASIDE = _money(
    doubt="Can be off by",
    value_add_spent="Value add spent",
    settled="Of removed, refunded or written off",
)
STATEMENT_COLUMNS = [
    *MONTH,
    *ACCOUNT,
    *BALANCE,
    CURRENCY,
    Column("capped", "Capped", Type.BOOLEAN),
    *MOVED,
    *_money(spent="Spent", closing="Closing", uncapped_spent="Of spent, uncapped"),
    *APART,
    Column("starts_at", "From", Type.DATETIME),
    Column("ends_at", "Until", Type.DATETIME),
    Column("start_read_at", "Opening spend read at", Type.DATETIME),
    Column("end_read_at", "Closing spend read at", Type.DATETIME),
    Column("has_exception", "Exception", Type.BOOLEAN),
    Column("reason", "Notes"),
    Column("terms", "Terms"),
    Column("estimated", "Estimate", Type.BOOLEAN),
    *ASIDE,
]
TOTALS_COLUMNS = [
    *MONTH,
    *ACCOUNT,
    CURRENCY,
    *MOVED,
    *_money(funded_spent="Spent", unreconciled="Not known, net", closing="Closing"),
    *_money(uncapped_spent="Uncapped spend"),
    *APART,
    Column("balances", "Balances", Type.INTEGER),
    Column("exceptions", "With an exception", Type.INTEGER),
    Column("no_opening", "Opening not known for", Type.INTEGER),
    Column("no_added", "Deposits not known for", Type.INTEGER),
    Column("no_funded_spent", "Spend not known for", Type.INTEGER),
    Column("no_closing", "Closing not known for", Type.INTEGER),
    Column("no_uncapped_spent", "Uncapped spend not known for", Type.INTEGER),
    Column("estimates", "With an estimate", Type.INTEGER),
    *ASIDE,
]
JOURNAL_COLUMNS = [
    Column("date", "Date", Type.DATE),
    Column("entry", "Entry", Type.ID),
    Column("movement", "Movement"),
    Column("ledger_account", "Ledger account", Type.ID),
    Column("ledger_account_name", "Ledger account name"),
    Column("purpose", "Purpose"),
    CURRENCY,
    Column("debit", "Debit", Type.MONEY, total=True),
    Column("credit", "Credit", Type.MONEY, total=True),
    *ACCOUNT,
    *BALANCE,
    *MONTH,
    Column("problem", "Problem"),
    Column("number", "Number", Type.ID),
    Column("terms", "Terms"),
    Column("estimated", "Estimate", Type.BOOLEAN),
]

Records = Iterator[tuple[Line | Subtotal, dict[str, Any]]]


@dataclass(frozen=True)
class MonthExport:
    """A column takes the record's attribute of its key, unless `records` gives a value."""

    name: str
    title: str
    columns: Sequence[Column]
    records: Callable[[date, Iterator[Line]], Records]

    def table(self, user: User | None, query: Mapping[str, str]) -> Table:
        month = months.parse(query.get("month", ""))
        if month > selectors.latest_month():
            raise PortalError(f"{months.name(month)} has not begun.")
        statement, accounts = Statement(month), visible(Account.objects.all(), user, "pk")
        about = [("Month", months.name(month)), ("Status", _status(statement))]
        if account_id := storable(query.get("account", "")):
            accounts = accounts.filter(pk=account_id)
            if not accounts.exists():
                raise PortalError("There is no such account among those that you can see.")
            about.append(("Account", account_id))
        if not statement.closing:
            about += age_of_data(user, "balances")
        rows = self.rows(statement, accounts)
        size = partial(self._size, statement, accounts)
        scope = f"Account {account_id}" if account_id else ""
        return Table(f"{self.title} {month:%Y-%m}", self.columns, rows, about, size, scope)

    def _size(self, statement: Statement, accounts: QuerySet[Account]) -> int:
        """Even a few rows of totals take the work of every balance."""
        return Balance.objects.filter(account__in=accounts).count()

    def rows(self, statement: Statement, accounts: QuerySet[Account]) -> Iterator[Row]:
        common = {"month": f"{statement.month:%Y-%m}", "status": _status(statement)}
        for record, given in self.records(statement.month, statement.lines(accounts)):
            row = {**common, **given}
            yield row | {c.key: getattr(record, c.key) for c in self.columns if c.key not in row}


class JournalExport(MonthExport):
    """It does not go by the month's lines: a balance that is over and empty may have postings."""

    def _size(self, statement: Statement, accounts: QuerySet[Account]) -> int:
        if not statement.closing:
            return 2 * super()._size(statement, accounts)
        closings = Closing.objects.completed().filter(month=statement.month)
        return 2 * Posting.objects.filter(closing__in=closings, account__in=accounts).count()

    def rows(self, statement: Statement, accounts: QuerySet[Account]) -> Iterator[Row]:
        return journal.rows(statement, accounts)


def _status(statement: Statement) -> str:
    return "Closed" if statement.closing else "Open"


def _lines(month: date, lines: Iterator[Line]) -> Records:
    for line in lines:
        reason = line.remarks if line.capped else f"Uncapped: it holds no funds. {line.remarks}"
        given: dict[str, Any] = {"reason": reason.strip() or None}
        given["terms"] = Terms(line.terms).label
        for name in ("starts_at", "ends_at", "start_read_at", "end_read_at"):
            if moment := getattr(line, name):
                given[name] = moment.astimezone(line.account.zone)
        yield line, given


def _subtotals(month: date, lines: Iterator[Line]) -> Records:
    return ((subtotal, {}) for subtotal in totals.subtotals(month, lines))


register(STATEMENT := MonthExport("statement", "Statement", STATEMENT_COLUMNS, _lines))
register(MonthExport("statement-totals", "Statement totals", TOTALS_COLUMNS, _subtotals))
register(JOURNAL := JournalExport("journal", "Journal", JOURNAL_COLUMNS, journal.postings))
