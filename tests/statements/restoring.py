"""A backup of the test's database, and its restore in this process."""

import os
import secrets
from contextlib import contextmanager
from urllib.parse import urlsplit

from django.db import connection
from django.utils import timezone

from finance_portal.runtime.recovery.aftermath import make_safe
from tests.support import scenes
from tests.support.database import empty_database, filled_tables, put_rows, read_rows, run_sql


class Backup:
    def __init__(self):
        self.taken_at, self._rows = timezone.now(), read_rows(filled_tables())

    def restore(self, **options):
        scenes.forget()
        empty_database()
        put_rows(self._rows)
        return make_safe(taken_at=self.taken_at, **options)


@contextmanager
def copy_of_database(folder):
    """As `after_restore --replaced` takes it."""
    name = f"replaced_{secrets.token_hex(6)}"
    if connection.vendor == "sqlite":
        run_sql(f"VACUUM INTO '{folder / name}'")
        yield str(folder / name)
        return
    connection.close()
    with connection._nodb_cursor() as cursor:
        cursor.execute(f'CREATE DATABASE {name} TEMPLATE "{connection.settings_dict["NAME"]}"')
    try:
        yield urlsplit(os.environ["TEST_DATABASE_URL"])._replace(path=f"/{name}").geturl()
    finally:
        run_sql(f"DROP DATABASE {name}")
