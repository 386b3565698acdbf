"""What the audit log says of a statement's mails."""

from django.db.models import QuerySet

from finance_portal.audit import log
from finance_portal.audit.models import Entry
from finance_portal.mail import enclosures
from finance_portal.mail.models import Mail
from finance_portal.users.models import User

from ..models import Edition


def entry(action: str, actor: User, edition: Edition, facts: log.Values, note: str) -> Entry:
    return log.entry(
        action,
        actor=actor,
        account_id=edition.account_id,
        subject=str(edition),
        after={"Version": str(edition.version), **facts},
        note=note,
    )


def drop(mails: QuerySet[Mail], actor: User, why: str) -> list[Entry]:
    """Stop those that have not left. The log called them mailed, so it needs these entries."""
    return [
        entry(
            "statement.mail_dropped",
            actor,
            Edition.objects.get(file=mail.enclosure_id),
            {"To": mail.to},
            why,
        )
        for mail in enclosures.withdraw(mails)
    ]
