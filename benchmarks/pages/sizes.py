"""Two databases in one process, so that requests to both can take turns."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, connections


def parser(description: str) -> argparse.ArgumentParser:
    options = argparse.ArgumentParser(description=description)
    options.add_argument("--postgres", default="", help="a server's URL; without it, SQLite")
    return options


def use(database) -> None:
    connections["default"] = database


@contextmanager
def twins() -> Iterator[tuple]:
    """The harness's empty database, and a copy of it."""
    first, second = connections["default"], connection.copy()
    name = first.settings_dict["NAME"]
    copy = second.settings_dict["NAME"] = f"{name}_large"
    with first.cursor() as cursor:
        if first.vendor == "sqlite":
            cursor.execute("VACUUM INTO %s", [copy])
        else:
            cursor.execute(f"CREATE DATABASE {copy} TEMPLATE {name}")
    try:
        yield first, second
    finally:
        second.close()
        use(first)
        if first.vendor == "postgresql":
            with first.cursor() as cursor:
                cursor.execute(f"DROP DATABASE {copy} WITH (FORCE)")
