import os
import sys
from functools import cache
from urllib.parse import urlsplit

from django.apps import apps
from django.conf import settings
from django.db import connection, transaction

from finance_portal.audit import triggers

KEPT = {"django_migrations", "django_content_type", "auth_permission"}
# Each trigger that refuses changes: its table, and how to switch it off and on again.
GUARDS = {
    "sqlite": """SELECT tbl_name, 'DROP TRIGGER ' || name, sql FROM sqlite_master
        WHERE type = 'trigger' AND instr(sql, 'RAISE')""",
    "postgresql": """SELECT tgrelid::regclass::text,
        concat('ALTER TABLE ', tgrelid::regclass, ' DISABLE TRIGGER ', tgname),
        concat('ALTER TABLE ', tgrelid::regclass, ' ENABLE TRIGGER ', tgname)
        FROM pg_trigger WHERE NOT tgisinternal""",
}


def run_sql(*statements):
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)


def without_audit_triggers(*statements):
    """What someone with full rights on the database can do."""
    vendor = connection.vendor
    with transaction.atomic():
        run_sql(*triggers.REMOVE[vendor], *statements, *triggers.INSTALL[vendor])


@cache
def _tables():
    # SQLite's text index keeps its parts in tables, which only it may touch.
    return {t for t in connection.introspection.table_names() if "_trigrams_" not in t} - KEPT


def filled_tables():
    probes = (f"""SELECT '{t}' WHERE EXISTS (SELECT 1 FROM "{t}")""" for t in _tables())
    return {table for (table,) in _select(" UNION ALL ".join(probes))}


def empty_database():
    filled = filled_tables()
    guards = [(off, on) for table, off, on in _select(GUARDS[connection.vendor]) if table in filled]
    with transaction.atomic():
        run_sql(*(off for off, _ in guards), *(f'DELETE FROM "{table}"' for table in filled))
    run_sql(*(on for _, on in guards))


def read_rows(tables):
    """For `put_rows`. Triggers fill the text index, and the cache may be lost."""
    rows = {}
    for model in apps.get_models(include_auto_created=True):
        if (table := model._meta.db_table) in tables and not model._meta.proxy:
            columns = [f'"{field.column}"' for field in model._meta.local_concrete_fields]
            names, marks = ", ".join(columns), ", ".join(["%s"] * len(columns))
            insert = f'INSERT INTO "{table}" ({names}) VALUES ({marks})'
            rows[insert] = _select(f'SELECT {names} FROM "{table}"')
    return rows


def put_rows(rows):
    with transaction.atomic(), connection.cursor() as cursor:
        for insert, values in rows.items():
            cursor.executemany(insert, values)


def _select(statement):
    with connection.cursor() as cursor:
        cursor.execute(statement)
        return cursor.fetchall()


def child_environment(**overrides):
    """For a portal process that shares this test's database, Redis, keys and sandbox."""
    name = connection.settings_dict["NAME"]
    if connection.vendor == "sqlite":
        database_url = f"sqlite:///{name}"
    else:
        database_url = urlsplit(os.environ["TEST_DATABASE_URL"])._replace(path=f"/{name}").geturl()
    shared = (
        "CRITEO_BASE_URL",
        "CRITEO_CALLS_PER_MINUTE",
        "CRITEO_CLIENT_ID",
        "CRITEO_CLIENT_SECRET",
        "CRITEO_TIMEOUT_SECONDS",
        "PORTAL_DATA_DIR",
        "PORTAL_SETTLE_SECONDS",
        "REDIS_URL",
    )
    return {
        **os.environ,
        **{each: str(getattr(settings, each)) for each in shared},
        "DATABASE_URL": database_url,
        "DJANGO_SETTINGS_MODULE": "finance_portal.settings",
        "PYTHONPATH": os.pathsep.join(sys.path),
        **overrides,
    }
