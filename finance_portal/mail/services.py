import logging
from collections.abc import Iterable
from datetime import timedelta

from django.conf import settings
from django.core.mail import send_mail
from django.utils import timezone

from finance_portal.core.background import start_soon, stopping
from finance_portal.users.models import User

from .models import Mail

logger = logging.getLogger(__name__)

MOST_ATTEMPTS = 10
KEPT_FOR = timedelta(days=30)


def post(*, to: Iterable[User], subject: str, body: str, path: str = "") -> None:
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
    now = timezone.now()
    for mail in Mail.objects.filter(due_at__lte=now).order_by("due_at")[:200]:
        if stopping.is_set():
            return
        last_try = mail.attempts + 1 >= MOST_ATTEMPTS
        retry_at = None if last_try else timezone.now() + timedelta(minutes=2**mail.attempts)
        row = Mail.objects.filter(pk=mail.pk)
        if not row.filter(due_at=mail.due_at).update(due_at=retry_at, attempts=mail.attempts + 1):
            continue
        try:
            send_mail(mail.subject, mail.body, None, [mail.to])
        except (OSError, ValueError) as error:
            logger.warning("Mail %s was not sent: %s", mail.pk, error)
            row.update(error=str(error))
        else:
            row.update(due_at=None, sent_at=timezone.now(), error="")
    Mail.objects.filter(due_at=None, created_at__lt=now - KEPT_FOR).delete()
