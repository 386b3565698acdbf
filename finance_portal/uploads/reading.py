"""From an upload's bytes and answers to its table, and to how that table spells things."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.utils import timezone

from finance_portal.core.text import storable
from finance_portal.sheets.amounts import NumberFormat, bare_rate, has_two_readings
from finance_portal.sheets.cells import Type
from finance_portal.sheets.dates import DateOrder
from finance_portal.sheets.errors import SheetError
from finance_portal.sheets.reading import Table, read_grid, tabulate

from . import surroundings
from .answers import Answers
from .cells import Spelling
from .errors import ColumnsInDoubt, UnreadableFile
from .matching import Matching
from .models import SavedMatching, Upload
from .registry import kinds


def match(upload: Upload, answers: Answers, *, recall: bool = False) -> Matching:
    """With `recall`, what its uploader said of the same headings before counts too."""
    kind = kinds[upload.kind]

    def earlier(signature: str) -> Answers | None:
        saved = SavedMatching.objects.filter(
            user=upload.uploaded_by, kind=upload.kind, signature=signature
        ).first()
        return Answers.loads(saved.answers) if saved else None

    with _refusing():
        grid = read_grid(
            bytes(upload.content),
            columns=kind.columns,
            one_of=kind.one_of,
            sheet=answers.sheet or None,
            header_row=answers.header_row,
        )
    today = timezone.localdate()
    return Matching(kind, grid, answers, today=today, recall=earlier if recall else None)


def table_of(matching: Matching) -> Table:
    if matching.questions:
        if not (matching.grid.doubt or matching.answers.columns):
            matching.require_header()
        columns = [(it.name, matching.suggestions[it.position]) for it in matching.grid.columns]
        raise ColumnsInDoubt([*map(storable, matching.questions)], columns)
    with _refusing():
        return tabulate(matching.grid, matching.columns, removes=matching.removes)


def spelling_of(upload: Upload, table: Table, matching: Matching) -> Spelling:
    number_format = NumberFormat(upload.number_format) if upload.number_format else None
    date_order = DateOrder(upload.date_order) if upload.date_order else None
    for what, picked, proven in (
        ("amounts", number_format, table.number_format),
        ("dates", date_order, table.date_order),
    ):
        if picked and proven and picked is not proven:
            # Beside `12,50`, someone else's `1,250` can only be settled by the other format.
            amounts = table.cells(Type.MONEY) if picked is number_format else ()
            if not any(has_two_readings(each, thousands_in=number_format) for each in amounts):
                raise UnreadableFile(
                    f"The file writes {what} like {proven.example}, not like {picked.example}."
                )
    rates = [key for key, column in table.columns.items() if column.type is Type.RATE]
    return Spelling(
        number_format or table.number_format,
        date_order or table.date_order,
        is_picked=number_format is not None,
        units=table.units,
        in_percents={
            key for key in rates if any((bare_rate(row[key]) or 0) > 1 for row in table.rows)
        },
        title_currencies=surroundings.title_currencies(matching),
        meaning=matching.meaning,
    )


@contextmanager
def _refusing() -> Iterator[None]:
    try:
        yield
    except SheetError as error:
        raise UnreadableFile(str(error)) from error
