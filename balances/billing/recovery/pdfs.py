"""After a restore: which statements were mailed since the backup, or they could go twice."""

from collections.abc import Iterator
from datetime import datetime

from finance_portal.core.text import count
from finance_portal.mail import enclosures
from finance_portal.mail.models import Enclosure, Mail
from finance_portal.runtime.recovery.salvage import Replaced, salvager

from ..models import Contacts, Edition, Letterhead


def doubt_mails(replaced: Replaced | None, since: datetime) -> Iterator[str]:
    if doubted := enclosures.doubt_unsent():
        yield f"{count(doubted, 'statement')} may have been mailed since. A person must decide."


@salvager(order=24, otherwise=doubt_mails)
def recover_statements(replaced: Replaced) -> Iterator[str]:
    ours = Mail.objects.exclude(enclosure=None)
    before = ours.count()
    ours.delete()
    Edition.objects.all().delete()
    # Without their content, which a deletion would read into memory all at once.
    Enclosure.objects.only("pk").delete()
    for model in (Enclosure, Edition, Contacts, Letterhead):
        replaced.replace(model)
    replaced.add_as_new(replaced.rows(Mail).exclude(enclosure=None))
    if (recovered := ours.count() - before) > 0:
        yield f"Recovered the record of {count(recovered, 'mailed statement')}."
