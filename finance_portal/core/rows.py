"""Writing thousands of rows in a moment.

Most of the time of `bulk_create` goes on turning values into the database's. `encode` does that
before `writing()`, which leaves only the database's own work for inside it.
"""

import json
import sqlite3
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import chain, islice
from operator import attrgetter
from types import NoneType
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connection, connections, models
from django.db.models import DateField, Field, ForeignKey, JSONField, Model

from .money import MoneyField, to_units

M = TypeVar("M", bound=Model)
Row = tuple[Any, ...]

ROWS_PER_STATEMENT = 500
# What these fields pass to the database as it is.
_PLAIN: dict[type, type] = {
    models.CharField: str,
    models.TextField: str,
    models.BooleanField: bool,
    models.BigAutoField: int,
    models.PositiveIntegerField: int,
}


class Columns(Generic[M]):
    """Some of a model's fields. A row has their values as the database takes them, in order."""

    def __init__(self, model: type[M], *names: str) -> None:
        self._model = model
        by_name = {field.attname: field for field in model._meta.concrete_fields}
        self._fields = [by_name[name] for name in names]

    @classmethod
    def ending_in(cls, model: type[M], *late: str) -> tuple["Columns[M]", "Columns[M]"]:
        """The fields of a new record other than `late`, and then those with `late` at the end."""
        fields = [each for each in model._meta.concrete_fields if each != model._meta.auto_field]
        early = [field.attname for field in fields if field.attname not in late]
        return cls(model, *early), cls(model, *early, *late)

    def encode(self, records: Iterable[object]) -> list[Row]:
        """A record is an instance, or anything else with an attribute for each field."""
        records = list(records)
        columns = [_encoded(f, list(map(attrgetter(f.attname), records))) for f in self._fields]
        return list(zip(*columns, strict=True))

    def insert(self, rows: Iterable[Row]) -> None:
        """IDs are given out in the order of the rows."""
        into = f"{self._table} ({', '.join(self._columns)})"
        with connection.cursor() as cursor, connection.wrap_database_errors:
            if connection.vendor == "postgresql":
                with cursor.copy(f"COPY {into} FROM STDIN") as copy:
                    for row in rows:
                        copy.write_row(row)
                return
            # Not `executemany`, which queues behind the process's other threads after each row.
            sqlite, width = connection.connection, len(self._fields)
            room = sqlite.getlimit(sqlite3.SQLITE_LIMIT_VARIABLE_NUMBER) // width
            for some in _batched(rows, min(ROWS_PER_STATEMENT, room)):
                marks = ",".join([f"({','.join('?' * width)})"] * len(some))
                statement = f"INSERT INTO {into} VALUES {marks}"  # noqa: S608
                sqlite.execute(statement, list(chain.from_iterable(some)))

    def update(self, rows: Collection[tuple[int, Row]]) -> None:
        """Each row comes after its record's ID."""
        if rows:
            values = ", ".join(f"{column} = %s" for column in self._columns)
            statement = f"UPDATE {self._table} SET {values} WHERE id = %s"  # noqa: S608
            with connection.cursor() as cursor:
                cursor.executemany(statement, [(*row, key) for key, row in rows])

    @property
    def _table(self) -> str:
        return connection.ops.quote_name(self._model._meta.db_table)

    @property
    def _columns(self) -> list[str]:
        return [connection.ops.quote_name(str(field.column)) for field in self._fields]


def _encoded(field: "Field[Any, Any]", column: list[Any]) -> Iterable[Any]:
    if isinstance(field, MoneyField):
        return to_units(column)
    if isinstance(field, JSONField):
        # As text, which PostgreSQL's driver would otherwise make only while it writes.
        dump = (field.encoder or json.JSONEncoder)().encode
        return [None if value is None else dump(value) for value in column]
    stored_as = field.target_field if isinstance(field, ForeignKey) else field
    plain = _PLAIN.get(type(stored_as), ())
    if all(issubclass(kind, (NoneType, plain)) for kind in set(map(type, column))):
        return column
    convert = partial(field.get_db_prep_save, connection=connections[DEFAULT_DB_ALIAS])
    return map(cache(convert) if isinstance(field, DateField) else convert, column)


def _batched(rows: Iterable[Row], size: int) -> Iterator[Sequence[Row]]:
    rest = iter(rows)
    while some := list(islice(rest, size)):
        yield some
