"""From a file to checked proposals. It saves nothing, and makes no query per row."""

from collections import Counter
from dataclasses import dataclass

from finance_portal.accounts import access
from finance_portal.changes import requesting
from finance_portal.changes.kind import Proposal
from finance_portal.changes.planning import Draft
from finance_portal.sheets.amounts import NumberFormat
from finance_portal.sheets.dates import DateOrder
from finance_portal.sheets.errors import SheetError, quote
from finance_portal.sheets.reading import Table, read_table
from finance_portal.users.models import Role, User

from . import repeats
from .cells import Cells, Spelling
from .errors import UnreadableFile
from .models import Upload
from .registry import UploadKind, kinds
from .report import Entry, Repeats, Report, Status

GUESSED_LETTERS = "letters"


@dataclass
class CheckedRow:
    cells: Cells
    entry: Entry
    fingerprint: str = ""
    proposal: Proposal | None = None


@dataclass(frozen=True)
class Checked:
    report: Report
    rows: list[CheckedRow]
    earlier: repeats.Earlier

    @property
    def fingerprint(self) -> str:
        return repeats.digest(sorted(row.fingerprint for row in self.rows if row.fingerprint))

    @property
    def ready(self) -> list[tuple[CheckedRow, Proposal]]:
        return _ready(self.rows)

    def has_new_repeats(self) -> bool:
        return _earlier(self.rows) != self.earlier


def check(*, actor: User, upload: Upload) -> Checked:
    """Check the file with the upload's options, against the mirror as it is now."""
    access.require(actor, Role.OPERATOR)
    kind = kinds[upload.kind]
    table = _read_table(kind, bytes(upload.content))
    spelling, reader = _spelling(upload, table), kind(actor)
    headers = {column.key: column.header for column in kind.columns}
    rows = [_read_row(reader, Cells(row, headers, spelling)) for row in table.rows]

    earlier = _earlier(rows)
    _mark_repeats(rows, earlier, again=upload.repeats == Repeats.AGAIN)
    ready = _ready(rows)
    preview = requesting.preview(actor=actor, proposals=[proposal for _, proposal in ready])
    for (row, _), draft in zip(ready, preview.drafts, strict=True):
        _describe(row, draft)
        if table.letters_in_doubt and not str(draft.change.params).isascii():
            row.cells.warn("The file's encoding was guessed. Check these letters.", GUESSED_LETTERS)

    report = Report(
        entries=[row.entry for row in rows],
        notes=table.notes,
        approvals_needed=preview.approvals_needed,
        numbers_in_doubt=spelling.numbers_in_doubt,
        dates_in_doubt=spelling.dates_in_doubt,
        seal=repeats.digest([preview.approvals_needed, *map(_sealed, rows)]),
    )
    return Checked(report, rows, earlier)


def _read_table(kind: type[UploadKind], content: bytes) -> Table:
    try:
        table = read_table(content, columns=kind.columns)
    except SheetError as error:
        raise UnreadableFile(str(error)) from error
    for keys in kind.one_of:
        if table.columns.keys().isdisjoint(keys):
            names = " or ".join(quote(each.header) for each in kind.columns if each.key in keys)
            raise UnreadableFile(
                f"The header has no {names} column. Add or rename it, or start from the template."
            )
    return table


def _spelling(upload: Upload, table: Table) -> Spelling:
    number_format = NumberFormat(upload.number_format) if upload.number_format else None
    date_order = DateOrder(upload.date_order) if upload.date_order else None
    for what, picked, proven in (
        ("amounts", number_format, table.number_format),
        ("dates", date_order, table.date_order),
    ):
        if picked and proven and picked is not proven:
            raise UnreadableFile(
                f"The file writes {what} like {proven.example}, not like {picked.example}."
            )
    return Spelling(number_format or table.number_format, date_order or table.date_order)


def _read_row(reader: UploadKind, cells: Cells) -> CheckedRow:
    entry = Entry(cells.number, Status.BLANK, cells.written)
    if not cells.filled(*reader.entered):
        return CheckedRow(cells, entry)
    wish = reader.read(cells)
    entry.subject, entry.problems, entry.cautions = cells.subject, cells.problems, cells.cautions
    if cells.account:
        entry.account_id, entry.account = cells.account.pk, cells.account.name
    if wish is None:
        entry.status = Status.INVALID
        return CheckedRow(cells, entry)
    entry.status = Status.READY if wish.needed else Status.UNCHANGED
    return CheckedRow(cells, entry, repeats.fingerprint(wish.stated), wish.needed)


def _earlier(rows: list[CheckedRow]) -> repeats.Earlier:
    return repeats.earlier({row.fingerprint for row in rows if row.proposal})


def _mark_repeats(rows: list[CheckedRow], earlier: repeats.Earlier, *, again: bool) -> None:
    """Where a file has a row three times and two were sent before, the third is new."""
    matched: Counter[str] = Counter()
    for row, _ in _ready(rows):
        times = earlier.get(row.fingerprint, [])
        if matched[row.fingerprint] < len(times):
            row.entry.sent_before = times[matched[row.fingerprint]]
            row.entry.status = Status.READY if again else Status.REPEAT
            matched[row.fingerprint] += 1


def _ready(rows: list[CheckedRow]) -> list[tuple[CheckedRow, Proposal]]:
    return [
        (row, row.proposal) for row in rows if row.proposal and row.entry.status == Status.READY
    ]


def _describe(row: CheckedRow, draft: Draft) -> None:
    entry, change = row.entry, draft.change
    if draft.error:
        row.cells.refuse(draft.error.field, str(draft.error))
        entry.status = Status.INVALID
        return
    entry.title, entry.lines, entry.effective_on = change.title, change.lines, change.effective_on
    entry.amount, entry.currency = change.amount, change.currency
    row.cells.cautions.extend(draft.cautions)


def _sealed(row: CheckedRow) -> object:
    """All that the user agrees to. Spend moves by itself, so the figures are not part of it."""
    entry, proposal = row.entry, row.proposal
    codes = sorted({caution.code for caution in entry.cautions if caution.code})
    asked = (proposal.params.model_dump(), proposal.seen) if proposal else None
    return entry.number, entry.status, entry.sent_before, row.fingerprint, asked, codes
