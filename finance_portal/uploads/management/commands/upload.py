import shlex
import sys
from argparse import ArgumentTypeError
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import CommandError, CommandParser

from finance_portal.audit import log
from finance_portal.changes import claims
from finance_portal.changes import selectors as changes
from finance_portal.changes.models import Batch, State
from finance_portal.core import money
from finance_portal.core.commands import PortalCommand
from finance_portal.core.errors import NotAllowed, PortalError
from finance_portal.core.text import count, day
from finance_portal.exports import files
from finance_portal.exports.services import export_table
from finance_portal.runtime.embedded import embedded_redis
from finance_portal.sheets.amounts import NumberFormat
from finance_portal.sheets.dates import DateOrder
from finance_portal.sheets.reading import MAX_BYTES
from finance_portal.uploads import errors, foreground, results, selectors, services
from finance_portal.uploads.answers import Answers
from finance_portal.uploads.models import Upload
from finance_portal.uploads.registry import kinds
from finance_portal.uploads.report import Entry, Repeats, Report, Status, Unseen
from finance_portal.users.models import User

ADVICE: dict[type[PortalError], str] = {
    errors.RepeatedRows: "Add --again if a repeat is meant, or --skip-repeats for only the rest.",
    errors.RowsOutOfView: "Choose with --hidden-rows or --struck-rows: skip or send.",
    errors.InvalidRows: "Correct the file, or add --skip-invalid to send only the valid rows.",
    errors.WarningsNotAccepted: "Add --accept-warnings if it is meant.",
    errors.PreviewOutdated: "Run the command again.",
}
MATCHING_ADVICE = (
    "Answer with --sheet NAME, --column HEADING=FIELD or --meaning VALUE=add|remove|skip."
)
UNKNOWN = "?"
GOOD_ENDS = (State.APPLIED, State.SCHEDULED, State.AWAITING_APPROVAL)


class Command(PortalCommand):
    help = "Previews a spreadsheet of changes and, with --apply, sends it."

    def add_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add("kind", choices=sorted(kinds))
        add("file", type=Path, help="CSV, TSV, XLSX, XLS or ODS; - for standard input")
        add("--user", required=True, metavar="NAME", help="who requests the changes")
        add("--apply", action="store_true", help="send the rows, or resume sending them")
        add(
            "--number-format",
            choices=[each.value for each in NumberFormat],
            help="the decimal mark, where 1,000 or 1.000 is in doubt",
        )
        add(
            "--date-order",
            choices=[each.value for each in DateOrder],
            help="where 03/04/2027 is in doubt",
        )
        add("--sheet", default="", metavar="NAME", help="the sheet of a workbook to read")
        add("--header-row", type=int, metavar="NUMBER", help="the row that names the columns")
        pairs: dict[str, Any] = {"action": "append", "default": [], "type": _pair}
        add("--column", metavar="HEADING=FIELD", help="what a column is, or ignore", **pairs)
        add("--meaning", metavar="VALUE=add|remove|skip", help="of a direction's value", **pairs)
        add("--hidden-rows", choices=Unseen.values, help="for hidden and filtered rows")
        add("--struck-rows", choices=Unseen.values, help="for rows that are struck through")
        add("--skip-invalid", action="store_true", help="leave invalid rows out")
        add("--accept-warnings", action="store_true", help="such as removing more than remains")
        repeats = parser.add_mutually_exclusive_group()
        for flag, choice, text in (
            ("--again", Repeats.AGAIN, "send rows that were sent before once more"),
            ("--skip-repeats", Repeats.SKIP, "leave rows that were sent before out"),
        ):
            repeats.add_argument(
                flag, dest="repeats", action="store_const", const=choice, help=text
            )
        add("--result", type=Path, metavar="FILE", help="write each row's outcome to this file")
        add("--wait", type=float, metavar="SECONDS", help="give up after so long without progress")

    def handle(self, *args: Any, **options: Any) -> None:
        if options["result"]:
            files.check_folder(options["result"])
        upload = self._preview(_user(options["user"]), options)
        twin = selectors.unfinished_twin(upload) if options["apply"] else None
        try:
            if twin and twin.batch:
                upload = twin
                self._say(f"These rows are already on their way. Resuming “{twin.batch}”.")
                self._send(upload, twin.batch, options["wait"])
            elif batch := self._review(upload, options):
                self._send(upload, batch, options["wait"])
        finally:
            if path := options["result"]:
                content = export_table(
                    actor=upload.uploaded_by,
                    name="upload-result",
                    table=results.table(upload),
                    file_format=files.format_of(path),
                )
                files.replace(path, content)

    def _preview(self, user: User, options: dict[str, Any]) -> Upload:
        try:
            return services.preview(
                actor=user,
                kind=options["kind"],
                name="Standard input" if options["file"] == Path("-") else options["file"].name,
                content=_read(options["file"]),
                number_format=options["number_format"] or "",
                date_order=options["date_order"] or "",
                repeats=options["repeats"] or Repeats.HOLD,
                hidden_rows=options["hidden_rows"] or "",
                struck_rows=options["struck_rows"] or "",
                answers=Answers(
                    options["sheet"],
                    options["header_row"],
                    dict(options["column"]),
                    dict(options["meaning"]),
                ),
            )
        except errors.ColumnsInDoubt as doubt:
            self._say("The columns, with a suggestion for each that has one:")
            for name, key in doubt.columns:
                self._say(f"    --column {shlex.quote(f'{name}={key or UNKNOWN}')}")
            fields = ", ".join(column.key for column in kinds[options["kind"]].columns)
            self._say(f"A column is one of: {fields}, ignore.")
            raise CommandError(f"{doubt} Nothing was sent. {MATCHING_ADVICE}") from doubt
        except NotAllowed as error:
            log.denied(user, f"upload {options['kind']}", str(error))
            raise

    def _review(self, upload: Upload, options: dict[str, Any]) -> Batch | None:
        if Answers.loads(upload.answers).remembered:
            self._say("The columns are matched as they were for these headings before.")
        self._show(upload.report)
        consent = {name: options[name] for name in ("skip_invalid", "accept_warnings")}
        try:
            services.require_sendable(upload, **consent)
            if not options["apply"]:
                self._say("This was a preview, and nothing was sent. Add --apply to send it.")
                return None
            services.store(upload=upload)
            seal = upload.report.seal
            return services.confirm(actor=upload.uploaded_by, upload=upload, seal=seal, **consent)
        except PortalError as error:
            advice = ADVICE.get(type(error), "")
            raise CommandError(f"{error} Nothing was sent. {advice}".strip()) from error

    def _show(self, report: Report) -> None:
        for entry in report.entries:
            if entry.status not in (Status.BLANK, Status.UNCHANGED) or entry.remarks:
                self._say(_describe(entry))
                for remark in entry.remarks:
                    self._say(f"    {remark}")
        for note in (*report.matching, *report.notes):
            self._say(note)
        for warning in report.warnings:
            self._say(f"Warning: {warning}")
        self._say(f"{report.summary}.")
        for total, adding, removing in report.sides:
            added, removed = (
                money.display(n, total.currency) for n in (total.added, total.removed)
            )
            self._say(f"{total.currency}: {added} to add, {removed} to remove.")
            self._say(f"    {count(adding, 'row')} to add, {count(removing, 'row')} to remove.")
        if report.numbers_in_doubt:
            self._say("Add --number-format point (1,234.50) or comma (1.234,50).")
        if report.dates_in_doubt:
            self._say("Add --date-order dmy (31/12/2027) or mdy (12/31/2027).")
        if report.approvals_needed:
            self._say(f"It needs {count(report.approvals_needed, 'approval')}.")

    def _send(self, upload: Upload, batch: Batch, wait: float | None) -> None:
        # By default, long enough to take over from a sender that died.
        patience = claims.lease().total_seconds() + 5 if wait is None else wait
        try:
            with embedded_redis():
                foreground.send(batch, patience=patience, say=self._say)
        except KeyboardInterrupt:
            self._say("Interrupted.")
        trouble = upload.sent_rows.exclude(change__state__in=GOOD_ENDS, change__needs_person=False)
        failed = list(trouble.select_related("change").order_by("number"))
        for row in failed:
            change = row.change
            self._say(f"{row}: {State(change.state).label} ({change}). {change.note}".strip())
        counts = dict(changes.progress(batch).counts)
        self._say(", ".join(f"{n:,} {state.label.lower()}" for state, n in counts.items()) + ".")
        if State.AWAITING_APPROVAL in counts:
            url = f"{settings.PORTAL_URL}{batch.get_absolute_url()}"
            self._say(f"What awaits approval is sent once it is approved: {url}")
        if selectors.underway().filter(batch=batch).exists():
            raise CommandError(
                "The upload is not finished. A running portal carries on with it, "
                "and so does this command if you run it again."
            )
        if failed:
            raise CommandError(f"{count(len(failed), 'row')} did not go through.")

    def _say(self, text: str) -> None:
        # A cell or a name must not be able to move the terminal's cursor.
        self.stdout.write("".join(char if char.isprintable() else " " for char in text))
        self.stdout.flush()


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.rpartition("=")
    if not equals:
        raise ArgumentTypeError("write it as NAME=VALUE")
    return name, value


def _user(name: str) -> User:
    if user := User.objects.filter(username__iexact=name).first():
        return user
    raise CommandError(f"There is no user named {name}.")


def _read(path: Path) -> bytes:
    """One byte past the limit is enough for the file to be refused."""
    if path == Path("-"):
        return sys.stdin.buffer.read(MAX_BYTES + 1)
    with path.open("rb") as file:
        return file.read(MAX_BYTES + 1)


def _describe(entry: Entry) -> str:
    subject = ", ".join(filter(None, dict.fromkeys([entry.subject, entry.account])))
    parts = [subject or entry.written, entry.title or Status(entry.status).label]
    parts += [
        f"{line.label} {line.before} → {line.after}"
        if line.before
        else f"{line.label} {line.after}"
        for line in entry.lines
        if line.before != line.after
    ]
    if entry.effective_on:
        parts.append(f"On {day(entry.effective_on)}")
    return f"Row {entry.number}: {' | '.join(parts)}"
