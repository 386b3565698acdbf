"""Writing thousands of rows in a moment.

Most of the time of `bulk_create` goes on turning values into the database's. `encode` does that
before `writing()`, which leaves only the database's own work for inside it.
"""

import json
import sqlite3
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, islice
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.models import Field, JSONField, Model

M = TypeVar("M", bound=Model)
Row = tuple[Any, ...]

ROWS_PER_STATEMENT = 500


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

    def encode(self, records: Iterable[M]) -> list[Row]:
        steps = [(field.attname, _encoder(field)) for field in self._fields]
        return [tuple([encode(getattr(each, name)) for name, encode in steps]) for each in records]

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


def _encoder(field: "Field[Any, Any]") -> Callable[[Any], Any]:
    if isinstance(field, JSONField):
        # As text, which PostgreSQL's driver would otherwise make only while it writes.
        return lambda value: None if value is None else json.dumps(value, cls=field.encoder)
    return partial(field.get_db_prep_save, connection=connections[DEFAULT_DB_ALIAS])


def _batched(rows: Iterable[Row], size: int) -> Iterator[Sequence[Row]]:
    rest = iter(rows)
    while some := list(islice(rest, size)):
        yield some
