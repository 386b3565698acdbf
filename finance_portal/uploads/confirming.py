"""Turning an upload into one batch of ordinary changes."""

from finance_portal.accounts import access
from finance_portal.audit import log
from finance_portal.changes.models import Batch
from finance_portal.changes.submission import Submission
from finance_portal.core.ahead import Allowance
from finance_portal.core.errors import PortalError
from finance_portal.core.rows import Columns
from finance_portal.core.text import count
from finance_portal.users.models import User

from . import checking, keeping
from .errors import (
    ColumnsInDoubt,
    InvalidRows,
    PreviewOutdated,
    RepeatedRows,
    RowsOutOfView,
    WarningsNotAccepted,
)
from .models import SentRow, Upload
from .registry import kinds
from .report import Repeats, Status

_SENT_ROW = Columns(SentRow, "number", "fingerprint", "change_id", "upload_id")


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


class Confirming:
    """Checks the file when it is made, which takes seconds and keeps no other writer waiting."""

    def __init__(
        self, *, actor: User, upload: Upload, seal: str, skip_invalid: bool, accept_warnings: bool
    ) -> None:
        self._actor, self._upload, self._seal = access.afresh(actor), upload, seal
        self._consent = {"skip_invalid": skip_invalid, "accept_warnings": accept_warnings}
        self._next: Submission | PortalError
        keeping.require_uploader(self._actor, upload)
        self._check()

    def catch_up(self, allowance: Allowance) -> None:
        if keeping.batch_of(self._upload):
            return
        if self._checked.has_new_repeats():
            allowance.spend(len(self._checked.rows))
            self._check()
        if isinstance(self._next, Submission):
            self._next.catch_up(allowance)

    def finish(self) -> Batch | PortalError:
        """Call inside `writing_after(catch_up)`.

        Raise a refusal after the commit, which keeps the new preview and the record of it.
        """
        upload = self._upload
        if batch := keeping.batch_of(upload):
            return batch
        outcome = self._next.record() if isinstance(self._next, Submission) else self._next
        if isinstance(outcome, Batch):
            self._keep(outcome)
        else:
            keeping.save(upload)
            keeping.audit("upload.refused", upload, outcome=log.Outcome.REFUSED, note=str(outcome))
        return outcome

    def _check(self) -> None:
        upload = self._upload
        self._checked = checking.check(actor=self._actor, upload=upload)
        keeping.take(upload, self._checked)
        self._ready = ready = self._checked.ready
        try:
            if upload.report.seal != self._seal:
                raise PreviewOutdated(
                    "Something changed since the preview, so it needs another look."
                )
            require_sendable(upload, **self._consent)
        except PortalError as error:
            self._next = error
            return
        self._next = Submission(
            actor=self._actor,
            key=f"upload:{upload.pk}",
            proposals=[proposal for _, proposal in ready],
            accepted={each.code for row, _ in ready for each in row.entry.cautions if each.code},
            title=f"{kinds[upload.kind].label}: {upload.name}",
        )

    def _keep(self, batch: Batch) -> None:
        upload, checked, rows = self._upload, self._checked, [row for row, _ in self._ready]
        upload.batch = batch
        keeping.save(upload)
        (key,) = Columns(Upload, "id").encode([upload])
        change_ids = list(batch.changes.order_by("pk").values_list("pk", flat=True))
        _SENT_ROW.insert(
            (row.entry.number, row.fingerprint, change_id, *key)
            for row, change_id in zip(rows, change_ids, strict=True)
        )
        if checked.answers.columns or checked.answers.meanings:
            keeping.remember(upload, checked)
        again = sum(bool(row.entry.sent_before) for row in rows)
        note = f"The repeat of {count(again, 'row')} was confirmed." if again else ""
        keeping.audit("upload.confirmed", upload, note=note)


def _rows(number: int, singular: str, plural: str) -> str:
    return f"{count(number, 'row')} {singular if number == 1 else plural}"
