"""Inserting very many rows. `bulk_create` takes several times as long, all of it under the lock."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from operator import attrgetter
from typing import Any

from django.db import connections, models

from finance_portal.core.money import MoneyField

_AS_THEY_ARE = (models.CharField, models.TextField, models.BooleanField, models.ForeignKey)


def prepare(model: type[models.Model], records: Sequence[object]) -> Callable[[], None]:
    """Returns what to call inside `writing()`. A record has an attribute for every field."""
    connection = connections["default"]
    fields = [field for field in model._meta.concrete_fields if not field.primary_key]
    columns = []
    for field in fields:
        values: Any = map(attrgetter(field.attname), records)
        convert = partial(field.get_db_prep_save, connection=connection)
        if isinstance(field, (models.DateField, MoneyField)):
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
