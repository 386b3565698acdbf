"""What the uploads that name an existing balance share."""

from abc import ABC

from balances.models import Balance
from finance_portal.sheets.reading import Expected, Type
from finance_portal.uploads.cells import Cells
from finance_portal.uploads.directory import ACCOUNT_COLUMNS, Accounts, Directory, Record
from finance_portal.uploads.registry import UploadKind
from finance_portal.users.models import User

BALANCE_COLUMNS = (
    Expected("balance_id", "Balance ID", Type.ID),
    Expected("balance", "Balance", aliases=("Balance name",)),
    *ACCOUNT_COLUMNS,
)
PO_NUMBER = Expected("po_number", "PO number", aliases=("PO", "PO no", "Purchase order"))


class BalanceUpload(UploadKind, ABC):
    def __init__(self, user: User) -> None:
        self.balances = Directory.of("balance", Balance.objects.all(), user)
        self.accounts = Accounts(user)

    def find_balance(self, cells: Cells) -> Record | None:
        """By ID, or by account and name."""
        balance = None
        if cells.filled("balance_id") or not cells.filled("balance"):
            if balance := self.balances.find(cells):
                self.accounts.compare(cells, self.accounts.by_id[balance.within])
        elif account := self.accounts.find(cells):
            balance = self.balances.find(cells, account.pk)
        cells.subject = balance.name if balance else ""
        return balance
