"""Mailing prepared statements after a review, and settling the mails that did not go well."""

import hashlib
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date

from django.db.models import QuerySet
from django.utils import timezone

from balances.statements import months
from balances.statements.lines import in_batches
from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.mail import enclosures
from finance_portal.mail.models import Enclosure, Mail
from finance_portal.users.models import Role, User

from ..models import Edition, Letterhead
from . import contacts, letterheads, records, selectors
from .standing import Status

AT_ONCE = 500


class ChangedSinceReview(PortalError):
    pass


@dataclass(frozen=True)
class Letter:
    """One edition, and the contacts who have yet to get it."""

    edition: Edition
    to: list[str]
    shared: list[str]

    def mail(self, address: str, head: Letterhead) -> Mail:
        edition, month = self.edition, months.name(self.edition.month)
        kind = "corrected statement" if edition.version > 1 else "statement"
        replaces = " It replaces the earlier one." if edition.version > 1 else ""
        paragraphs = [
            f"Your {kind} for {month} is attached.{replaces}",
            f"Account: {edition.account_name} ({edition.account_id})",
            "\n".join(f"{label}: {value}" for label, value in edition.headline),
            "It is not an invoice, and asks for no payment.",
            head.name,
        ]
        return Mail(
            to=address,
            subject=f"{kind.capitalize()} for {month}: {edition.account_name}",
            body="\n\n".join(paragraphs) + "\n",
            sender_name=head.name,
            reply_to=head.reply_to,
            enclosure_id=edition.file_id,
        )


@dataclass(frozen=True)
class Review:
    letters: list[Letter]

    @property
    def mails(self) -> int:
        return sum(len(each.to) for each in self.letters)

    @property
    def seal(self) -> str:
        seen = [(each.edition.file_id, each.edition.digest, each.to) for each in self.letters]
        return hashlib.sha256(repr(seen).encode()).hexdigest()


def review(month: date, user: User, *, corrected: bool) -> Review:
    """Corrected statements never go out with the others."""
    wanted = Status.CHANGED if corrected else Status.READY
    return Review(
        [
            Letter(each.edition, each.owed, list(each.shared))
            for each in selectors.advertisers(month, user, {})
            if each.edition and each.status == wanted
        ]
    )


def send(
    *,
    actor: User,
    month: date,
    seal: str,
    held_back: Collection[str] = (),
    corrected: bool = False,
    reason: str = "",
    despite_restore: bool = False,
) -> int:
    """All that was reviewed, but for the accounts held back. Returns the number of mails."""
    with writing():
        actor = access.afresh(actor)
        access.require(actor, Role.APPROVER)
        if why_not := selectors.why_not_prepare(month):
            raise PortalError(why_not)
        if (seen := review(month, actor, corrected=corrected)).seal != seal:
            raise ChangedSinceReview(
                "This sent nothing: those statements were sent already, "
                "or they or their contacts have changed since your review."
            )
        if corrected and not reason.strip():
            raise PortalError("Say why they are corrected.", field="reason")
        if selectors.loss(month) and not despite_restore:
            raise PortalError("Confirm that these were not sent before.", field="despite_restore")
        letters = [each for each in seen.letters if each.edition.account_id not in held_back]
        if not letters:
            raise PortalError("Every statement is held back, so there is nothing to send.")
        for some in in_batches(letters, AT_ONCE):
            _post(list(some), actor, reason.strip())
    return Review(letters).mails


def _post(letters: list[Letter], actor: User, reason: str) -> None:
    head, editions = letterheads.current(), [each.edition for each in letters]
    first_time = Edition.objects.filter(pk__in=[each.pk for each in editions], sent_at=None)
    replaced = Edition.objects.filter(
        month=editions[0].month, account_id__in=first_time.values("account_id")
    )
    obsolete = Mail.objects.filter(enclosure__edition__in=replaced)
    log.append(records.drop(obsolete, actor, "A corrected statement replaces it."))
    first_time.update(sent_by=actor, sent_at=timezone.now())
    enclosures.post([each.mail(address, head) for each in letters for address in each.to])
    files = Enclosure.objects.filter(edition__in=editions)
    hashes = dict(files.values_list("edition", "sha256"))
    log.append(
        [
            records.entry(
                "statement.mailed",
                actor,
                each.edition,
                {"To": ", ".join(each.to), "SHA-256": hashes[each.edition.pk]},
                reason,
            )
            for each in letters
        ]
    )


def send_again(*, actor: User, month: date, mail_ids: Collection[int]) -> int:
    """The same file to the same address, if that is still a contact and the file still stands."""
    with writing():
        found = _troubled(actor, month, mail_ids)
        for mail, edition in found:
            theirs = Edition.objects.filter(month=month, account_id=edition.account_id)
            if theirs.filter(version__gt=edition.version).exclude(sent_at=None).exists():
                why = "a corrected one has replaced it"
            elif mail.to not in contacts.of(edition.account_id):
                why = "that is no longer a billing contact"
            else:
                continue
            raise PortalError(
                f"Nothing was sent. The statement of {edition.account_name} cannot go to "
                f"{mail.to} again: {why}. Choose “Leave it”."
            )
        enclosures.post_again(_record("statement.mailed_again", actor, found))
    return len(found)


def leave(*, actor: User, month: date, mail_ids: Collection[int]) -> int:
    """They arrived after all, or were handed over in another way."""
    with writing():
        found = _troubled(actor, month, mail_ids)
        enclosures.leave(_record("statement.mail_left", actor, found))
    return len(found)


def _troubled(actor: User, month: date, ids: Collection[int]) -> list[tuple[Mail, Edition]]:
    actor = access.afresh(actor)
    access.require(actor, Role.APPROVER)
    return [pair for pair in selectors.troubled_in(month, actor) if pair[0].pk in ids]


def _record(action: str, actor: User, found: list[tuple[Mail, Edition]]) -> QuerySet[Mail]:
    log.append(
        [
            records.entry(
                action, actor, edition, {"To": mail.to, "Was": mail.state.label}, mail.error
            )
            for mail, edition in found
        ]
    )
    return Mail.objects.filter(pk__in=[mail.pk for mail, _ in found])
