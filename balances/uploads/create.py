from decimal import Decimal
from typing import get_args

from django.db.models import QuerySet

from balances.kinds.create import CREATE, CreateParams, SpendType
from finance_portal.accounts import selectors
from finance_portal.accounts.filters import AccountFilter
from finance_portal.accounts.models import Account
from finance_portal.changes.kind import Proposal
from finance_portal.core.text import words
from finance_portal.exports.registry import Row
from finance_portal.sheets.cells import Cell
from finance_portal.sheets.errors import CellError, quote
from finance_portal.sheets.reading import Expected, Type
from finance_portal.sheets.text import read_word
from finance_portal.sheets.writing import Column
from finance_portal.uploads import clues, vocabulary
from finance_portal.uploads.cells import CURRENCY, Cells
from finance_portal.uploads.directory import ACCOUNT_COLUMNS, Accounts
from finance_portal.uploads.prefill import Template
from finance_portal.uploads.registry import UploadKind, Wish, register
from finance_portal.users.models import User

from .base import AMOUNT_NAMES, BALANCE_NAMES, MEMO, PO_NUMBER

STARTS = (
    "Start",
    "Starts",
    "Valid from",
    "Début",
    "Date de début",
    "Startdatum",
    "Beginn",
    "Gültig ab",
)
ENDS = (
    *("End", "Ends", "Expiry", "Expiry date", "Expires", "Valid until", "Fin", "Date de fin"),
    *("Date d'expiration", "Ende", "Enddatum", "Gültig bis", "Ablaufdatum"),
)
UNCAPPED = ("uncapped", "illimité", "sans plafond", "unbegrenzt")
TO_FILL = (
    Expected(
        "name", "Name", aliases=("Balance", "Nom", *BALANCE_NAMES), required=True, subject=True
    ),
    Expected(
        "deposited",
        "Deposit",
        Type.MONEY,
        aliases=("Amount", "Dépôt", "Einzahlung", *AMOUNT_NAMES),
        required=True,
    ),
    Expected("start_date", "Start date", Type.DATE, aliases=STARTS, required=True),
    Expected("end_date", "End date", Type.DATE, aliases=ENDS),
    Expected("spend_type", "Spend type", aliases=("Type de dépense", "Ausgabenart")),
    PO_NUMBER,
    MEMO,
)
TEMPLATE_COLUMNS = [
    Column("id", "Account ID", Type.ID),
    Column("account_name", "Account"),
    Column("currency", "Currency"),
    *(Column(each.key, each.header, each.type) for each in TO_FILL),
]
SPEND_TYPES = {each.replace("_", ""): each for each in get_args(SpendType)}


def _listed(user: User | None) -> QuerySet[Account]:
    return selectors.accounts(user).filter(gone_at=None).exclude(type="supply")


def _template_row(account: Account) -> Row:
    return {"account_name": account.name} | dict.fromkeys(each.key for each in TO_FILL)


@register
class NewBalancesUpload(UploadKind):
    name = "balances"
    label = "New balances"
    order = 20
    guide = (
        "Each row needs an Account ID or Account, a Name, a Start date and a Deposit: an amount, "
        "or the word Uncapped. End date, Spend type, PO number, Memo and Currency are optional."
    )
    columns = (*ACCOUNT_COLUMNS, *TO_FILL, CURRENCY)
    one_of = (("account_id", "account"),)
    entered = tuple(column.key for column in TO_FILL)
    clues = (
        clues.end_dates("end_date"),
        clues.second_amounts(),
        clues.switches({*map(vocabulary.word_of, UNCAPPED), "unlimited"}, "may lift the deposit"),
        clues.currencies(CURRENCY.key),
        clues.choices(
            "spend_type",
            {*map(vocabulary.word_of, SPEND_TYPES.values())},
            "may give the spend type",
        ),
    )
    listed_in = "accounts"
    template = Template(
        "balances-template", "New balances", TEMPLATE_COLUMNS, _listed, AccountFilter, _template_row
    )

    def __init__(self, user: User) -> None:
        self.accounts = Accounts(user)

    def read(self, cells: Cells) -> Wish | None:
        account = self.accounts.find(cells)
        cells.subject = cells.wording("name")
        values = {
            "name": cells.subject,
            "deposited": _deposit(cells, account.currency) if account else None,
            "start_date": cells.day("start_date", required=True),
            "end_date": cells.day("end_date"),
            "spend_type": cells.read("spend_type", _spend_type) or "onsite",
            "po_number": cells.code("po_number"),
            "memo": cells.wording("memo"),
        }
        if cells.problems or account is None:
            return None
        proposal = Proposal(CREATE, account, CreateParams.model_validate(values))
        return Wish(proposal, proposal)


def _deposit(cells: Cells, currency: str) -> Decimal | None:
    # A cell left empty by mistake must not make a balance without a limit.
    if not cells.filled("deposited"):
        cells.refuse("deposited", "Enter a deposit, or the word Uncapped for no limit.")
    elif any(cells.says("deposited", word) for word in UNCAPPED):
        cells.warn("Campaigns can spend without limit on an uncapped balance.")
    else:
        return cells.amount("deposited", currency)
    return None


def _spend_type(cell: Cell) -> str:
    if found := SPEND_TYPES.get("".join(filter(str.isalpha, read_word(cell)))):
        return str(found)
    choices = ", ".join(map(words, SPEND_TYPES.values()))
    raise CellError(f"{quote(cell)} is not a spend type. Enter one of: {choices}.")
