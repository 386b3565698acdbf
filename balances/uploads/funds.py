from decimal import Decimal

from django.db.models import QuerySet

from balances import selectors
from balances.filters import BalanceFilter
from balances.kinds.funds import FUNDS, FundsParams
from balances.models import Balance
from finance_portal.changes.kind import Proposal
from finance_portal.exports.registry import Row
from finance_portal.sheets.amounts import is_dash
from finance_portal.sheets.errors import quote
from finance_portal.sheets.reading import Expected, Type
from finance_portal.sheets.writing import Column
from finance_portal.uploads import clues, vocabulary
from finance_portal.uploads.cells import AS_SHOWN, CURRENCY, DATE, Cells
from finance_portal.uploads.directions import Direction, Meaning
from finance_portal.uploads.prefill import Template
from finance_portal.uploads.registry import Wish, register
from finance_portal.users.models import User

from .base import AMOUNT_NAMES, BALANCE_COLUMNS, MEMO, PO_NUMBER, BalanceUpload

# The same for every file, or a renamed file would not count as a repeat.
DEFAULT_MEMO = "Spreadsheet upload"
AMOUNT = Expected(
    "amount", "Amount", Type.MONEY, (*AMOUNT_NAMES, "Top-up", "Top-up amount"), required=True
)
ADDED = Expected(
    "amount_to_add",
    "Amount to add",
    Type.MONEY,
    ("Add", "To add", "Increase", "Ajout", "À ajouter", "Montant à ajouter", "Aufladung"),
    instead_of=AMOUNT.key,
)
REMOVED = Expected(
    "amount_to_remove",
    "Amount to remove",
    Type.MONEY,
    (
        "Remove",
        "To remove",
        "Decrease",
        "Withdrawal",
        "Retrait",
        "À retirer",
        "Montant à retirer",
        "Abzug",
    ),
    instead_of=AMOUNT.key,
)
AMOUNTS = (AMOUNT.key, ADDED.key, REMOVED.key)
DIRECTION = Direction("direction", "Add funds", "Remove funds", vocabulary.ADDS, vocabulary.REMOVES)
DIRECTION_NAMES = (
    *("Action", "Add/Remove", "Debit/Credit", "Credit/Debit", "Dr/Cr", "Cr/Dr", "D/C"),
    *("Sens", "Aktion", "Richtung", "Soll/Haben", "S/H"),
)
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
        "amount removes funds, and so does a Direction of Remove. Memo, PO number, Currency and a "
        "Date to take effect are optional."
    )
    columns = (
        *BALANCE_COLUMNS,
        AMOUNT,
        ADDED,
        REMOVED,
        Expected(DIRECTION.key, "Direction", aliases=DIRECTION_NAMES),
        MEMO,
        PO_NUMBER,
        CURRENCY,
        DATE,
    )
    one_of = (("balance_id", "balance"),)
    entered = (*AMOUNTS, MEMO.key, PO_NUMBER.key, DATE.key)
    direction = DIRECTION
    clues = (
        clues.directions(DIRECTION),
        clues.second_amounts(added=ADDED.key, removed=REMOVED.key),
        clues.transfers,
        clues.currencies(CURRENCY.key),
        clues.later_dates(DATE.key, harmless=vocabulary.BALANCE_ENDS),
    )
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
        amount = _signed_amount(cells, cells.account.currency) if cells.account else None
        memo, po_number = cells.wording("memo") or DEFAULT_MEMO, cells.code("po_number")
        effective_on = cells.day("effective_on")
        if cells.problems or balance is None or amount is None:
            return None
        params = FundsParams(amount=amount, memo=memo, po_number=po_number)
        account = self.accounts.by_id[balance.within]
        proposal = Proposal(FUNDS, account, params, balance.id, effective_on)
        # A typed 0 may be a slip. A dash, or a zero beside a column for the other side, is not.
        is_nothing = not amount and (is_dash(cells.raw(AMOUNT.key)) or not cells.filled(AMOUNT.key))
        return Wish(proposal, None if is_nothing else proposal)


def _signed_amount(cells: Cells, currency: str) -> Decimal | None:
    """The row's one amount, negative if its sign, its column or its direction removes it."""
    keys = [key for key in AMOUNTS if cells.filled(key)] or [AMOUNT.key]
    amounts = {key: cells.amount(key, currency) for key in keys}
    if len(given := [key for key in keys if amounts[key]]) > 1:
        cells.refuse(given[1], "This row has two amounts. Put each in a row of its own.")
        return None
    key = (given or keys)[0]
    if not (amount := amounts[key]):
        return amount

    written, meaning = cells.raw(DIRECTION.key), cells.meaning(DIRECTION.key)
    if written is not None and meaning is None:
        cells.refuse(DIRECTION.key, f"{quote(written)} is not a direction. Enter Add or Remove.")
        return None
    by_column = {ADDED.key: Meaning.ADD, REMOVED.key: Meaning.REMOVE}.get(key)
    said = {meaning, by_column, Meaning.REMOVE if amount < 0 else None} - {None}
    if len(said) > 1:
        cells.refuse(key, "This row says both to add and to remove. Check its sign and direction.")
        return None
    is_plain = not by_column and (not meaning or DIRECTION.known(vocabulary.word_of(written)))
    if amount < 0 and not is_plain:
        # In a ledger, a negative debit takes a debit back.
        cells.warn("The amount is negative and also marked to be removed. It is removed.", AS_SHOWN)
    if not said and vocabulary.word_of(memo := cells.raw(MEMO.key)) in vocabulary.REMOVES:
        cells.warn(f"The memo says {quote(memo)}, but the amount is added.", AS_SHOWN)
    return -abs(amount) if Meaning.REMOVE in said else amount
