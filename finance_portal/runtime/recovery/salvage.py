"""What a restore takes over from the database that it replaces. Apps register in `recovery`."""

from bisect import insort
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import environ
from django.core.exceptions import ValidationError
from django.core.management.color import no_style
from django.db import DatabaseError, connection, connections, transaction
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Max, Model, QuerySet

from finance_portal.audit.models import Entry
from finance_portal.core.errors import PortalError
from finance_portal.core.registry import discover
from finance_portal.users.models import User

ALIAS = "replaced"
AT_ONCE = 500

M = TypeVar("M", bound=Model)


class Unrelated(Exception):
    """The replaced database is not a later state of the backup."""


class Replaced:
    """Reads the replaced database, and copies its rows into the restored one."""

    def __init__(self) -> None:
        self._users: dict[int, int] = {}

    def rows(self, model: type[M]) -> QuerySet[M]:
        return model._default_manager.using(ALIAS)

    def add_missing(self, rows: QuerySet[Any], **values: object) -> None:
        ours = rows.model._default_manager
        for batch in self._batches(rows, values):
            present = ours.only("pk").in_bulk([row.pk for row in batch])
            ours.bulk_create(row for row in batch if row.pk not in present)
        _reset_sequence(rows.model)

    def add_later(self, model: type[Model], **values: object) -> None:
        """The rows that came after the backup's last."""
        last = model._default_manager.aggregate(last=Max("pk"))["last"] or 0
        self.add_missing(self.rows(model).filter(pk__gt=last), **values)

    def add_as_new(self, rows: QuerySet[Any]) -> None:
        """In their order, for rows that nothing refers to."""
        for batch in self._batches(rows, {"pk": None}):
            rows.model._default_manager.bulk_create(batch)

    def overwrite(self, rows: QuerySet[Any], *, keeping: Collection[str] = ()) -> None:
        fields = [field for field in rows.model._meta.concrete_fields if not field.primary_key]
        names = [field.name for field in fields if field.name not in keeping]
        for batch in self._batches(rows, {}):
            rows.model._default_manager.bulk_create(
                batch, update_conflicts=True, unique_fields=["pk"], update_fields=names
            )
        _reset_sequence(rows.model)

    def replace(self, model: type[Model]) -> None:
        model._default_manager.all().delete()
        self.add_missing(self.rows(model))

    def _batches(self, rows: QuerySet[Any], values: dict[str, object]) -> Iterator[list[Any]]:
        people = [f.attname for f in rows.model._meta.concrete_fields if f.related_model is User]
        found = rows.order_by("pk").iterator(AT_ONCE)
        while batch := list(islice(found, AT_ONCE)):
            for row in batch:
                ids = {name: self._user(key) for name in people if (key := getattr(row, name))}
                for name, value in (ids | values).items():
                    setattr(row, name, value)
            yield batch

    def _user(self, key: int) -> int:
        """Someone whom the backup lacks comes back as a name only, and cannot sign in."""
        if key not in self._users:
            name, joined = self.rows(User).values_list("username", "date_joined").get(pk=key)
            # By name only failing that, since they may have been renamed.
            same = User.objects.filter(pk=key, date_joined=joined).first()
            if (user := same or User.objects.filter(username__iexact=name).first()) is None:
                user = User(username=name, is_active=False)
                user.set_unusable_password()
                user.save()
            self._users[key] = user.pk
        return self._users[key]


Recover = Callable[[Replaced], Iterable[str]]
NameLosses = Callable[[Replaced | None, datetime], Iterable[str]]


class _Salvager(NamedTuple):
    order: int
    recover: Recover
    otherwise: NameLosses


_salvagers: list[_Salvager] = []


def salvager(
    *, order: int, otherwise: NameLosses = lambda replaced, since: ()
) -> Callable[[Recover], Recover]:
    """Both functions give sentences for the report. All apps recover, or else none does."""

    def register(recover: Recover) -> Recover:
        insort(_salvagers, _Salvager(order, recover, otherwise), key=lambda each: each.order)
        return recover

    return register


def salvage(*, source: str, since: datetime, recover: bool = True) -> list[str]:
    """Call inside `writing()`. `source` is a database's URL or a SQLite file, or empty."""
    discover("recovery")
    with _opened(source) as replaced:
        report = []
        if replaced and recover:
            try:
                with transaction.atomic():
                    _require_later_state(replaced)
                    found = [line for each in _salvagers for line in each.recover(replaced)]
                    connection.check_constraints()
                    return found
            except Unrelated:
                why = "is not a later state of the backup in this release's form"
            # A damaged file can hold anything, where it can be read at all.
            except (DatabaseError, ArithmeticError, TypeError, ValueError, ValidationError):
                why = "cannot be read"
            report = [f"Nothing was recovered: the database that it replaces {why}."]
        return report + [line for each in _salvagers for line in each.otherwise(replaced, since)]


@contextmanager
def _opened(source: str) -> Iterator[Replaced | None]:
    if not source:
        yield None
        return
    if "://" in source:
        config = environ.Env.db_url_config(source)
    elif Path(source).is_file():
        address = f"{Path(source).resolve().as_uri()}?mode=ro"
        config = {"ENGINE": "django.db.backends.sqlite3", "NAME": address}
    else:
        raise PortalError(f"There is no database file {source}.")
    if not config.get("ENGINE", "").endswith(("sqlite3", "postgresql")):
        raise PortalError("Name the replaced database by a postgres:// URL, or by its file.")
    connections.settings[ALIAS] = connection.settings_dict | {"OPTIONS": {}} | config
    try:
        if "://" in source:
            _require_answer()
        yield Replaced()
    finally:
        connections[ALIAS].close()
        del connections[ALIAS], connections.settings[ALIAS]


def _require_answer() -> None:
    """A mistyped address must not pass for a database that is beyond recovery."""
    try:
        connections[ALIAS].ensure_connection()
    except DatabaseError as error:
        raise PortalError(f"The replaced database does not answer: {error}") from error


def _require_later_state(replaced: Replaced) -> None:
    theirs, ours = (
        MigrationRecorder(each).applied_migrations().keys()
        for each in (connections[ALIAS], connection)
    )
    last = Entry.objects.aggregate(last=Max("at"))["last"]
    if theirs != ours or (last and not replaced.rows(Entry).filter(at__gte=last).exists()):
        raise Unrelated
    # A new installation is later than the backup too, but its audit log begins otherwise.
    first = Entry.objects.order_by("number").first()
    if first and not replaced.rows(Entry).filter(number=first.number, hash=first.hash).exists():
        raise Unrelated


def _reset_sequence(model: type[Model]) -> None:
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), [model]):
            cursor.execute(statement)
