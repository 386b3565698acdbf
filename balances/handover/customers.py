"""Advertisers' numbers in the accounting system, typed or uploaded."""

from collections.abc import Mapping

from finance_portal.accounts import access
from finance_portal.accounts.models import Account
from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.core.text import count, storable
from finance_portal.sheets.errors import CellError, SheetError
from finance_portal.sheets.ids import read_id
from finance_portal.sheets.reading import Expected, Row, Type, read_table
from finance_portal.sheets.text import read_code
from finance_portal.users.models import Role, User

from .models import Customer

LONGEST = 100
MOST_NAMED = 10
COLUMNS = [
    Expected("account_id", "Account ID", Type.ID, required=True),
    Expected("number", "Customer number", Type.TEXT, aliases=("Customer",), required=True),
]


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
    try:
        table = read_table(content, columns=COLUMNS)
    except SheetError as error:
        raise PortalError(str(error)) from error
    accounts = access.visible(Account.objects.all(), actor, "pk").in_bulk()
    numbers: dict[Account, str] = {}
    problems = []
    # A blank cell changes nothing, so a sheet can be filled in bit by bit.
    for row in (row for row in table.rows if row["number"] is not None):
        try:
            account, number = _read(row, accounts)
            if numbers.setdefault(account, number) != number:
                raise PortalError(f"An earlier row gives {account} another number.")
        except (CellError, PortalError) as error:
            problems.append(f"Row {row.number}: {error}")
    if problems:
        more = len(problems) - MOST_NAMED
        rest = [f"And {count(more, 'more row')}."] if more > 0 else []
        raise PortalError(" ".join(["Nothing was saved.", *problems[:MOST_NAMED], *rest]))
    return set_numbers(actor=actor, numbers=numbers), table.notes


def _read(row: Row, accounts: Mapping[str, Account]) -> tuple[Account, str]:
    if row["account_id"] is None:
        raise PortalError("It has no account ID.")
    if (account := accounts.get(read_id(row["account_id"]))) is None:
        raise PortalError("There is no such account among those that you can see.")
    return account, _checked(read_code(row["number"]))


def _checked(text: str) -> str:
    number = " ".join(storable(text).split())
    if len(number) > LONGEST:
        raise PortalError(f"A customer number has at most {LONGEST} characters.", field="number")
    return number
