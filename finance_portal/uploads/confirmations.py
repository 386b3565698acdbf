"""A large upload is confirmed by a worker, so that no request takes more than a few seconds.

The transaction that records the changes also removes the `Confirmation`. Whenever a worker dies,
there is either the whole batch, or the confirmation for the next worker to take.
"""

import logging
import uuid
from datetime import timedelta

from django.db import DatabaseError
from django.db.models import QuerySet
from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.changes import transitions
from finance_portal.core import origin
from finance_portal.core.ahead import writing_after
from finance_portal.core.background import start_soon, stopping
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.core.text import storable
from finance_portal.mail.services import post
from finance_portal.users.models import Role, User

from . import keeping
from .confirming import Confirming
from .errors import AlreadyConfirmed
from .models import Confirmation, Step, Upload

logger = logging.getLogger(__name__)

MOST_ROWS_IN_A_REQUEST = 2000
MOST_ATTEMPTS = 3
# For each step. A worker that is only slow loses its claim, and so records nothing.
TAKEN_OVER_AFTER = timedelta(seconds=90)


def is_large(upload: Upload) -> bool:
    return len(upload.report.entries) > MOST_ROWS_IN_A_REQUEST


def ask(
    *, actor: User, upload: Upload, seal: str, skip_invalid: bool, accept_warnings: bool
) -> None:
    """Leave `services.confirm` to a worker. Asking again changes nothing."""
    keeping.require_uploader(actor, upload)
    access.require(actor, Role.OPERATOR)
    with writing():
        own = Confirmation.objects.filter(upload=upload)
        if keeping.batch_of(upload) or own.under_way().exists():
            return
        own.delete()
        Confirmation.objects.create(
            upload=upload,
            # Any other seal is as wrong as none.
            seal=seal if seal == upload.report.seal else "",
            skip_invalid=skip_invalid,
            accept_warnings=accept_warnings,
            source=origin.current().source,
        )
        keeping.audit("upload.submitted", upload)
        start_soon("uploads.confirm")


def withdraw(*, actor: User, upload: Upload) -> None:
    """Take back a confirmation that is not recorded yet, or put away its refusal."""
    keeping.require_uploader(actor, upload)
    with writing():
        if keeping.batch_of(upload):
            raise AlreadyConfirmed("The changes are already recorded. Cancel those that wait.")
        own = Confirmation.objects.filter(upload=upload)
        if own.under_way().exists():
            keeping.audit("upload.withdrawn", upload)
        own.delete()


def record_due() -> None:
    while not stopping.is_set() and (confirmation := _claim()):
        with origin.coming_from(confirmation.source):
            try:
                _record(confirmation)
            except PortalError as error:
                _refuse(_held(confirmation), str(error))
            except DatabaseError:
                raise  # As after a crash, it is taken up again.
            except Exception:
                logger.exception("Upload %s could not be recorded.", confirmation.pk)
                where = f"An admin can find the cause under request {origin.current().request_id}."
                _refuse(_held(confirmation), f"Something went wrong in the portal. {where}")


def refuse_after_restore() -> None:
    """The backup cannot know which of them were recorded and sent after it was taken."""
    _refuse(
        Confirmation.objects.under_way(),
        "The portal was restored from a backup, and may have sent these rows after that was "
        "taken. Look at the history of their balances or fees before you confirm them again.",
    )


def _claim() -> Confirmation | None:
    due = Confirmation.objects.under_way().filter(due_at__lte=timezone.now())
    if not due.exists():
        return None
    with writing():
        if confirmation := due.order_by("asked_at").first():
            confirmation.claim, confirmation.step = uuid.uuid4(), Step.CHECKING
            confirmation.due_at = timezone.now() + TAKEN_OVER_AFTER
            confirmation.attempts += 1
            confirmation.save()
    return confirmation


def _held(confirmation: Confirmation) -> QuerySet[Confirmation]:
    """Empty once its user has withdrawn it, or another worker has taken it over."""
    return Confirmation.objects.under_way().filter(pk=confirmation.pk, claim=confirmation.claim)


def _record(confirmation: Confirmation) -> None:
    if confirmation.attempts > MOST_ATTEMPTS:
        raise PortalError(
            f"Recording it was cut short {MOST_ATTEMPTS} times. "
            "Split the file, or ask an admin to look in the worker's log."
        )
    if timezone.now() - confirmation.asked_at > transitions.LATEST_UNASKED:
        raise PortalError("It waited for more than a day, so the portal will not send it unasked.")
    upload, held = confirmation.upload, _held(confirmation)
    confirming = Confirming(
        actor=upload.uploaded_by,
        upload=upload,
        seal=confirmation.seal,
        skip_invalid=confirmation.skip_invalid,
        accept_warnings=confirmation.accept_warnings,
    )
    if not held.update(step=Step.RECORDING, due_at=timezone.now() + TAKEN_OVER_AFTER):
        return
    with writing_after(confirming.catch_up):
        if not held.exists():
            return
        outcome = confirming.finish()
        if isinstance(outcome, PortalError):
            _tell(upload, str(outcome))
        else:
            held.delete()
            transitions.wake_sender()


def _refuse(confirmations: QuerySet[Confirmation], why: str) -> None:
    with writing():
        for upload in Upload.objects.filter(confirmation__in=confirmations).defer("content"):
            keeping.audit("upload.refused", upload, outcome=log.Outcome.REFUSED, note=why)
            _tell(upload, why)


def _tell(upload: Upload, why: str) -> None:
    """Its user may have left, in the belief that it is on its way."""
    Confirmation.objects.filter(upload=upload).update(refusal=storable(why))
    post(
        to=[upload.uploaded_by],
        subject=f"Your upload was stopped: {upload}",
        body=f"You confirmed {upload}, but the portal stopped it.\n\n{why}",
        path=upload.get_absolute_url(),
    )
