"""An export's rows as the API's records, and the models that describe them."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime
from functools import cache
from typing import Annotated, Any

from django.db.models import QuerySet
from django.utils import timezone
from pydantic import BaseModel, Field, create_model

from finance_portal.accounts.models import Account
from finance_portal.exports.registry import Export, sources
from finance_portal.sheets.writing import Column, Type, json_records
from finance_portal.sync.freshness import freshness
from finance_portal.users.models import User

Record = dict[str, Any]

AGE_HEADERS = {
    "Data-As-Of": "Everything in the reply is at least this new. Absent if it was never read.",
    "Data-Stale": "true if Criteo is overdue to be read or cannot be read, and otherwise false.",
}
_DECIMAL = Annotated[str, Field(pattern=r"^-?[0-9]+(\.[0-9]+)?$")]
_TYPES: dict[Type, Any] = {
    Type.MONEY: _DECIMAL,
    Type.RATE: _DECIMAL,
    Type.INTEGER: int,
    Type.BOOLEAN: bool,
    Type.DATE: date,
    Type.DATETIME: datetime,
    Type.LIST: list[str],
}


def export_named(name: str) -> Export:
    if not isinstance(export := sources[name], Export):
        raise TypeError(f"The export {name} is not a filtered list.")
    return export


def of(export: Export, found: QuerySet[Any]) -> list[Record]:
    return list(json_records(export.columns, export.rows(found)))


@cache
def model(title: str, columns: tuple[Column, ...]) -> type[BaseModel]:
    fields: dict[str, Any] = {
        column.key: (_TYPES.get(column.type, str) | None, Field(description=column.header))
        for column in columns
    }
    return create_model(title, **fields)


@cache
def page_model(record: type[BaseModel]) -> type[BaseModel]:
    return create_model(
        f"{record.__name__}Page",
        data=(list[record], ...),  # type: ignore[valid-type]
        next_cursor=(str | None, Field(description="Send it as `cursor`. Null on the last page.")),
        as_of=(datetime | None, Field(description="Every record is at least this new.")),
        stale=(bool, Field(description="Criteo is overdue to be read, or cannot be read.")),
    )


def age(user: User, feeds: Sequence[str] = (), account: Account | None = None) -> Record:
    """Without feeds, the records are the portal's own, and so of this moment."""
    if not feeds:
        return {"as_of": timezone.now().isoformat(), "stale": False}
    found = freshness(user, *feeds, account=account)
    as_of = found.as_of.isoformat() if found.as_of else None
    return {"as_of": as_of, "stale": found.stale or bool(found.unread)}


def age_headers(age: Mapping[str, Any]) -> dict[str, str]:
    headers = {"Data-As-Of": age["as_of"], "Data-Stale": str(age["stale"]).lower()}
    return {name: value for name, value in headers.items() if value}
