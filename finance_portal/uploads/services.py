"""Storing an upload, checking it again, and confirming it."""

from datetime import timedelta

from django.utils import timezone

from finance_portal.audit import log
from finance_portal.changes.models import Batch
from finance_portal.core.ahead import writing_after
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.core.text import count, storable
from finance_portal.users.models import User

from . import checking, keeping
from .answers import Answers
from .confirming import Confirming
from .confirming import require_sendable as require_sendable
from .errors import ColumnsInDoubt
from .models import Confirmation, Upload
from .report import Repeats, Report

UNSENT_KEPT_FOR = timedelta(days=7)
LONGEST_NAME = 100


def preview(
    *,
    actor: User,
    kind: str,
    name: str,
    content: bytes,
    number_format: str = "",
    date_order: str = "",
    repeats: str = Repeats.HOLD,
    hidden_rows: str = "",
    struck_rows: str = "",
    answers: Answers | None = None,
    ask: bool = False,
) -> Upload:
    """A checked upload that is not stored yet.

    If its columns are in doubt, that is an error; with `ask`, it is the report's question.
    """
    upload = Upload(
        kind=kind,
        name=" ".join(storable(name).split())[:LONGEST_NAME],
        content=content,
        uploaded_by=actor,
        number_format=number_format,
        date_order=date_order,
        repeats=repeats,
        hidden_rows=hidden_rows,
        struck_rows=struck_rows,
        answers=answers.dumps() if answers else "",
    )
    try:
        keeping.take(upload, checking.check(actor=actor, upload=upload, recall=True))
    except ColumnsInDoubt as doubt:
        if not ask:
            raise
        upload.set_report(Report([], [], 0, False, False, seal="", question=str(doubt)))
    return upload


def store(*, upload: Upload) -> None:
    with writing():
        upload.save(force_insert=True)
        keeping.audit("upload.received", upload)


def check_again(
    *,
    actor: User,
    upload: Upload,
    number_format: str,
    date_order: str,
    repeats: str,
    hidden_rows: str = "",
    struck_rows: str = "",
) -> None:
    keeping.require_uploader(actor, upload)
    upload.number_format, upload.date_order, upload.repeats = number_format, date_order, repeats
    upload.hidden_rows, upload.struck_rows = hidden_rows, struck_rows
    keeping.take(upload, checking.check(actor=actor, upload=upload))
    with writing():
        if keeping.batch_of(upload) is None:
            keeping.save(upload)


def match_columns(*, actor: User, upload: Upload, answers: Answers) -> None:
    """Check the file with these answers, and remember them for the same headings."""
    keeping.require_uploader(actor, upload)
    before = Answers.loads(upload.answers)
    if answers.sheet != before.sheet:
        # What was chosen for one sheet's rows and spellings says nothing of another's.
        upload.hidden_rows = upload.struck_rows = upload.number_format = upload.date_order = ""
    upload.answers = answers.dumps()
    checked = checking.check(actor=actor, upload=upload)
    keeping.take(upload, checked)
    with writing():
        if keeping.batch_of(upload) is None:
            keeping.save(upload)
            keeping.remember(upload, checked)
            keeping.audit("upload.matched", upload)


def confirm(
    *,
    actor: User,
    upload: Upload,
    seal: str,
    skip_invalid: bool = False,
    accept_warnings: bool = False,
) -> Batch:
    """Record the rows of the preview with this seal. Confirming again returns the same batch."""
    confirming = Confirming(
        actor=actor,
        upload=upload,
        seal=seal,
        skip_invalid=skip_invalid,
        accept_warnings=accept_warnings,
    )
    with writing_after(confirming.catch_up):
        outcome = confirming.finish()
    if isinstance(outcome, PortalError):
        raise outcome
    return outcome


def discard_old() -> None:
    """Uploads that were sent are evidence, and stay."""
    old = Upload.objects.filter(batch=None, checked_at__lt=timezone.now() - UNSENT_KEPT_FOR)
    old = old.exclude(confirmation__in=Confirmation.objects.under_way())
    if old.exists():
        with writing():
            number = old.only("pk").delete()[1].get(Upload._meta.label, 0)
            log.record("upload.discarded", actor=None, subject=count(number, "unsent upload"))
