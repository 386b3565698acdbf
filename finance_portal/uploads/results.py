"""What became of each row of a file, including those that were left out."""

from collections.abc import Iterator

from finance_portal.changes.models import Change, State
from finance_portal.exports.registry import Row, Table
from finance_portal.sheets.writing import Column, Type

from .models import Upload
from .report import Entry, Status

# No heading here is one that an upload reads, so a result cannot be sent by mistake.
COLUMNS = [
    Column("row", "Row", Type.INTEGER),
    Column("outcome", "Outcome"),
    Column("reference", "Reference", Type.ID),
    Column("account", "For account"),
    Column("subject", "Subject"),
    Column("change", "Change"),
    Column("currency", "In currency"),
    Column("amount", "Amount requested", Type.MONEY, total=True),
    Column("applied_amount", "Amount applied", Type.MONEY, total=True),
    Column("note", "Remarks"),
    Column("written", "As written"),
]


def table(upload: Upload) -> Table:
    report = upload.report
    about = [("File", upload.name), ("Preview", upload.summary)]
    about += [("Note", note) for note in (*report.matching, *report.notes)]
    about += [("Warning", warning) for warning in report.warnings]
    return Table(
        "Upload result", COLUMNS, rows(upload), about, lambda: len(report.entries), upload.name
    )


def rows(upload: Upload) -> Iterator[Row]:
    sent = {row.number: row.change for row in upload.sent_rows.select_related("change")}
    for entry in upload.report.entries:
        change = sent.get(entry.number)
        yield {
            "row": entry.number,
            "outcome": _outcome(entry, change, confirmed=upload.batch_id is not None),
            "reference": change.reference if change else None,
            "account": entry.account,
            "subject": entry.subject,
            "change": entry.title,
            "currency": entry.currency,
            "amount": entry.amount,
            "applied_amount": change.amount if change and change.state == State.APPLIED else None,
            "note": change.note if change else " ".join(entry.remarks),
            "written": entry.written,
        }


def _outcome(entry: Entry, change: Change | None, *, confirmed: bool) -> str:
    if change:
        return "Needs a person" if change.needs_person else State(change.state).label
    label = Status(entry.status).label
    return f"Left out: {label.lower()}" if confirmed else label
