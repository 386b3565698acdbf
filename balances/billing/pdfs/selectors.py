"""Where a month's statements stand: what is prepared, who has it, and who is still to get it."""

import hashlib
from collections import Counter, defaultdict
from datetime import date
from typing import NamedTuple

from django.conf import settings
from django.db.models import QuerySet
from django.forms.models import model_to_dict

from balances.statements import months
from balances.statements.models import Closing
from balances.statements.selectors import ends_at
from finance_portal.accounts.access import visible
from finance_portal.core.people import Person
from finance_portal.core.text import searchable
from finance_portal.mail import enclosures
from finance_portal.mail.models import Mail

from ..amounts.lines import Billing
from ..models import Contacts, Edition, Loss, Release
from ..runs import selectors as runs
from . import letterheads
from .standing import Advertiser


class Progress(NamedTuple):
    doing: str
    done: int
    total: int


def progress(month: date, user: Person) -> Progress | None:
    """A mail that has to be tried again is no longer waited for."""
    prepared, posted = editions(month, user), mails(user).filter(enclosure__edition__month=month)
    if left := prepared.filter(basis="").count():
        total = prepared.values("account_id").distinct().count()
        return Progress("Preparing", total - left, total)
    untried = (posted & enclosures.unsent()).filter(error="").exclude(due_at=None)
    if left := untried.count():
        return Progress("Sending", (total := posted.count()) - left, total)
    return None


def editions(month: date, user: Person | None) -> QuerySet[Edition]:
    return visible(Edition.objects.filter(month=month), user)


def mails(user: Person) -> QuerySet[Mail]:
    found = Mail.objects.filter(enclosure__edition__isnull=False)
    return visible(found, user, "enclosure__edition__account_id")


def troubled(user: Person) -> QuerySet[Mail]:
    return mails(user) & enclosures.in_trouble()


def troubled_in(month: date, user: Person) -> list[tuple[Mail, Edition]]:
    found = list(troubled(user).filter(enclosure__edition__month=month).order_by("pk"))
    of_file = {each.file_id: each for each in editions(month, user)} if found else {}
    return [(mail, of_file[mail.enclosure_id]) for mail in found]


def basis(month: date) -> str:
    """It changes with whatever the month's statements are made from."""
    head, releases = letterheads.current(), Release.objects.filter(month=month, withdrawal=None)
    parts = (
        Billing(month).stamp,
        list(releases.order_by("pk").values_list("seal")),
        list(Closing.objects.in_force().filter(month=month).values_list("pk", flat=True)),
        model_to_dict(head, exclude=["reply_to", "spell_out"]),
        bytes(head.logo),
    )
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def advertisers(month: date, user: Person, names: dict[str, str]) -> list[Advertiser]:
    """Those in `names`, and any other that has an edition."""
    found = {key: Advertiser(key, name) for key, name in names.items()}
    for edition in editions(month, user).select_related("sent_by").order_by("version"):
        blank = Advertiser(edition.account_id, edition.account_name)
        found.setdefault(edition.account_id, blank).editions.append(edition)
    posted = defaultdict(list)
    for mail in mails(user).filter(enclosure__edition__month=month).defer("body").order_by("to"):
        posted[mail.enclosure_id].append(mail)
    contacts = dict(visible(Contacts.objects.all(), user).values_list("pk", "addresses"))
    uses = Counter(address for addresses in contacts.values() for address in addresses)
    now = basis(month)
    for key, each in found.items():
        each.contacts = contacts.get(key, [])
        each.shared = [address for address in each.contacts if uses[address] > 1]
        if each.edition:
            each.mails = posted[each.edition.file_id]
            each.outdated = each.edition.basis not in ("", now)
    return sorted(found.values(), key=lambda each: (searchable(each.name), each.account_id))


def why_not_prepare(month: date) -> str:
    if not runs.coverings().filter(month=month).exists():
        return f"Until {months.name(month)} is released, statements are drafts and are not mailed."
    if not letterheads.current().name:
        return "Statements cannot be mailed until an admin has put a name on the letterhead."
    if not (settings.PORTAL_SENDS_MAIL or settings.PORTAL_DEMO):
        return (
            "The portal has no mail server. Ask who runs it to set one, "
            "or download the statements and send them yourself."
        )
    return ""


def loss(month: date) -> Loss | None:
    """A restore that may have lost the record of mailing this month's statements."""
    return Loss.objects.filter(restored_at__gte=ends_at(month)).order_by("since").first()
