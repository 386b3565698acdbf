"""Storing an upload, and turning it into one batch of ordinary changes."""

import hashlib
from dataclasses import replace
from datetime import timedelta

from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.changes import requesting
from finance_portal.changes.models import Batch
from finance_portal.core.db import writing
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import count, storable
from finance_portal.users.models import User

from . import checking
from .answers import Answers
from .checking import Checked
from .errors import (
    ColumnsInDoubt,
    InvalidRows,
    PreviewOutdated,
    RepeatedRows,
    RowsOutOfView,
    WarningsNotAccepted,
)
from .models import SavedMatching, SentRow, Upload
from .registry import kinds
from .report import Repeats, Report, Status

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
        _take(upload, checking.check(actor=actor, upload=upload, recall=True))
    except ColumnsInDoubt as doubt:
        if not ask:
            raise
        upload.set_report(Report([], [], 0, False, False, seal="", question=str(doubt)))
    return upload


def store(*, upload: Upload) -> None:
    with writing():
        upload.save(force_insert=True)
        _audit("upload.received", upload)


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
    _require_uploader(actor, upload)
    upload.number_format, upload.date_order, upload.repeats = number_format, date_order, repeats
    upload.hidden_rows, upload.struck_rows = hidden_rows, struck_rows
    _take(upload, checking.check(actor=actor, upload=upload))
    with writing():
        if _batch_of(upload) is None:
            upload.save()


def match_columns(*, actor: User, upload: Upload, answers: Answers) -> None:
    """Check the file with these answers, and remember them for the same headings."""
    _require_uploader(actor, upload)
    before = Answers.loads(upload.answers)
    if answers.sheet != before.sheet:
        # What was chosen for one sheet's rows and spellings says nothing of another's.
        upload.hidden_rows = upload.struck_rows = upload.number_format = upload.date_order = ""
    upload.answers = answers.dumps()
    checked = checking.check(actor=actor, upload=upload)
    _take(upload, checked)
    with writing():
        if _batch_of(upload) is None:
            upload.save()
            _remember(upload, checked)
            _audit("upload.matched", upload)


def require_sendable(upload: Upload, *, skip_invalid: bool, accept_warnings: bool) -> None:
    report = upload.report
    if report.question:
        raise ColumnsInDoubt([report.question])
    if questions := upload.unseen_questions:
        raise RowsOutOfView(" ".join(questions))
    if report.repeated and upload.repeats == Repeats.HOLD:
        raise RepeatedRows(f"{_rows(report.repeated, 'was', 'were')} already sent.")
    if (invalid := report.counts[Status.INVALID]) and not skip_invalid:
        raise InvalidRows(f"{_rows(invalid, 'is', 'are')} invalid.")
    if not report.counts[Status.READY]:
        raise PortalError("No row would change anything.")
    if report.to_accept and not accept_warnings:
        raise WarningsNotAccepted(f"{_rows(report.to_accept, 'has', 'have')} a warning to accept.")
    if report.warnings and not accept_warnings:
        raise WarningsNotAccepted(f"The file has a warning to accept: {report.warnings[0]}")


def confirm(
    *,
    actor: User,
    upload: Upload,
    seal: str,
    skip_invalid: bool = False,
    accept_warnings: bool = False,
) -> Batch:
    """Record the rows of the preview with this seal. Confirming again returns the same batch."""
    actor = access.afresh(actor)
    _require_uploader(actor, upload)
    # Reading takes seconds, so it is done before other writers are made to wait.
    checked = checking.check(actor=actor, upload=upload)
    with writing():
        if batch := _batch_of(upload):
            return batch
        if checked.has_new_repeats():
            checked = checking.check(actor=actor, upload=upload)
        _take(upload, checked)
        try:
            _require_seal(checked.report, seal)
            require_sendable(upload, skip_invalid=skip_invalid, accept_warnings=accept_warnings)
            return _submit(actor, upload, checked)
        except PortalError as error:
            # Raised after the commit, which keeps the new preview and the record of the refusal.
            refusal = error
            upload.save()
            _audit("upload.refused", upload, outcome=log.Outcome.REFUSED, note=str(error))
    raise refusal


def discard_old() -> None:
    """Uploads that were sent are evidence, and stay."""
    old = Upload.objects.filter(batch=None, checked_at__lt=timezone.now() - UNSENT_KEPT_FOR)
    if old.exists():
        with writing():
            number, _ = old.only("pk").delete()
            log.record("upload.discarded", actor=None, subject=count(number, "unsent upload"))


def _submit(actor: User, upload: Upload, checked: Checked) -> Batch:
    ready = checked.ready
    upload.batch = batch = requesting.submit(
        actor=actor,
        key=f"upload:{upload.pk}",
        proposals=[proposal for _, proposal in ready],
        accepted={each.code for row, _ in ready for each in row.entry.cautions if each.code},
        title=f"{kinds[upload.kind].label}: {upload.name}",
    )
    upload.save()
    change_ids = batch.changes.order_by("pk").values_list("pk", flat=True)
    SentRow.objects.bulk_create(
        (
            SentRow(
                upload=upload, number=row.entry.number, fingerprint=row.fingerprint, change_id=pk
            )
            for (row, _), pk in zip(ready, change_ids, strict=True)
        ),
        batch_size=500,
    )
    if checked.answers.columns or checked.answers.meanings:
        _remember(upload, checked)
    again = sum(bool(row.entry.sent_before) for row, _ in ready)
    note = f"The repeat of {count(again, 'row')} was confirmed." if again else ""
    _audit("upload.confirmed", upload, note=note)
    return batch


def _take(upload: Upload, checked: Checked) -> None:
    upload.set_report(checked.report)
    upload.fingerprint, upload.answers = checked.fingerprint, checked.answers.dumps()


def _remember(upload: Upload, checked: Checked) -> None:
    """The sheet and the header's row are not kept: they differ from one file to the next."""
    answers = replace(checked.answers, sheet="", header_row=None, remembered=True)
    SavedMatching.objects.update_or_create(
        user=upload.uploaded_by,
        kind=upload.kind,
        signature=checked.signature,
        defaults={"answers": answers.dumps()},
    )


def _batch_of(upload: Upload) -> Batch | None:
    return Batch.objects.filter(upload=upload).first()


def _require_uploader(actor: User, upload: Upload) -> None:
    if upload.uploaded_by_id != actor.pk:
        raise NotAllowed("Only the person who uploaded a file can act on it.")


def _require_seal(report: Report, seal: str) -> None:
    if report.seal != seal:
        raise PreviewOutdated("Something changed since the preview, so it needs another look.")


def _rows(number: int, singular: str, plural: str) -> str:
    return f"{count(number, 'row')} {singular if number == 1 else plural}"


def _choice(rows: str, choice: str) -> str:
    return f"{choice.capitalize() or 'Not chosen for'} {rows}" if rows else ""


def _audit(
    action: str, upload: Upload, *, outcome: log.Outcome = log.Outcome.DONE, note: str = ""
) -> None:
    report, is_remembered = upload.report, Answers.loads(upload.answers).remembered
    details = {
        "Kind": kinds[upload.kind].label,
        "Rows": upload.summary,
        "SHA-256": hashlib.sha256(upload.content).hexdigest(),
        "Number format": upload.number_format,
        "Date order": upload.date_order,
        "Columns, as remembered" if is_remembered else "Columns": " ".join(report.matching),
        "Hidden rows": _choice(report.hidden_rows, upload.hidden_rows),
        "Struck rows": _choice(report.struck_rows, upload.struck_rows),
        "Warnings": " ".join(report.warnings),
        "Request": str(upload.batch_id or ""),
    }
    log.record(
        action,
        actor=upload.uploaded_by,
        subject=upload.name,
        subject_id=str(upload.pk),
        after={label: value for label, value in details.items() if value},
        outcome=outcome,
        note=note,
    )
