from finance_portal.exports.registry import Export, Row, register
from finance_portal.sheets.writing import Column, Type

from . import selectors
from .filters import EntryFilter
from .models import Entry

COLUMNS = [
    Column("number", "Number", Type.INTEGER),
    Column("at", "When", Type.DATETIME),
    Column("actor", "Who"),
    Column("source", "From"),
    Column("action", "Action"),
    Column("account_id", "Account ID", Type.ID),
    Column("subject", "Subject"),
    Column("subject_id", "Subject ID", Type.ID),
    Column("reference", "Reference"),
    Column("before", "Before"),
    Column("after", "After"),
    Column("outcome", "Outcome"),
    Column("note", "Note"),
    Column("trace_id", "Criteo trace ID", Type.ID),
    Column("request_id", "Request ID", Type.ID),
    Column("hash", "Hash", Type.ID),
]


def _row(entry: Entry) -> Row:
    return {
        side: "; ".join(f"{label}: {value}" for label, value in sorted(values.items()))
        for side, values in (("before", entry.before), ("after", entry.after))
    }


register(Export("audit", "Audit log", COLUMNS, selectors.entries, EntryFilter, _row))
