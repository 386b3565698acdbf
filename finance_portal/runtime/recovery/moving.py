"""Copies every table of a SQLite database into an empty PostgreSQL one."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from django.apps import apps
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection, connections, models
from django.db.migrations.recorder import MigrationRecorder

from finance_portal.accounts.models import Account
from finance_portal.audit import chain, log
from finance_portal.audit.models import Entry
from finance_portal.core.db import writing
from finance_portal.core.errors import PortalError
from finance_portal.users.models import User

from . import sqlite_file

SOURCE = "sqlite"


def move_to_postgresql(*, source: Path) -> tuple[int, Path]:
    """Copies all or nothing. Returns the number of rows, and where the file was put aside."""
    if connection.vendor != "postgresql":
        raise PortalError("Set DATABASE_URL to the PostgreSQL database to move to.")
    if not sqlite_file.first_row(source, "SELECT 1 FROM django_migrations"):
        raise PortalError(f"There is no portal database at {source}.")
    retired = source.with_name(f"{source.name}.moved")
    if retired.exists():
        raise PortalError(f"{retired} is left from an earlier move. Put it elsewhere first.")
    sqlite_file.require_closed(source)
    call_command("migrate", verbosity=0)
    with _holding(source), writing():
        _require_same_schema_and_no_data()
        rows = sum(_copy(model) for model in _tables())
        with connection.cursor() as cursor:
            for statement in connection.ops.sequence_reset_sql(no_style(), _tables()):
                cursor.execute(statement)
        connection.check_constraints()
        try:
            chain.verify()
        except chain.ChainBroken as error:
            raise PortalError(f"{error} Nothing was moved.") from error
        log.record("database.moved", actor=None, subject="To PostgreSQL", after={"Rows": str(rows)})
        # Before the commit: two live copies would each send the changes that are waiting.
        source.rename(retired)
    return rows, retired


@contextmanager
def _holding(source: Path) -> Iterator[None]:
    """Open it under a second alias, and keep everyone else out of it."""
    hold = "PRAGMA locking_mode=EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT"
    engine = {"ENGINE": "django.db.backends.sqlite3", "OPTIONS": {"init_command": hold}}
    connections.settings[SOURCE] = connection.settings_dict | engine | {"NAME": str(source)}
    try:
        yield
    finally:
        connections[SOURCE].close()
        del connections[SOURCE], connections.settings[SOURCE]


def _require_same_schema_and_no_data() -> None:
    theirs, ours = (
        MigrationRecorder(each).applied_migrations().keys()
        for each in (connections[SOURCE], connection)
    )
    if theirs != ours:
        raise PortalError(
            "The SQLite database is of another version. "
            "Run this without DATABASE_URL first: finance-portal migrate"
        )
    if Entry.objects.exists() or User.objects.exists() or Account.objects.exists():
        raise PortalError("The PostgreSQL database has data already. Move into an empty one.")


def _tables() -> list[type[models.Model]]:
    every = apps.get_models(include_auto_created=True)
    return [model for model in every if model._meta.managed and not model._meta.proxy]


def _copy(model: type[models.Model]) -> int:
    """Row for row, past `save`, which would set timestamps anew and send signals."""
    fields = [field for field in model._meta.local_concrete_fields if not field.generated]
    quote = connection.ops.quote_name
    table = quote(model._meta.db_table)
    columns = ", ".join(quote(str(field.column)) for field in fields)
    rows = model._base_manager.using(SOURCE).order_by().values_list(*(f.attname for f in fields))
    holds_files = any(isinstance(field, models.BinaryField) for field in fields)
    with connection.cursor() as cursor:
        if model._base_manager.exists():
            # Put there by migrations, such as content types, perhaps under other IDs.
            cursor.execute(f"DELETE FROM {table}")  # noqa: S608
        with (
            connection.wrap_database_errors,
            cursor.copy(f"COPY {table} ({columns}) FROM STDIN") as copy,
        ):
            for row in rows.iterator(chunk_size=20 if holds_files else 2000):
                copy.write_row([_prepared(*pair) for pair in zip(fields, row, strict=True)])
    return model._base_manager.count()


def _prepared(field: "models.Field[Any, Any]", value: object) -> object:
    # In a column that cannot be null, None is JSON's own null.
    return None if value is None and field.null else field.get_db_prep_value(value, connection)
