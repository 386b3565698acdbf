"""Write rows as XLSX, CSV or JSON, in memory that does not grow with their number.

    columns = [Column("id", "Balance ID", Type.ID), Column("spent", "Spent", Type.MONEY)]
    chunks = FORMATS["xlsx"].write(columns, rows, title="Balances", about=[("Filter", "Active")])

Only XLSX has room for `title` and `about`. It is built during the call, so a `SheetError` for
passing one of Excel's limits comes before any byte is sent. CSV and JSON are made as they are read.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Protocol

from finance_portal.sheets.cells import Type
from finance_portal.sheets.writing.columns import About, Column, Row, row_of
from finance_portal.sheets.writing.plain import json_records, write_csv, write_json
from finance_portal.sheets.writing.xlsx import write_xlsx

__all__ = ["FORMATS", "About", "Column", "Format", "Row", "Type", "json_records", "row_of"]


class Writer(Protocol):
    def __call__(
        self, columns: Sequence[Column], rows: Iterable[Row], *, title: str, about: About = ()
    ) -> Iterator[bytes]: ...


@dataclass(frozen=True)
class Format:
    content_type: str
    extension: str
    write: Writer


FORMATS: dict[str, Format] = {
    "xlsx": Format(
        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx", write_xlsx
    ),
    "csv": Format("text/csv; charset=utf-8", "csv", write_csv),
    "json": Format("application/json", "json", write_json),
}
