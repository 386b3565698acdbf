"""The SQLite database as a file, apart from Django's connection to it."""

import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from django.db import connection

from finance_portal.core.errors import PortalError


def in_use(*, instead: str) -> Path:
    if connection.vendor != "sqlite":
        raise PortalError(f"This is for the embedded database. With PostgreSQL, {instead}.")
    return Path(connection.settings_dict["NAME"])


def snapshot(database: Path, copy: Path) -> None:
    """One moment's state, whatever is being written meanwhile."""
    try:
        with closing(sqlite3.connect(database, timeout=60)) as source:
            source.execute("VACUUM INTO ?", [str(copy)])
    except sqlite3.Error as error:
        raise PortalError(f"The database {database} cannot be copied: {error}.") from error


def require_sound(database: Path) -> None:
    if first_row(database, "PRAGMA quick_check") != ("ok",):
        raise PortalError("The database in the backup is damaged. Nothing was changed.")


def require_closed(database: Path) -> None:
    """Also folds the write-ahead log into the file, which SQLite does only for a sole user."""
    if not database.exists():
        return
    try:
        with closing(sqlite3.connect(database, timeout=1)) as sole:
            sole.execute("PRAGMA journal_mode=DELETE")
    except sqlite3.DatabaseError as error:
        # Any other error means a damaged file, which is just when a restore is needed.
        if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
            raise PortalError(f"Another process is using {database}. Stop it first.") from error


def with_journals(database: Path) -> list[Path]:
    paths = [Path(f"{database}{suffix}") for suffix in ("", "-wal", "-shm", "-journal")]
    return [path for path in paths if path.exists()]


def first_row(database: Path, query: str) -> tuple[object, ...] | None:
    """None also if the file is missing, damaged or without the table."""
    if database.exists():
        with suppress(sqlite3.DatabaseError), closing(sqlite3.connect(database)) as reader:
            row: tuple[object, ...] | None = reader.execute(query).fetchone()
            return row
    return None
