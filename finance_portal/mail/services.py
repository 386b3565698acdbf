import logging
from collections.abc import Iterable

from django.conf import settings
from django.core.mail import send_mail
from django.db.models import F
from django.utils import timezone

from finance_portal.core.background import start_soon, stopping
from finance_portal.core.people import Person

from . import enclosures
from .models import Mail

logger = logging.getLogger(__name__)


def post(*, to: Iterable[Person], subject: str, body: str, path: str = "") -> None:
    """Queue plain-text mail to those active users who have an address, with a link to `path`."""
    link = f"\n\n{settings.PORTAL_URL}{path}" if path else ""
    one_line = " ".join(subject.split())[:200]
    queued = Mail.objects.bulk_create(
        Mail(to=user.email, subject=one_line, body=f"{body}{link}\n")
        for user in to
        if user.email and user.is_active
    )
    if queued:
        start_soon("mail.deliver")


def deliver_due() -> None:
    due = Mail.objects.filter(due_at__lte=timezone.now())
    # A month's statements must not hold up a request for approval.
    for mail in due.order_by(F("enclosure").asc(nulls_first=True), "due_at")[:200]:
        if stopping.is_set():
            return
        if not mail.claim():
            continue
        if mail.enclosure:
            enclosures.deliver(mail, mail.enclosure)
            continue
        try:
            send_mail(mail.subject, mail.body, None, [mail.to])
        except (OSError, ValueError) as error:
            logger.warning("Mail %s was not sent: %s", mail.pk, error)
            mail.mark_failed(str(error))
        else:
            mail.mark_sent()
    Mail.forget_old()
