"""What the uploads that name an existing balance share."""

from abc import ABC

from balances.models import Balance
from finance_portal.sheets.reading import Expected, Type
from finance_portal.uploads.cells import Cells
from finance_portal.uploads.directory import ACCOUNT_COLUMNS, Accounts, Directory, Record
from finance_portal.uploads.registry import UploadKind
from finance_portal.users.models import User

BALANCE_NAMES = ("Balance name", "Solde", "Nom du solde", "Guthaben", "Guthabenname", "Saldo")
AMOUNT_NAMES = ("Montant", "Somme", "Betrag")
BALANCE_COLUMNS = (
    Expected(
        "balance_id",
        "Balance ID",
        Type.ID,
        aliases=("ID solde", "ID du solde", "Identifiant du solde", "Guthaben-ID", "Saldo-ID"),
        subject=True,
    ),
    Expected("balance", "Balance", aliases=BALANCE_NAMES, subject=True),
    *ACCOUNT_COLUMNS,
)
PO_NUMBER = Expected(
    "po_number",
    "PO number",
    aliases=(
        *("PO", "PO no", "Purchase order", "Purchase order number"),
        *("Bon de commande", "N° de commande", "Numéro de commande", "N° de bon de commande"),
        *("Bestellnummer", "Bestell-Nr.", "PO-Nummer"),
    ),
)
MEMO = Expected("memo", "Memo", aliases=("Libellé", "Verwendungszweck", "Buchungstext"))


class BalanceUpload(UploadKind, ABC):
    def __init__(self, user: User) -> None:
        self.balances = Directory.of("balance", Balance.objects.all(), user)
        self.accounts = Accounts(user)

    def find_balance(self, cells: Cells) -> Record | None:
        """By ID, or by account and name."""
        balance = None
        if cells.filled("balance_id") or not cells.filled("balance"):
            # Balances of different accounts may share a name, and what is left of their IDs.
            within = self.accounts.named(cells) if self.balances.lost_digits(cells) else ""
            if balance := self.balances.find(cells, within):
                self.accounts.compare(cells, self.accounts.by_id[balance.within])
        elif account := self.accounts.find(cells):
            balance = self.balances.find(cells, account.pk)
        cells.subject = balance.name if balance else ""
        return balance
