"""A restore never mails a statement a second time by itself."""

import pytest

from balances.billing.models import Edition
from balances.billing.pdfs import contacts, mailing, selectors
from finance_portal.core.errors import PortalError
from finance_portal.mail.services import deliver_due
from tests.billing.papers import may, own_fonts_only, prepare, send, set_contacts  # noqa: F401
from tests.billing.releasing import MAY, billing  # noqa: F401
from tests.statements.restoring import Backup, copy_of_database

pytestmark = pytest.mark.usefixtures("billing", "may")


@pytest.fixture
def backup(approver, mailoutbox):
    """Taken with Birch's mail waiting. Then everything was prepared anew, and mailed."""
    prepare(approver, MAY)
    send(approver, MAY, held_back=["1"])
    taken = Backup()
    set_contacts(approver, "1", "new@example.com")
    prepare(approver, MAY)
    send(approver, MAY)
    deliver_due()
    return taken


def test_what_was_mailed_since_is_recovered(backup, approver, mailoutbox, tmp_path):
    with copy_of_database(tmp_path) as replaced:
        report = backup.restore(replaced=replaced)

    deliver_due()
    sent = [mail.attachments[0][1] for mail in mailoutbox if mail.attachments]
    assert "Recovered the record of 1 mailed statement." in report
    assert sorted(sent) == sorted(bytes(each.file.content) for each in Edition.objects.all())
    assert contacts.of("1") == ["new@example.com"]
    assert mailing.review(MAY, approver, corrected=False).letters == []


def test_without_the_replaced_database_a_person_decides(backup, approver, mailoutbox):
    report = backup.restore()

    deliver_due()
    assert sum(len(mail.attachments) for mail in mailoutbox) == 2
    assert "1 statement may have been mailed since" in report
    assert [mail.state for mail, _ in selectors.troubled_in(MAY, approver)] == ["unconfirmed"]
    with pytest.raises(PortalError, match="not sent before"):
        send(approver, MAY)
    assert send(approver, MAY, despite_restore=True) == 2
