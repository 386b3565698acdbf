"""The two text formats: CSV for spreadsheets, JSON for programs."""

import codecs
import csv
import io
import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from finance_portal.sheets.cells import Type
from finance_portal.sheets.formulas import defuse
from finance_portal.sheets.writing.columns import (
    About,
    Column,
    Row,
    Speller,
    spell_exactly,
    speller,
)

_CHUNK_CHARACTERS = 64 * 1024
_NUMERIC = {Type.MONEY, Type.RATE, Type.INTEGER}
_to_json = json.JSONEncoder(ensure_ascii=False).encode


def write_csv(
    columns: Sequence[Column], rows: Iterable[Row], *, title: str, about: About = ()
) -> Iterator[bytes]:
    buffer = io.StringIO()
    buffer.write(codecs.BOM_UTF8.decode())  # Without it, Excel assumes a legacy code page.
    writer = csv.writer(buffer)
    writer.writerow(defuse(column.header) for column in columns)
    spellers = [(column.key, _csv_speller(column.type)) for column in columns]
    for row in rows:
        writer.writerow(
            ["" if (value := row[key]) is None else spell(value, row) for key, spell in spellers]
        )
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
        buffer.write(_to_json(record))
        if buffer.tell() >= _CHUNK_CHARACTERS:
            yield _drain(buffer)
    buffer.write("\n]\n")
    yield _drain(buffer)


def json_records(columns: Sequence[Column], rows: Iterable[Row]) -> Iterator[dict[str, object]]:
    spellers = [(column.key, _json_speller(column.type)) for column in columns]
    for row in rows:
        yield {
            key: None if (value := row[key]) is None else spell(value, row)
            for key, spell in spellers
        }


def _csv_speller(type_: Type) -> Speller:
    spell = speller(type_)
    return spell if type_ in _NUMERIC else lambda value, row: defuse(spell(value, row))


def _json_speller(type_: Type) -> Callable[[Any, Row], object]:
    match type_:
        case Type.RATE:
            return lambda value, row: spell_exactly(value, places=2)
        case Type.INTEGER:
            return lambda value, row: int(value)
        case Type.BOOLEAN:
            return lambda value, row: bool(value)
        case Type.DATETIME:
            return lambda value, row: value.isoformat()
        case Type.LIST:
            return lambda value, row: [str(item) for item in value]
        case _:
            return speller(type_)


def _drain(buffer: io.StringIO) -> bytes:
    chunk = buffer.getvalue().encode()
    buffer.seek(0)
    buffer.truncate()
    return chunk
