"""Whom each advertiser's statements are mailed to, typed or uploaded."""

import re
from collections.abc import Mapping, Sequence

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from balances.handover.by_account import read_sheet
from finance_portal.accounts import access
from finance_portal.accounts.models import Account
from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.mail.models import Mail
from finance_portal.sheets.cells import Cell
from finance_portal.sheets.errors import quote
from finance_portal.sheets.reading import Expected, Type
from finance_portal.sheets.text import read_text
from finance_portal.users.models import Role, User

from ..models import Contacts, Total
from . import records

MOST = 10
LONGEST_ADDRESS = 254
LONGEST_TEXT = 3000
COLUMN = Expected(
    "contacts",
    "Billing contacts",
    Type.TEXT,
    aliases=("Billing contact", "Contact", "Email", "Emails", "Email address", "Billing email"),
    required=True,
)
# As a mail program copies them: "Payable, Accounts" <ap@example.com>
_NAMED = re.compile(r'(?:^|(?<=[;,\n]))\s*(?:"[^"]*"|[^;\n<>@"]*)\s*<([^<>]*)>')


def advertisers(user: User, account_id: str | None = None) -> dict[str, str]:
    """Names by ID, with those that the portal knows only from a billing report."""
    reported = access.visible(Total.objects.filter(stands=True), user)
    known = access.visible(Account.objects.all(), user, "pk")
    if account_id is not None:
        reported, known = reported.filter(account_id=account_id), known.filter(pk=account_id)
    reported = reported.exclude(account_id__in=known.values("pk"))
    names = dict(reported.values_list("account_id", "account_name").distinct())
    return names | dict(known.values_list("pk", "name"))


def of(account_id: str) -> list[str]:
    found = Contacts.objects.filter(pk=account_id).first()
    return found.addresses if found else []


def parse(text: str) -> list[str]:
    if len(text) > LONGEST_TEXT:
        raise PortalError(f"That is over {LONGEST_TEXT:,} characters. Give {MOST} at most.")
    found = list(dict.fromkeys(re.findall(r"[^\s,;]+", _NAMED.sub(r" \1 ", text).lower())))
    for address in found:
        if not _is_address(address):
            raise PortalError(f"{quote(address)} is not an email address.")
    if len(found) > MOST:
        raise PortalError(f"An account has at most {MOST} billing contacts.")
    return found


def _is_address(text: str) -> bool:
    try:
        validate_email(text)
    except ValidationError:
        return False
    # What is quoted or in brackets may be valid, and is a slip of the hand all the same.
    return len(text) <= LONGEST_ADDRESS and not {'"', "["} & set(text)


def set_contacts(*, actor: User, addresses: Mapping[str, Sequence[str]]) -> int:
    """By account ID. Mail that has yet to leave for a removed address never does."""
    names = advertisers(actor, next(iter(addresses)) if len(addresses) == 1 else None)
    with writing():
        actor, entries, changed = access.afresh(actor), [], 0
        present = dict(Contacts.objects.values_list("pk", "addresses"))
        for account_id, wanted in addresses.items():
            access.require(actor, Role.APPROVER, account_id)
            before, after = present.get(account_id, []), sorted(wanted)
            if after == before:
                continue
            changed += 1
            Contacts.objects.filter(pk=account_id).delete()
            if after:
                Contacts.objects.create(account_id=account_id, addresses=after)
            if removed := set(before) - set(after):
                theirs = Mail.objects.filter(enclosure__edition__account_id=account_id)
                why = "The address is no longer a billing contact."
                entries += records.drop(theirs.filter(to__in=removed), actor, why)
            entries.append(
                log.entry(
                    "billing_contacts.set",
                    actor=actor,
                    account_id=account_id,
                    subject=names.get(account_id, account_id),
                    before={"Billing contacts": ", ".join(before)},
                    after={"Billing contacts": ", ".join(after)},
                )
            )
        log.append(entries)
    return changed


def upload(*, actor: User, content: bytes) -> tuple[int, list[str]]:
    """Returns for how many accounts they changed, and what was left out of the file."""
    access.require(access.afresh(actor), Role.APPROVER)

    def read(cell: Cell, account_id: str, earlier: list[str] | None) -> list[str]:
        return parse(";".join([*(earlier or []), read_text(cell)]))

    found, notes = read_sheet(content, column=COLUMN, accounts=advertisers(actor), read=read)
    return set_contacts(actor=actor, addresses={k: v for k, v in found.items() if v}), notes
