"""Mail that carries a document, which nobody may get twice.

A mail server cannot be asked whether it took a message. So a mail is marked as offered before it
goes, and is tried again by itself only if it surely did not arrive. Otherwise a person decides.
"""

import hashlib
import logging
import smtplib
from contextlib import suppress
from email.utils import formataddr, parseaddr

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.db.models import Q, QuerySet
from django.utils import timezone

from finance_portal.core.background import start_soon
from finance_portal.core.text import storable

from .models import ANSWERED_WITHIN, Enclosure, Mail

logger = logging.getLogger(__name__)


def keep(*, name: str, content_type: str, content: bytes) -> Enclosure:
    digest = hashlib.sha256(content).hexdigest()
    return Enclosure.objects.create(
        name=name, content_type=content_type, content=content, sha256=digest
    )


def post(mails: list[Mail]) -> None:
    for mail in mails:
        mail.subject = " ".join(mail.subject.split())[:200]
    Mail.objects.bulk_create(mails, batch_size=500)
    start_soon("mail.deliver")


def unsent() -> QuerySet[Mail]:
    return Mail.objects.filter(enclosure__isnull=False, sent_at=None, left_at=None)


def in_trouble() -> QuerySet[Mail]:
    """Those that wait for a person: not sent, or unconfirmed."""
    under_way = Q(offered_at__gt=timezone.now() - ANSWERED_WITHIN, error="")
    return unsent().filter(due_at=None).exclude(under_way)


def post_again(mails: QuerySet[Mail]) -> None:
    mails.update(due_at=timezone.now(), attempts=0, offered_at=None, error="")
    start_soon("mail.deliver")


def leave(mails: QuerySet[Mail]) -> None:
    mails.update(left_at=timezone.now())


def withdraw(mails: QuerySet[Mail]) -> list[Mail]:
    """Removes and returns those of them that surely have not left."""
    # Outside the subquery, so that PostgreSQL checks again if a worker offers one meanwhile.
    waiting = unsent().filter(pk__in=mails.values("pk"), offered_at=None)
    return [mail for mail in waiting if waiting.filter(pk=mail.pk).delete()[0]]


def doubt_unsent() -> int:
    """After a restore: whatever the backup has as unsent may have gone since."""
    return unsent().update(
        due_at=None,
        offered_at=timezone.now(),
        error="The portal was restored from a backup, and this may have gone in between.",
    )


def message_id(mail: Mail, enclosure: Enclosure) -> str:
    """The same at every try, so that a mailbox can tell a repeat."""
    unique = hashlib.sha256(f"{enclosure.sha256} {mail.to}".encode()).hexdigest()[:32]
    return f"<{unique}@{_sender_address().rpartition('@')[2] or 'localhost'}>"


def deliver(mail: Mail, enclosure: Enclosure) -> None:
    """Takes a mail that this process has claimed."""
    connection = get_connection()
    try:
        message = _message(mail, enclosure)
        connection.open()
    except (OSError, ValueError) as error:
        logger.warning("Mail %s was not sent: %s", mail.pk, error)
        mail.mark_failed(storable(f"The mail server could not be used: {error}"))
    else:
        message.connection = connection
        _offer(mail, message)
    finally:
        with suppress(OSError):
            connection.close()


def _offer(mail: Mail, message: EmailMessage) -> None:
    row = Mail.objects.filter(pk=mail.pk)
    retry_at = row.values_list("due_at", flat=True).first()
    ours = unsent().filter(pk=mail.pk, attempts=mail.attempts + 1, offered_at=None)
    if not ours.update(offered_at=timezone.now(), due_at=None, error=""):
        return
    try:
        sent = message.send()
    except ValueError as error:
        row.update(offered_at=None, error=storable(f"It cannot be written as a mail: {error}"))
    except OSError as error:
        logger.warning("Mail %s did not go well: %s", mail.pk, error)
        code, words = _answer(error)
        if 400 <= code < 600:
            why = storable(f"The mail server refused it: {code} {words}")
            row.update(offered_at=None, due_at=retry_at if code < 500 else None, error=why)
        else:
            mail.mark_failed("The mail server broke off before it said whether it took this.")
    else:
        if sent:
            mail.mark_sent()
        else:
            row.update(offered_at=None, error="No mail server is set.")


def _answer(error: OSError) -> tuple[int, str]:
    words: bytes | str
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        ((code, words),) = error.recipients.values()
    elif isinstance(error, smtplib.SMTPResponseException):
        code, words = error.smtp_code, error.smtp_error
    else:
        return 0, ""
    return code, words.decode(errors="replace") if isinstance(words, bytes) else words


def _sender_address() -> str:
    return parseaddr(settings.DEFAULT_FROM_EMAIL)[1]


def _message(mail: Mail, enclosure: Enclosure) -> EmailMessage:
    message = EmailMessage(
        mail.subject,
        mail.body,
        formataddr((" ".join(mail.sender_name.split()), _sender_address())),
        [mail.to],
        reply_to=[mail.reply_to] if mail.reply_to else None,
        headers={"Message-ID": message_id(mail, enclosure)},
    )
    message.attach(enclosure.name, bytes(enclosure.content), enclosure.content_type)
    return message
