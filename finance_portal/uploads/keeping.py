"""What checking and confirming both keep of an upload."""

import hashlib
from dataclasses import replace

from finance_portal.audit import log
from finance_portal.changes.models import Batch
from finance_portal.core.errors import NotAllowed
from finance_portal.users.models import User

from .answers import Answers
from .checking import Checked
from .models import Confirmation, SavedMatching, Upload
from .registry import kinds

# The file itself never changes, and may be megabytes.
_VARYING = [f.name for f in Upload._meta.concrete_fields if f.name not in ("id", "content")]


def save(upload: Upload) -> None:
    """A refusal goes with the preview that it was about."""
    upload.save(update_fields=_VARYING)
    Confirmation.objects.refused().filter(upload=upload).delete()


def take(upload: Upload, checked: Checked) -> None:
    upload.set_report(checked.report)
    upload.fingerprint, upload.answers = checked.fingerprint, checked.answers.dumps()


def remember(upload: Upload, checked: Checked) -> None:
    """The sheet and the header's row are not kept: they differ from one file to the next."""
    answers = replace(checked.answers, sheet="", header_row=None, remembered=True)
    SavedMatching.objects.update_or_create(
        user=upload.uploaded_by,
        kind=upload.kind,
        signature=checked.signature,
        defaults={"answers": answers.dumps()},
    )


def batch_of(upload: Upload) -> Batch | None:
    return Batch.objects.filter(upload=upload).first()


def require_uploader(actor: User, upload: Upload) -> None:
    if upload.uploaded_by_id != actor.pk:
        raise NotAllowed("Only the person who uploaded a file can act on it.")


def audit(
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


def _choice(rows: str, choice: str) -> str:
    return f"{choice.capitalize() or 'Not chosen for'} {rows}" if rows else ""
