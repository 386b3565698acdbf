"""Finds the record that a row names, by ID or by name. It never settles for a near match."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import Any, NamedTuple

from django.db.models import QuerySet

from finance_portal.accounts.access import visible
from finance_portal.accounts.models import Account
from finance_portal.sheets.cells import EXCEL_DIGITS
from finance_portal.sheets.errors import quote
from finance_portal.sheets.ids import DamagedId, looks_rounded, read_id, rounded_from
from finance_portal.sheets.letters import ungarbled
from finance_portal.sheets.reading import Expected, Type
from finance_portal.users.models import User

from .cells import Cells

ACCOUNT_COLUMNS = (
    Expected(
        "account_id",
        "Account ID",
        Type.ID,
        aliases=("ID compte", "ID du compte", "Identifiant du compte", "Konto-ID"),
    ),
    Expected(
        "account",
        "Account",
        aliases=(
            *("Account name", "Advertiser", "Advertiser name", "Compte", "Nom du compte"),
            *("Annonceur", "Konto", "Kontoname", "Werbetreibender"),
        ),
    ),
)


class Record(NamedTuple):
    id: str
    name: str
    # The account within which its name tells it from others; empty for an account.
    within: str
    gone: bool


class Directory:
    """Reads the cells `NOUN_id` and `NOUN`. What it was not given looks as if it did not exist."""

    def __init__(self, noun: str, records: Iterable[Record]) -> None:
        self._noun, self._id_key = noun, f"{noun}_id"
        self.by_id = {record.id: record for record in records}

    @classmethod
    def of(cls, noun: str, records: QuerySet[Any], user: User) -> "Directory":
        rows = visible(records, user).values_list("pk", "name", "account_id", "gone_at")
        return cls(noun, (Record(pk, name, at, bool(gone)) for pk, name, at, gone in rows))

    def find(self, cells: Cells, within: str = "") -> Record | None:
        """By ID if the row has one, and otherwise by name within this account."""
        if cells.filled(self._id_key):
            return self._with_rounded_id(cells, within) or self._with_id(cells)
        if cells.filled(self._noun):
            return self._with_name(cells, within)
        cells.refuse(self._id_key, f"Enter the {self._noun}'s ID or name.")
        return None

    def compare_name(self, cells: Cells, record: Record) -> None:
        """A name beside an ID shows whether the columns have slipped against each other."""
        name = cells.text(self._noun)
        if not name or name == record.id or _fold(name) == _fold(record.name):
            return
        fact = f"The ID belongs to the {self._noun} {quote(record.name)}, not to {quote(name)}."
        if _fold(name) in self._by_name:
            cells.refuse(self._noun, f"{fact} Correct one of the two.")
        else:
            cells.warn(f"{fact} The ID is followed.")

    def _with_id(self, cells: Cells) -> Record | None:
        if (id_ := cells.read(self._id_key, read_id)) is None:
            return None
        record = self.by_id.get(id_)
        if looks_rounded(id_) and not (record and self._is_surely_meant(cells, record)):
            cells.refuse(self._id_key, str(DamagedId(id_)))
            return None
        if record is None:
            cells.refuse(self._id_key, f"No {self._noun} has the ID {id_}.")
        else:
            self.compare_name(cells, record)
        return record

    def named(self, name: str) -> list[Record]:
        return self._by_name.get(_fold(name), [])

    def lost_digits(self, cells: Cells) -> range:
        """The IDs that the row's may have been, if a spreadsheet rounded it to one of no record."""
        cell = cells.raw(self._id_key)
        if cell is None or str(cell).strip() in self.by_id:
            return range(0)
        return rounded_from(cell)

    def _with_rounded_id(self, cells: Cells, within: str) -> Record | None:
        """The one record that has the row's name, and an ID that rounds to the row's."""
        if not (ids := self.lost_digits(cells)):
            return None
        found = [
            each
            for each in self.named(cells.text(self._noun))
            if within in ("", each.within) and each.id.isdecimal() and int(each.id) in ids
        ]
        if len(found) != 1:
            return None
        cells.warn(f"The {self._noun}'s ID was rounded by a spreadsheet, so its name is followed.")
        return found[0]

    def _is_surely_meant(self, cells: Cells, record: Record) -> bool:
        """Whether its name vouches for an ID that ends in zeros, or no other ID rounds to it."""
        rivals = {_fold(each.name) for each in self._by_rounded_id.get(record.id, ())}
        name = _fold(cells.text(self._noun))
        return not rivals or (name == _fold(record.name) and name not in rivals)

    def _with_name(self, cells: Cells, within: str) -> Record | None:
        if not (name := cells.text(self._noun)):
            return None
        found = [each for each in self._by_name.get(_fold(name), ()) if each.within == within]
        found = [each for each in found if not each.gone] or found
        found = [each for each in found if each.name == name] or found
        if len(found) == 1:
            return found[0]
        place = " of this account" if within else ""
        if found:
            problem = f"{len(found)} {self._noun}s{place} are named {quote(name)}. Give the ID."
        else:
            problem = f"No {self._noun}{place} is named {quote(name)}."
        if name.isdecimal():
            problem += f" An ID belongs in a column named “{self._noun.title()} ID”."
        cells.refuse(self._noun, problem)
        return None

    @cached_property
    def _by_name(self) -> dict[str, list[Record]]:
        found = defaultdict(list)
        for record in self.by_id.values():
            found[_fold(record.name)].append(record)
        return found

    @cached_property
    def _by_rounded_id(self) -> dict[str, list[Record]]:
        """Excel cuts the last digits off, and other programs round them."""
        found = defaultdict(list)
        for id_, record in self.by_id.items():
            if len(id_) > EXCEL_DIGITS and id_.isdecimal() and not looks_rounded(id_):
                step = 10 ** (len(id_) - EXCEL_DIGITS)
                below = int(id_) // step * step
                found[str(below)].append(record)
                found[str(below + step)].append(record)
        return found


class Accounts:
    """The accounts that a user can see."""

    def __init__(self, user: User) -> None:
        self.by_id = {each.pk: each for each in visible(Account.objects.all(), user, "pk")}
        self._directory = Directory(
            "account", (Record(pk, a.name, "", bool(a.gone_at)) for pk, a in self.by_id.items())
        )

    def find(self, cells: Cells) -> Account | None:
        record = self._directory.find(cells)
        cells.account = self.by_id[record.id] if record else None
        return cells.account

    def named(self, cells: Cells) -> str:
        """The ID of the only account with the row's name, if there is one."""
        found = self._directory.named(cells.text("account"))
        return found[0].id if len(found) == 1 else ""

    def compare(self, cells: Cells, account: Account) -> None:
        """Check whatever the row says of an account that is already known."""
        if not cells.filled("account_id"):
            self._directory.compare_name(cells, self._directory.by_id[account.pk])
        elif self.find(cells) not in (None, account):
            cells.refuse("account_id", f"This row's balance belongs to the account {account}.")
        cells.account = account


def _fold(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", ungarbled(name)).casefold().split())
