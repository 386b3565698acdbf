"""A fee sheet is a copy of the fees as they once were, so only what was edited in it is sent."""

from datetime import date, timedelta
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from finance_portal.changes import selectors as changes
from finance_portal.changes.kind import Proposal
from finance_portal.changes.models import State
from finance_portal.core.text import day
from finance_portal.exports.registry import Row
from finance_portal.sheets.cells import Cell
from finance_portal.sheets.errors import CellError
from finance_portal.sheets.reading import Expected, Type
from finance_portal.sheets.text import read_boolean, read_text
from finance_portal.sheets.writing import Column
from finance_portal.uploads import clues, vocabulary
from finance_portal.uploads.cells import DATE, Cells
from finance_portal.uploads.directory import ACCOUNT_COLUMNS, Accounts
from finance_portal.uploads.prefill import Template
from finance_portal.uploads.registry import UploadKind, Wish, register
from finance_portal.users.models import User

from . import selectors
from .filters import FeeFilter
from .kinds import FEES, FeeParams
from .models import AccountFees
from .values import RATES, SHOWN, SWITCHES, facts

OVERWRITE = "overwrite"
UNDOING_NOTICED_FOR = timedelta(days=90)
SEPARATOR = " / "
ALIASES = {
    "demand_managed_rate": (
        "Demand-managed",
        "Demand-managed fee",
        "Taux demand-managed",
        "Demand-Managed-Satz",
        "Demand-Managed-Gebühr",
    ),
    "managed_service_rate": (
        "Managed-service",
        "Managed-service fee",
        "Taux managed-service",
        "Taux de service géré",
        "Managed-Service-Satz",
        "Managed-Service-Gebühr",
    ),
    "onsite_display_enabled": ("Onsite Display",),
    "onsite_sponsored_products_enabled": (
        "Sponsored Products",
        "Onsite Sponsored Products",
        "Produits sponsorisés",
        "Gesponserte Produkte",
    ),
}
VALUES = [
    Expected(name, SHOWN[name].label, Type.RATE if name in RATES else Type.BOOLEAN, ALIASES[name])
    for name in (*RATES, *SWITCHES)
]
DOWNLOADED = Expected("downloaded", "As downloaded")
TEMPLATE_COLUMNS = [
    Column("account_id", "Account ID", Type.ID),
    Column("account_name", "Account"),
    *(Column(each.key, each.header, each.type) for each in (*VALUES, DATE, DOWNLOADED)),
]

# Values as a person reads them, by name.
Texts = dict[str, str]


def _texts(values: dict[str, Any]) -> Texts:
    return {name: SHOWN[name].text(values[name], "") for name in SHOWN if name in values}


def _listed(user: User | None) -> QuerySet[AccountFees]:
    return selectors.fees(user).filter(gone_at=None)


def _template_row(fees: AccountFees) -> Row:
    downloaded = SEPARATOR.join(_texts(vars(fees)).values())
    return {"account_name": fees.account.name, "effective_on": None, "downloaded": downloaded}


@register
class FeesUpload(UploadKind):
    name = "fees"
    label = "Fees"
    order = 40
    guide = (
        "Each row needs an Account ID or Account, and any of the rates (whole percents) and "
        "switches (Yes or No). An empty cell leaves the value as it is. A Date is optional."
    )
    columns = (*ACCOUNT_COLUMNS, *VALUES, DATE, DOWNLOADED)
    one_of = (("account_id", "account"), tuple(SHOWN))
    entered = tuple(SHOWN)
    clues = (
        clues.settings(vocabulary.terms("demand, managed, service, display, sponsored")),
        clues.later_dates(DATE.key),
    )
    listed_in = "fees"
    template = Template(
        "fees-template", "Fees", TEMPLATE_COLUMNS, _listed, FeeFilter, _template_row, ["fees"]
    )

    def __init__(self, user: User) -> None:
        self.fees = {each.pk: each for each in selectors.fees(user)}
        self.accounts = Accounts(user)
        self.replaced = _recently_replaced(user)
        # For each account: its last row, that row's date, and what its rows have said.
        self.above: dict[str, tuple[int, date, Texts]] = {}

    def read(self, cells: Cells) -> Wish | None:
        account = self.accounts.find(cells)
        read = {name: cells.rate(name) for name in RATES}
        flags = {name: cells.read(name, read_boolean) for name in SWITCHES}
        stated = {name: value for name, value in (read | flags).items() if value is not None}
        effective_on, base = cells.day("effective_on"), cells.read("downloaded", _downloaded) or {}
        if cells.problems or account is None:
            return None
        cells.subject = account.name
        if (fees := self.fees.get(account.pk)) is None:
            cells.refuse("account_id", f"Criteo does not show the fees of {account} to the portal.")
            return None
        start = effective_on or account.today()
        if above := self.above.get(account.pk):
            number, last_start, base = above
            if start <= last_start:
                problem = f"Row {number} has this account too. A further row needs a later date."
                cells.refuse("account_id", problem)
                return None
        self.above[account.pk] = (cells.number, start, base | _texts(stated))

        edits = {name: stated[name] for name in self._edited(cells, fees, _texts(stated), base)}
        seen = None if above else facts(vars(fees), edits)
        vars(fees).update(edits)
        whole, needed = (FeeParams.model_validate(values) for values in (stated, edits))
        return Wish(
            Proposal(FEES, account, whole, effective_on=effective_on),
            Proposal(FEES, account, needed, effective_on=effective_on, seen=seen)
            if edits
            else None,
        )

    def _edited(self, cells: Cells, fees: AccountFees, stated: Texts, base: Texts) -> list[str]:
        """The values to send, given what the sheet says, what it began with, and what holds."""
        edited, now = [], _texts(vars(fees))
        for name, value in stated.items():
            if value == now[name]:
                continue
            label = SHOWN[name].label
            moved = f"{label} went from {base.get(name)} to {now[name]} after the download"
            if value == base.get(name):
                cells.warn(f"{moved}, and stays so. To put it back, use a new template.")
                continue
            edited.append(name)
            if name in base and base[name] != now[name]:
                cells.warn(f"{moved}, and this replaces that.", OVERWRITE)
            elif name not in base and (when := self.replaced.get((fees.pk, label, value))):
                cells.warn(f"{label} was changed from {value} on {when}, and this undoes that.")
        return edited


def _downloaded(cell: Cell) -> Texts:
    parts = [part.strip() for part in read_text(cell).split(SEPARATOR.strip())]
    if len(parts) != len(SHOWN):
        raise CellError("Leave this cell as the template has it, or empty it.")
    return dict(zip(SHOWN, parts, strict=True))


def _recently_replaced(user: User) -> dict[tuple[str, str, str], str]:
    """When an account's value stopped being what it was, by account, label and that value."""
    since = timezone.now() - UNDOING_NOTICED_FOR
    outside = changes.outside_changes(user).filter(
        found_at__gte=since, what__in=[shown.label for shown in SHOWN.values()]
    )
    found: list[Any] = list(outside.values_list("found_at", "account_id", "what", "before"))
    ours = changes.changes(user).filter(kind=FEES.name, state=State.APPLIED, finished_at__gte=since)
    for at, account_id, before in ours.values_list("finished_at", "account_id", "before"):
        found += [(at, account_id, SHOWN[n].label, text) for n, text in _texts(before).items()]
    return {(pk, label, text): day(timezone.localdate(at)) for at, pk, label, text in sorted(found)}
