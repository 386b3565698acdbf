"""Reading and inserting very many rows, for which the ORM's own ways take several times as long."""

from collections import namedtuple
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import UTC, datetime
from decimal import Decimal
from functools import cache, partial
from operator import attrgetter
from typing import Any, TypeVar

from django.core.exceptions import EmptyResultSet
from django.db import connections, models
from django.db.models.base import ModelState

from finance_portal.core.money import PLACES, MoneyField

M = TypeVar("M", bound=models.Model)

_AS_THEY_ARE = (models.CharField, models.TextField, models.BooleanField, models.ForeignKey)


def read(found: models.QuerySet[Any], *names: str) -> Iterable[Any]:
    """As `values_list(*names, named=True)`, for any columns but JSON."""
    try:
        statement, parameters = found.values_list(*names).query.sql_with_params()
    except EmptyResultSet:
        return ()
    with connections["default"].cursor() as cursor:
        cursor.execute(statement, parameters)
        if not (rows := cursor.fetchall()):
            return ()
    columns: list[Iterable[Any]] = []
    for name, values in zip(names, zip(*rows, strict=True), strict=True):
        convert = _CONVERTERS.get(type(found.model._meta.get_field(name)))
        columns.append(map(cache(convert), values) if convert else values)
    return map(_row_type(names), *columns)


def make(model: type[M], values: Mapping[str, Any]) -> M:
    """An instance, made as unpickling makes one. A field that `values` lacks is deferred."""
    record = model.__new__(model)
    vars(record).update(values, _state=ModelState())
    return record


def _money(value: int | None) -> Decimal | None:
    return None if value is None else Decimal(value).scaleb(-PLACES)


def _moment(value: datetime | None) -> datetime | None:
    return value.replace(tzinfo=UTC) if value and not value.tzinfo else value


_CONVERTERS: dict[type, Callable[[Any], Any]] = {MoneyField: _money, models.DateTimeField: _moment}


@cache
def _row_type(names: tuple[str, ...]) -> Callable[..., Any]:
    return namedtuple("Row", names)


def prepare(model: type[models.Model], records: Sequence[object]) -> Callable[[], None]:
    """Returns what to call inside `writing()`. A record has an attribute for every field."""
    connection = connections["default"]
    fields = [field for field in model._meta.concrete_fields if not field.primary_key]
    columns = []
    for field in fields:
        values: Any = map(attrgetter(field.attname), records)
        convert = partial(field.get_db_prep_save, connection=connection)
        if isinstance(field, MoneyField):
            values = map(cache(field.get_prep_value), values)
        elif isinstance(field, (models.DateField, models.IntegerField)):
            values = map(cache(convert), values)
        elif not isinstance(field, _AS_THEY_ARE):
            values = map(convert, values)
        columns.append(values)
    rows = list(zip(*columns, strict=True))
    quote = connection.ops.quote_name
    names = ", ".join(quote(str(field.column)) for field in fields)
    marks = ", ".join(["%s"] * len(fields))
    statement = f"INSERT INTO {quote(model._meta.db_table)} ({names}) VALUES ({marks})"  # noqa: S608

    def insert() -> None:
        with connection.cursor() as cursor:
            cursor.executemany(statement, rows)

    return insert
