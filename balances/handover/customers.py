"""Advertisers' numbers in the accounting system, typed or uploaded."""

from collections.abc import Mapping

from finance_portal.accounts import access
from finance_portal.accounts.models import Account
from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.core.text import storable
from finance_portal.sheets.cells import Cell
from finance_portal.sheets.reading import Expected, Type
from finance_portal.sheets.text import read_code
from finance_portal.users.models import Role, User

from .by_account import read_sheet
from .models import Customer

LONGEST = 100
COLUMN = Expected("number", "Customer number", Type.TEXT, aliases=("Customer",), required=True)


def set_numbers(*, actor: User, numbers: Mapping[Account, str]) -> int:
    """An empty number removes the account's. Returns how many changed."""
    with writing():
        actor, entries = access.afresh(actor), []
        present = dict(Customer.objects.values_list("account", "number"))
        for account, text in numbers.items():
            access.require(actor, Role.APPROVER, account.pk)
            before, number = present.get(account.pk, ""), _checked(text)
            if number == before:
                continue
            Customer.objects.filter(account=account).delete()
            if number:
                Customer.objects.create(account=account, number=number)
            entries.append(
                log.entry(
                    "customer_number.set",
                    actor=actor,
                    account_id=account.pk,
                    subject=account.name,
                    before={"Customer number": before},
                    after={"Customer number": number},
                )
            )
        log.append(entries)
    return len(entries)


def upload(*, actor: User, content: bytes) -> tuple[int, list[str]]:
    """All rows or none. Returns how many numbers changed, and what was left out of the file."""
    access.require(access.afresh(actor), Role.APPROVER)
    accounts = access.visible(Account.objects.all(), actor, "pk").in_bulk()

    def read(cell: Cell, account_id: str, earlier: str | None) -> str:
        number = _checked(read_code(cell))
        if earlier not in (None, number):
            raise PortalError(f"An earlier row gives {accounts[account_id]} another number.")
        return number

    found, notes = read_sheet(content, column=COLUMN, accounts=accounts, read=read)
    return set_numbers(actor=actor, numbers={accounts[key]: found[key] for key in found}), notes


def _checked(text: str) -> str:
    number = " ".join(storable(text).split())
    if len(number) > LONGEST:
        raise PortalError(f"A customer number has at most {LONGEST} characters.", field="number")
    return number
