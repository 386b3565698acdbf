"""Reading and inserting very many rows, for which the ORM's own ways take several times as long."""

import gc
import json
from collections import namedtuple
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from functools import cache, partial
from typing import Any, TypeVar

from django.core.exceptions import EmptyResultSet
from django.db import connection, models
from django.db.models.base import ModelState
from django.db.models.expressions import RawSQL

from finance_portal.core import money
from finance_portal.core.money import MoneyField
from finance_portal.core.rows import Columns

M = TypeVar("M", bound=models.Model)

# More objects than a batch of balances has alive at once.
_COLLECTED_AFTER = 100_000


@contextmanager
def collecting_seldom() -> Iterator[None]:
    """A batch's objects go by themselves, so searching them for cycles is time lost.

    This holds for the whole process. Where two overlap, the one that began it restores the pace.
    """
    usual = gc.get_threshold()
    if usual[0] == _COLLECTED_AFTER:
        yield
        return
    gc.set_threshold(_COLLECTED_AFTER)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def among(keys: Collection[str]) -> RawSQL | tuple[()]:
    """For an `__in` lookup, which would otherwise check and convert each key several times."""
    return RawSQL(", ".join(["%s"] * len(keys)), tuple(keys)) if keys else ()  # noqa: S611


def read(found: models.QuerySet[Any], *names: str) -> Iterable[Any]:
    """As `values_list(*names, named=True)`. Rows with the same JSON share it."""
    readers = [_reader(found, name) for name in names]
    try:
        statement, parameters = found.values_list(*(s for s, _ in readers)).query.sql_with_params()
    except EmptyResultSet:
        return ()
    with connection.cursor() as cursor:
        cursor.execute(statement, parameters)
        if not (rows := cursor.fetchall()):
            return ()
    stored = zip(readers, zip(*rows, strict=True), strict=True)
    columns = [convert(column) for (_, convert), column in stored]
    return map(_row_maker(names), zip(*columns, strict=True))


def make(model: type[M], values: Mapping[str, Any], **related: models.Model) -> M:
    """An instance, made as unpickling makes one. A field that `values` lacks is deferred."""
    record, state = model.__new__(model), ModelState()
    state.fields_cache = related
    record.__dict__ = {**values, "_state": state}
    return record


def defaults(model: type[models.Model]) -> dict[str, Any]:
    """For `make`."""
    return {field.attname: field.get_default() for field in model._meta.concrete_fields}


def _reader(found: models.QuerySet[Any], name: str) -> tuple[Any, Callable[[Any], Iterable[Any]]]:
    """What to select for a name, and what converts its column."""
    annotation = found.query.annotations.get(name)
    field = annotation.output_field if annotation else found.model._meta.get_field(name)
    if isinstance(field, MoneyField):
        return name, money.from_units
    if isinstance(field, models.JSONField):
        return name, partial(map, cache(lambda text: text and json.loads(text)))
    if isinstance(field, models.DateTimeField) and connection.vendor == "sqlite":
        # SQLite keeps a time as text, and Python adds a zone to text quickest.
        in_utc = models.Func(name, template="%(expressions)s || 'Z'")
        return in_utc, lambda texts: [text and datetime.fromisoformat(text) for text in texts]
    return name, iter


@cache
def _row_maker(names: tuple[str, ...]) -> Callable[[Iterable[Any]], Any]:
    return partial(tuple.__new__, namedtuple("Row", names))


def prepare(model: type[models.Model], records: Sequence[object]) -> Callable[[], None]:
    """Returns what to call inside `writing()`. A record has an attribute for every field."""
    columns, _ = Columns.ending_in(model)
    return partial(columns.insert, columns.encode(records))
