from django.db.models import QuerySet

from balances import selectors
from balances.filters import BalanceFilter
from balances.kinds.funds import FUNDS, FundsParams
from balances.models import Balance
from finance_portal.changes.kind import Proposal
from finance_portal.exports.registry import Row
from finance_portal.sheets.reading import Expected, Type
from finance_portal.sheets.writing import Column
from finance_portal.uploads.cells import DATE, Cells
from finance_portal.uploads.prefill import Template
from finance_portal.uploads.registry import Wish, register
from finance_portal.users.models import User

from .base import BALANCE_COLUMNS, PO_NUMBER, BalanceUpload

# The same for every file, or a renamed file would not count as a repeat.
DEFAULT_MEMO = "Spreadsheet upload"
TO_FILL = [
    Column("amount", "Amount", Type.MONEY),
    Column("memo", "Memo"),
    Column("po_number", "PO number"),
    Column("effective_on", "Date", Type.DATE),
]
TEMPLATE_COLUMNS = [
    Column("id", "Balance ID", Type.ID),
    Column("name", "Balance"),
    Column("account_name", "Account"),
    Column("currency", "Currency"),
    Column("remaining", "Remaining", Type.MONEY),
    *TO_FILL,
]


def _fundable(user: User | None) -> QuerySet[Balance]:
    return selectors.balances(user).filter(selectors.EDITABLE, deposited__isnull=False)


def _template_row(balance: Balance) -> Row:
    return {"account_name": balance.account.name} | dict.fromkeys(each.key for each in TO_FILL)


@register
class FundsUpload(BalanceUpload):
    name = "funds"
    label = "Funds"
    order = 10
    guide = (
        "Each row needs a Balance ID, or an Account and a Balance name, and an Amount. A negative "
        "amount removes funds. Memo, PO number, Currency and a Date to take effect are optional."
    )
    columns = (
        *BALANCE_COLUMNS,
        Expected("amount", "Amount", Type.MONEY, required=True),
        Expected("memo", "Memo"),
        PO_NUMBER,
        Expected("currency", "Currency"),
        DATE,
    )
    one_of = (("balance_id", "balance"),)
    entered = tuple(column.key for column in TO_FILL)
    listed_in = "balances"
    template = Template(
        "funds-template",
        "Funds",
        TEMPLATE_COLUMNS,
        _fundable,
        BalanceFilter,
        _template_row,
        ["balances"],
    )

    def read(self, cells: Cells) -> Wish | None:
        balance = self.find_balance(cells)
        amount = cells.amount("amount", cells.account.currency) if cells.account else None
        memo, po_number = cells.text("memo") or DEFAULT_MEMO, cells.text("po_number")
        effective_on = cells.day("effective_on")
        if cells.problems or balance is None or amount is None:
            return None
        params = FundsParams(amount=amount, memo=memo, po_number=po_number)
        account = self.accounts.by_id[balance.within]
        proposal = Proposal(FUNDS, account, params, balance.id, effective_on)
        return Wish(proposal, proposal)
