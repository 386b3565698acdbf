"""Writing a closing's lines and postings, in small transactions so that money can move meanwhile.

They count for nothing until the closing is completed.
"""

from collections.abc import Callable, Iterator

from finance_portal.accounts.models import Account
from finance_portal.core.db import writing

from . import bulk, totals
from .books.entries import Books
from .lines import Statement
from .models import Closing, Line, Posting, Subtotal, TieOut

DELETED_AT_ONCE = 2000

Progress = Callable[[int], None]


@bulk.collecting_seldom()
def freeze(statement: Statement, closing: Closing, progress: Progress) -> None:
    """`progress` is called inside each transaction, with the number of lines so far."""
    books = Books(statement, closing)

    def saved() -> Iterator[Line]:
        done = 0
        for lines, entries in books.batches(Account.objects.all()):
            for line in lines:
                line.frozen_by_id = closing.pk
            inserts = bulk.prepare(Line, lines), bulk.prepare(Posting, entries)
            with writing():
                for insert in inserts:
                    insert()
                progress(done := done + len(lines))
            yield from (line for line in lines if not line.dormant)

    subtotals, tie_outs = list(totals.subtotals(closing.month, saved())), books.tally.tie_outs()
    totalled: list[Subtotal | TieOut] = [*subtotals, *tie_outs]
    for each in totalled:
        each.frozen_by = closing
    insert_subtotals = bulk.prepare(Subtotal, subtotals)
    with writing():
        insert_subtotals()
        TieOut.objects.bulk_create(tie_outs)


def discard(closing: Closing) -> None:
    """Remove a closing that was never completed."""
    for rows in (closing.postings, closing.lines):
        while ids := list(rows.values_list("pk", flat=True)[:DELETED_AT_ONCE]):
            with writing():
                rows.filter(pk__in=ids).delete()
    with writing():
        closing.delete()
