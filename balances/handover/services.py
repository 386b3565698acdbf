"""Handing a month's journal over, and remembering that."""

from collections.abc import Sequence
from contextlib import ExitStack
from datetime import date

from django.db.models import Exists, OuterRef
from django.utils.text import slugify

from balances.statements import months, selectors
from balances.statements.books import codes
from balances.statements.models import Closing, Coding, Posting, Purpose
from balances.statements.services import require_closer
from finance_portal.audit import log
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.core.text import day
from finance_portal.users.models import User

from . import entries, files
from .models import HandedOver, Handover, Layout


class CannotHandOver(PortalError):
    pass


class HandedOverBefore(CannotHandOver):
    pass


def journals(month: date) -> list[Closing]:
    """The month's closings that posted something."""
    postings = Posting.objects.filter(closing=OuterRef("pk")).exclude(debit="").exclude(rounded=0)
    return list(Closing.objects.completed().filter(Exists(postings), month=month))


def due(month: date, *, again: bool = False) -> list[Closing]:
    """Those that were not handed over yet. With `again`, or if there is none, all."""
    found = journals(month)
    new = [closing for closing in found if not closing.handovers.exists()]
    return found if again else new or found


def why_not_again(closing: Closing) -> str:
    if last := closing.handovers.order_by("at").last():
        return last.in_words
    if (lost := selectors.lost_closing(closing.month)) and lost.run == closing.run - 1:
        return f"The month may have been handed over before the restore of {day(lost.restored_at)}."
    return ""


def hand_over(
    *,
    actor: User | None,
    month: date,
    layout: Layout,
    closings: Sequence[Closing],
    again: bool = False,
    zipped: bool | None = None,
) -> files.File:
    """`actor` is None on the command line. `zipped` demands an archive, or forbids one."""
    check(actor=actor, month=month, closings=closings, again=again)
    file = write(month, layout, closings, zipped=bool(zipped))
    with ExitStack() as on_failure:
        on_failure.enter_context(file.content)
        if zipped is False:
            require_one_file(file, layout, "journal")
        record(actor=actor, month=month, layout=layout, closings=closings, again=again, file=file)
        on_failure.pop_all()
    return file


def size(closings: Sequence[Closing]) -> int:
    """Roughly how many rows their journal has."""
    return 2 * Posting.objects.filter(closing__in=closings).count()


def write(
    month: date,
    layout: Layout,
    closings: Sequence[Closing],
    *,
    zipped: bool = False,
    watch: entries.Watch = iter,
) -> files.File:
    """Only makes the file. Every row of the journal passes through `watch`."""
    columns = entries.columns_of(layout)
    runs = "".join(f"-run{each.run}" for each in closings if each.run > 1 or len(closings) > 1)
    return files.write(
        layout,
        columns,
        (entry for each in closings for entry in entries.entries(each, layout, columns, watch)),
        stem=f"journal-{month:%Y-%m}{runs}-{slugify(layout.name) or 'layout'}",
        zipped=zipped,
    )


def record(
    *,
    actor: User | None,
    month: date,
    layout: Layout,
    closings: Sequence[Closing],
    again: bool,
    file: files.File,
) -> None:
    """It checks again, since someone else may have been quicker."""
    if not file.rows:
        raise CannotHandOver("Every ledger account nets to zero, so there is nothing to post.")
    with writing():
        check(actor=actor, month=month, closings=closings, again=again)
        for closing in closings:
            remember(
                Handover(closing=closing, by=actor),
                layout,
                file,
                action="journal.handed_over",
                subject=f"{closing}, run {closing.run}",
                note=why_not_again(closing),
            )


def check(*, actor: User | None, month: date, closings: Sequence[Closing], again: bool) -> None:
    if actor:
        require_closer(actor)
    if not closings:
        closed = Closing.objects.in_force().filter(month=month).exists()
        why = "posted nothing" if closed else "is not closed, and a draft is not handed over"
        raise CannotHandOver(f"{months.name(month)} {why}.")
    codes.fill_missing()
    if uncoded := list(Coding.objects.filter(closing__in=closings, code="")):
        named = {f"{Purpose(c.purpose).label} ({c.billed_by}, {c.currency})" for c in uncoded}
        raise CannotHandOver(
            f"No ledger account is set for: {', '.join(sorted(named))}. "
            "An admin sets them under Admin › Ledger accounts."
        )
    for closing in closings:
        if (why_not := why_not_again(closing)) and not again:
            raise HandedOverBefore(f"{why_not} A second import would post it twice.")


def require_one_file(file: files.File, layout: Layout, what: str) -> None:
    if file.parts > 1:
        raise CannotHandOver(
            f"In the layout {layout}, this {what} is {file.parts} files. "
            "Name an output that ends in .zip."
        )


def remember(
    record: HandedOver, layout: Layout, file: files.File, *, action: str, subject: str, note: str
) -> None:
    """Call inside `writing()`, with a record that says who handed what over."""
    record.layout, record.file_name = layout.name, file.name
    record.rows, record.sha256 = file.rows, file.sha256
    record.save()
    after = {
        "Layout": layout.name,
        "File": file.name,
        "Rows": str(file.rows),
        "SHA-256": file.sha256,
    }
    log.record(action, actor=record.by or "Command line", subject=subject, after=after, note=note)
