"""From a file to checked proposals. It saves nothing, and makes no query per row."""

from collections import Counter
from dataclasses import dataclass, field, replace

from django.utils import timezone

from finance_portal.accounts import access
from finance_portal.changes import requesting
from finance_portal.changes.kind import Proposal
from finance_portal.changes.planning import Draft
from finance_portal.core.text import storable
from finance_portal.sheets.letters import looks_garbled
from finance_portal.sheets.reading import Row, Table
from finance_portal.users.models import Role, User

from . import reading, repeats, surroundings
from .answers import Answers
from .cells import AS_SHOWN, Cells, Spelling
from .directions import Meaning
from .models import Upload
from .registry import UploadKind, kinds
from .report import Entry, Repeats, Report, Status, Unseen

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
    # With those that were remembered; and the signature of the headings that they are for.
    answers: Answers = field(default_factory=Answers)
    signature: str = ""
    earlier_ids: list[int] = field(default_factory=list)

    @property
    def fingerprint(self) -> str:
        return repeats.digest(sorted(row.fingerprint for row in self.rows if row.fingerprint))

    @property
    def ready(self) -> list[tuple[CheckedRow, Proposal]]:
        return _ready(self.rows)

    def has_new_repeats(self) -> bool:
        return repeats.ids(_fingerprints(self.rows)) != self.earlier_ids


def check(*, actor: User, upload: Upload, recall: bool = False) -> Checked:
    """Check the file with the upload's options, against the mirror as it is now.

    With `recall`, what was answered for an earlier file with the same headings counts too.
    """
    access.require(actor, Role.OPERATOR)
    matching = reading.match(upload, Answers.loads(upload.answers), recall=recall)
    table = reading.table_of(matching)
    spelling = reading.spelling_of(upload, table, matching)
    rows = _read_rows(actor, upload, table, spelling)

    earlier, earlier_ids = repeats.find(_fingerprints(rows))
    _mark_repeats(rows, earlier, again=upload.repeats == Repeats.AGAIN)
    ready, beside = _ready(rows), surroundings.row_warnings(matching)
    preview = requesting.preview(actor=actor, proposals=[proposal for _, proposal in ready])
    for (row, _), draft in zip(ready, preview.drafts, strict=True):
        _describe(row, draft)
        _warn_of_letters(row.cells, str(draft.change.params), table)
        if warning := beside.get(row.entry.number):
            row.cells.warn(storable(warning), AS_SHOWN)

    warnings = [*map(storable, surroundings.warnings(matching, table, timezone.localdate()))]
    sealed = [preview.approvals_needed, *map(_sealed, rows), *warnings]
    report = Report(
        entries=[row.entry for row in rows],
        notes=[*map(storable, table.notes)],
        approvals_needed=preview.approvals_needed,
        numbers_in_doubt=spelling.numbers_in_doubt,
        dates_in_doubt=spelling.dates_in_doubt,
        seal=repeats.digest(sealed),
        warnings=warnings,
        matching=[*map(storable, matching.explanation)],
    )
    return Checked(report, rows, earlier, matching.answers, matching.signature, earlier_ids)


def _read_rows(actor: User, upload: Upload, table: Table, spelling: Spelling) -> list[CheckedRow]:
    kind = kinds[upload.kind]
    headers = {column.key: column.header for column in kind.columns}

    def is_left_out(row: Row) -> bool:
        choice = upload.struck_rows if row.struck else upload.hidden_rows if row.hidden else None
        return choice not in (None, Unseen.SEND)

    # Rows that are left out are read only to see whether they matter. The others build on none.
    reader = kind(actor)
    onlooker = kind(actor) if any(map(is_left_out, table.rows)) else reader
    rows = []
    for row in table.rows:
        if is_left_out(row):
            checked = _read_row(onlooker, Cells(row, headers, replace(spelling)))
        else:
            checked = _read_row(reader, Cells(row, headers, spelling))
        entry = checked.entry
        if (row.hidden or row.struck) and entry.status in (Status.READY, Status.INVALID):
            entry.struck, entry.hidden = row.struck, not row.struck
            if is_left_out(row):
                entry.status, entry.problems, entry.cautions = Status.OUT_OF_VIEW, [], []
                checked = CheckedRow(checked.cells, entry)
        rows.append(checked)
    return rows


def _read_row(reader: UploadKind, cells: Cells) -> CheckedRow:
    entry = Entry(cells.number, Status.BLANK, cells.written)
    if not cells.filled(*reader.entered):
        return CheckedRow(cells, entry)
    if reader.direction and cells.meaning(reader.direction.key) is Meaning.SKIP:
        entry.status = Status.SKIPPED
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


def _warn_of_letters(cells: Cells, sent: str, table: Table) -> None:
    if sent.isascii():
        return
    if table.letters_in_doubt:
        cells.warn("The file's encoding was guessed. Check these letters.", GUESSED_LETTERS)
    elif looks_garbled(sent):
        cells.warn("Some letters look garbled by a wrong encoding. Check them.", GUESSED_LETTERS)


def _fingerprints(rows: list[CheckedRow]) -> set[str]:
    return {row.fingerprint for row in rows if row.proposal}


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
    entry.unlimited = change.is_unlimited
    row.cells.cautions.extend(draft.cautions)


def _sealed(row: CheckedRow) -> object:
    """All that the user agrees to. Spend moves by itself, so the figures are not part of it."""
    entry, proposal = row.entry, row.proposal
    codes = sorted({caution.code for caution in entry.cautions if caution.code})
    asked = (proposal.params.model_dump(), proposal.seen) if proposal else None
    return entry.number, entry.status, entry.sent_before, row.fingerprint, asked, codes
