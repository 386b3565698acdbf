"""The two text formats: CSV for spreadsheets, JSON for programs."""

import codecs
import csv
import io
import json
from collections.abc import Iterable, Iterator, Sequence

from finance_portal.sheets.cells import Type
from finance_portal.sheets.formulas import defuse
from finance_portal.sheets.writing.columns import About, Column, Row, spell, spell_exactly

_CHUNK_CHARACTERS = 64 * 1024
_NUMERIC = {Type.MONEY, Type.RATE, Type.INTEGER}


def write_csv(
    columns: Sequence[Column], rows: Iterable[Row], *, title: str, about: About = ()
) -> Iterator[bytes]:

    buffer = io.StringIO()
    buffer.write(codecs.BOM_UTF8.decode())  # Without it, Excel assumes a legacy code page.
    writer = csv.writer(buffer)
    writer.writerow(defuse(column.header) for column in columns)
    for row in rows:
        writer.writerow(_csv_value(column, row) for column in columns)
        if buffer.tell() >= _CHUNK_CHARACTERS:
            yield _drain(buffer)
    yield _drain(buffer)


def write_json(
    columns: Sequence[Column], rows: Iterable[Row], *, title: str, about: About = ()
) -> Iterator[bytes]:
    buffer = io.StringIO()
    buffer.write("[")
    for index, record in enumerate(json_records(columns, rows)):
        buffer.write(",\n" if index else "\n")
        buffer.write(json.dumps(record, ensure_ascii=False))
        if buffer.tell() >= _CHUNK_CHARACTERS:
            yield _drain(buffer)
    buffer.write("\n]\n")
    yield _drain(buffer)


def json_records(columns: Sequence[Column], rows: Iterable[Row]) -> Iterator[dict[str, object]]:
    for row in rows:
        yield {column.key: _json_value(column, row) for column in columns}


def _csv_value(column: Column, row: Row) -> str:
    text = spell(column, row)
    return text if column.type in _NUMERIC else defuse(text)


def _json_value(column: Column, row: Row) -> object:
    value = row[column.key]
    if value is None:
        return None
    match column.type:
        case Type.RATE:
            return spell_exactly(value, places=2)
        case Type.INTEGER:
            return int(value)
        case Type.BOOLEAN:
            return bool(value)
        case Type.DATETIME:
            return value.isoformat()
        case Type.LIST:
            return [str(item) for item in value]
        case _:
            return spell(column, row)


def _drain(buffer: io.StringIO) -> bytes:
    chunk = buffer.getvalue().encode()
    buffer.seek(0)
    buffer.truncate()
    return chunk
