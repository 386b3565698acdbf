"""Queries that are built once, for those that run for every list of a refresh, or on every page.

Django takes several times longer to build a small query than the database takes to answer it.
A function with one of these decorators is called once, with stand-ins for its arguments. So it
may put them into its query and do nothing else with them, and it cannot filter by None.
"""

from collections import namedtuple
from collections.abc import Callable, Sequence
from datetime import datetime
from functools import cached_property, wraps
from inspect import signature
from typing import Any, TypeVarTuple, cast

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.backends.utils import CursorWrapper
from django.db.models import Expression, Func, QuerySet
from django.db.models.sql import DeleteQuery, Query, UpdateQuery

Args = TypeVarTuple("Args")


def read(build: Callable[[*Args], QuerySet[Any, Any]]) -> Callable[[*Args], list[Any]]:
    """For a function that returns a `values_list`. Calling it then gives named tuples."""
    return _Statement(build).rows


def write(build: Callable[[*Args], Query]) -> Callable[[*Args], int]:
    """For one that returns an `update` or a `delete`. Calling it gives the number of rows."""
    return _Statement(build).count


def number(build: Callable[[*Args], QuerySet[Any]]) -> Callable[[*Args], int]:
    """For one that returns any rows. Calling it gives how many there are."""
    counted = read(wraps(build)(lambda *args: count(build(*args))))
    return lambda *args: int(counted(*args)[0].number)


def count(rows: QuerySet[Any]) -> QuerySet[Any, Any]:
    """For `read`: one row, whose `number` is that of these."""
    counted: QuerySet[Any] = rows.order_by().annotate(number=Func(1, function="COUNT"))
    return counted.values_list("number")


def update(rows: QuerySet[Any], **values: object) -> Query:
    query = cast(UpdateQuery, rows.query.chain(UpdateQuery))
    query.add_update_values(values)
    return query


def delete(rows: QuerySet[Any]) -> Query:
    """Without cascades or signals."""
    return rows.query.chain(DeleteQuery)


class _Argument(Expression):
    def __init__(self, position: int) -> None:
        super().__init__()
        self.position = position

    def as_sql(self, compiler: object, connection: object) -> tuple[str, tuple[Any, ...]]:
        return "%s", (self,)


class _Statement:
    def __init__(self, build: Callable[..., QuerySet[Any, Any] | Query]) -> None:
        self._build = build

    @cached_property
    def _compiled(self) -> tuple[Any, str, Sequence[Any]]:
        built = self._build(*map(_Argument, range(len(signature(self._build).parameters))))
        query = built if isinstance(built, Query) else built.query
        compiler = query.get_compiler(DEFAULT_DB_ALIAS)
        return compiler, *compiler.as_sql()

    @cached_property
    def _reader(self) -> tuple[Any, Any]:
        compiler = self._compiled[0]
        columns, _, names = zip(*compiler.select, strict=True)
        return compiler.get_converters(columns), namedtuple("Row", names)

    def rows(self, *args: object) -> list[Any]:
        converters, row = self._reader
        with self._run(args) as cursor:
            found = self._compiled[0].apply_converters(cursor.fetchall(), converters)
        return list(map(row._make, found))

    def count(self, *args: object) -> int:
        with self._run(args) as cursor:
            return int(cursor.rowcount)

    def _run(self, args: Sequence[Any]) -> CursorWrapper:
        database, (_, sql, slots) = connections[DEFAULT_DB_ALIAS], self._compiled
        values = (args[each.position] if isinstance(each, _Argument) else each for each in slots)
        adapt, cursor = database.ops.adapt_datetimefield_value, database.cursor()
        cursor.execute(sql, [adapt(it) if isinstance(it, datetime) else it for it in values])
        return cursor
