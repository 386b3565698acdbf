"""From a file to a version: keep it, read it, and settle whether it stands.

Each step writes a little at a time, and only the last makes anything count. So a crash changes
no figure, and a worker reads the kept file again.
"""

import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import date, timedelta
from decimal import localcontext
from typing import IO

from django.db.models import Q, QuerySet
from django.utils import timezone

from balances.statements import months
from finance_portal.accounts.models import Account
from finance_portal.audit.log import Outcome
from finance_portal.core.background import start_soon, stopping
from finance_portal.core.db import writing
from finance_portal.core.people import Role
from finance_portal.core.text import count, storable
from finance_portal.users.models import User

from ..models import Report
from . import calendar, cells, coverage, doubts, raw, selectors, storing, versions
from .columns import Unreadable
from .parsing import Line, Parser
from .sorting import Sorter

State = Report.State
Source = Report.Source

# A page waits for a file up to this size, and leaves a larger one to a worker.
READ_AT_ONCE = 2**20
DEAD_AFTER = timedelta(minutes=3)
MOST_READINGS = 3
_ROWS_BETWEEN_SIGNS_OF_LIFE = 10_000


class _Interrupted(Exception):
    """The worker is stopping, or another has taken this reading for dead."""


def import_file(
    *, file: IO[bytes], name: str, month: date, actor: User | None, supply: Account | None = None
) -> Report:
    """Receive and read it here and now. Raises `Unreadable` if it is refused."""
    report = receive(
        file=file, name=name, month=month, actor=actor, supply=supply, source=Source.IMPORTED
    )
    while (report := read(report)).is_pending:
        time.sleep(1)  # A worker was quicker.
    return _unless_refused(report)


def upload(
    *, file: IO[bytes], name: str, month: date, actor: User, supply: Account | None
) -> Report:
    """The same for a page: a large file comes back unread."""
    report = receive(
        file=file, name=name, month=month, actor=actor, supply=supply, source=Source.UPLOADED
    )
    return _unless_refused(_read_soon(report))


def use_again(*, actor: User, report: Report, seen: str, reason: str) -> Report:
    """Go back to an earlier version's file. It becomes a new version, so the past stays."""
    versions.require(actor, Role.APPROVER)
    if (
        report.state not in (State.REPLACED, State.SET_ASIDE)
        or selectors.stamp(report.month) != seen
    ):
        raise versions.Overtaken
    decision = {"decided_by": actor, "decided_at": timezone.now(), "reason": reason}
    same = {
        name: getattr(report, name) for name in ("month", "supply", "file_name", "size", "sha256")
    }
    with raw.opened(report) as file:
        again = _keep(Report(source=Source.REUSED, by=actor, **same, **decision), file)
    return _unless_refused(_read_soon(again))


def receive(
    *,
    file: IO[bytes],
    name: str,
    month: date,
    actor: User | None,
    supply: Account | None,
    source: Source,
) -> Report:
    """Keep the file, unread. If the month has it already, that version is returned instead."""
    if actor and source != Source.FETCHED:
        versions.require(actor, Role.OPERATOR)
    calendar.require_begun(month)
    name = " ".join(storable(name).split())[-255:]
    report = Report(month=month, supply=supply, source=source, by=actor, file_name=name)
    report.size, report.sha256 = raw.measure(file)
    with writing():
        if twin := _twin_of(report):
            return twin
    return _keep(report, file)


def read(report: Report) -> Report:
    """Read it, unless that is done or another process is at it. Returns it as it is afterwards."""
    with writing():
        report = Report.objects.get(pk=report.pk)
        if not _unread().filter(pk=report.pk).exists():
            return report
        report.state, report.working_at = State.READING, timezone.now()
        report.readings += 1
        report.save()
    reading = _Reading(report)
    try:
        return reading.run()
    except _Interrupted:
        with writing():
            reading.ours().update(state=State.QUEUED, readings=0)
    return Report.objects.get(pk=report.pk)


def read_waiting() -> None:
    for report in _unread().order_by("pk"):
        with suppress(Report.DoesNotExist):
            read(report)


def tidy() -> None:
    """Forget files that never arrived whole, and the rows of versions that no longer count."""
    with writing():
        long_ago = timezone.now() - timedelta(hours=1)
        Report.objects.filter(state=State.ARRIVING, at__lt=long_ago).delete()
    for report in Report.objects.filter(state__in=[State.REPLACED, State.SET_ASIDE]):
        storing.drop_rows(report)


def _unread() -> QuerySet[Report]:
    dead = Q(state=State.READING, working_at__lt=timezone.now() - DEAD_AFTER)
    return Report.objects.filter(Q(state=State.QUEUED) | dead)


def _keep(report: Report, file: IO[bytes]) -> Report:
    with writing():
        report.save()
    raw.keep(report, file)
    with writing():
        report.state = State.QUEUED
        report.save()
    return report


def _read_soon(report: Report) -> Report:
    if report.size <= READ_AT_ONCE:
        return read(report)
    start_soon("billing.read_reports")
    return report


def _unless_refused(report: Report) -> Report:
    if report.state == State.REFUSED:
        raise Unreadable(report.problem, field="file")
    return report


def _twin_of(report: Report) -> Report | None:
    """The version that has this very file and is still as it came, noted as seen again."""
    same = Report.objects.filter(month=report.month, sha256=report.sha256).exclude(pk=report.pk)
    if report.supply:
        same = same.filter(supply=report.supply)
    # What a person has turned down does not come back each time that Criteo is asked.
    turned_down = Q(state=State.SET_ASIDE, decided_by__isnull=False)
    lasting = Q(state=State.HELD) | (turned_down if report.source == Source.FETCHED else Q())
    whole = same.filter(state=State.CURRENT).exclude(totals__stands=False)
    if twin := whole.last() or same.filter(lasting).last():
        twin.seen_again_at = timezone.now()
        twin.save(update_fields=["seen_again_at"])
    return twin


class _Reading:
    def __init__(self, report: Report) -> None:
        self._report = report

    def ours(self) -> QuerySet[Report]:
        report = self._report
        return Report.objects.filter(
            pk=report.pk, state=State.READING, working_at=report.working_at
        )

    @contextmanager
    def turn(self) -> Iterator[None]:
        """A write transaction, as long as this reading is the one that counts."""
        with writing():
            now = timezone.now()
            if stopping.is_set() or not self.ours().update(
                working_at=now, row_count=self._report.row_count
            ):
                raise _Interrupted
            self._report.working_at = now
            yield

    def run(self) -> Report:
        report = self._report
        storing.clear(report, self.turn)
        with self.turn():
            # The same file may have been stored while this one waited.
            if not report.decided_by and (twin := _twin_of(report)):
                report.delete()
                return twin
        try:
            if report.readings > MOST_READINGS:
                raise Unreadable("The portal failed each time it read this. Its log has the cause.")
            self._store()
            doubts.check_ids(report)
        except Unreadable as error:
            storing.clear(report, self.turn)
            with self.turn():
                report.state, report.problem = State.REFUSED, storable(str(error))
                report.save()
                versions.audit(
                    "refused", report, report.by, outcome=Outcome.REFUSED, note=str(error)
                )
            return report
        with self.turn():
            report.supply_id = coverage.attribute(report)
        versions.settle(report, self.turn)
        return report

    def _store(self) -> None:
        report = self._report
        with (
            raw.opened(report) as file,
            closing(Sorter()) as lines,
            localcontext(prec=cells.DIGITS),
        ):
            parser = Parser(file)
            lines.add(self._counted(parser))
            report.row_count = parser.rows
            storing.store(report, lines, parser.figures, self.turn)
        report.further = parser.columns.further
        report.wordy = [key for key in report.further if key not in parser.figures]
        report.doubts, report.notes = parser.doubts, parser.notes
        if lines.repeats:
            rows = count(lines.repeats, "row")
            report.notes.append(f"Counted {rows} that repeated another in every cell.")
        if parser.latest_start >= f"{months.shift(report.month, 1)}":
            report.notes.append(
                f"It has spend on a balance that starts on {parser.latest_start}. Check its month."
            )
        if report.at < calendar.end_of(report.month):
            report.notes.append("It came before the month had ended everywhere.")

    def _counted(self, parser: Parser) -> Iterator[Line]:
        for line in parser:
            if parser.rows % _ROWS_BETWEEN_SIGNS_OF_LIFE == 0:
                self._report.row_count = parser.rows
                with self.turn():
                    pass
            yield line
