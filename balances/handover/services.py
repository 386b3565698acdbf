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
    if actor:
        require_closer(actor)
    _check(month, closings, again=again)
    columns = entries.columns_of(layout)
    runs = "".join(f"-run{each.run}" for each in closings if each.run > 1 or len(closings) > 1)
    file = files.write(
        layout,
        columns,
        (entry for closing in closings for entry in entries.entries(closing, layout, columns)),
        stem=f"journal-{month:%Y-%m}{runs}-{slugify(layout.name) or 'layout'}",
        zipped=bool(zipped),
    )
    with ExitStack() as on_failure, writing():
        on_failure.enter_context(file.content)
        if not file.rows:
            raise CannotHandOver("Every ledger account nets to zero, so there is nothing to post.")
        if zipped is False:
            require_one_file(file, layout, "journal")
        _check(month, closings, again=again)
        for closing in closings:
            remember(
                Handover(closing=closing, by=actor),
                layout,
                file,
                action="journal.handed_over",
                subject=f"{closing}, run {closing.run}",
                note=why_not_again(closing),
            )
        on_failure.pop_all()
    return file


def _check(month: date, closings: Sequence[Closing], *, again: bool) -> None:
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
