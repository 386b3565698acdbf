"""Where one advertiser's statement stands. Nothing here reads the database."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from django.db import models

from finance_portal.mail.models import Mail, State

from ..models import Edition


class Status(models.TextChoices):
    UNPREPARED = "unprepared", "Not prepared"
    PREPARING = "preparing"
    PROBLEM = "problem", "Cannot be made"
    OUTDATED = "outdated", "Out of date"
    NO_CONTACT = "no_contact", "No contact"
    READY = "ready", "Ready to send"
    CHANGED = "changed", "Changed since it was sent"
    SENDING = "sending"
    TROUBLE = "trouble", "Needs a decision"
    SENT = "sent", "Mailed"
    LEFT = "left", "Left as it is"

    @property
    def tone(self) -> str:
        return _TONES.get(self, "")


_TONES = {
    **dict.fromkeys((Status.PROBLEM, Status.TROUBLE), "danger"),
    **dict.fromkeys((Status.OUTDATED, Status.NO_CONTACT, Status.CHANGED), "warning"),
    **dict.fromkeys((Status.PREPARING, Status.READY, Status.SENDING), "info"),
    Status.SENT: "success",
}


@dataclass
class Advertiser:
    """`editions` has the newest last. `mails` and `outdated` are about that one."""

    account_id: str
    name: str
    contacts: Sequence[str] = ()
    # Those of its contacts that are another account's too.
    shared: Sequence[str] = ()
    editions: list[Edition] = field(default_factory=list)
    mails: Sequence[Mail] = ()
    outdated: bool = False

    @property
    def edition(self) -> Edition | None:
        return self.editions[-1] if self.editions else None

    @property
    def addresses(self) -> list[tuple[str, State | None]]:
        """Its contacts, each with the state of their mail if they have one."""
        states = {mail.to: mail.state for mail in self.mails}
        return [(address, states.get(address)) for address in self.contacts]

    @property
    def owed(self) -> list[str]:
        return [address for address, state in self.addresses if state is None]

    @property
    def status(self) -> Status:
        if (edition := self.edition) is None:
            return Status.UNPREPARED
        if edition.file_id is None:
            return Status.PROBLEM if edition.problem else Status.PREPARING
        if self.outdated and (self.owed or not edition.sent_at):
            return Status.OUTDATED
        if self.owed:
            return Status.CHANGED if edition.version > 1 and not edition.sent_at else Status.READY
        states = {mail.state for mail in self.mails}
        if states & {State.FAILED, State.UNCONFIRMED}:
            return Status.TROUBLE
        if State.WAITING in states:
            return Status.SENDING
        if State.SENT in states:
            return Status.SENT
        return Status.LEFT if states else Status.NO_CONTACT
