import os
import sys
from urllib.parse import urlsplit

from django.conf import settings
from django.db import connection, transaction

from finance_portal.audit import triggers

KEPT = {"django_migrations", "django_content_type", "auth_permission"}


def run_sql(*statements):
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)


def without_audit_triggers(*statements):
    """What someone with full rights on the database can do."""
    vendor = connection.vendor
    with transaction.atomic():
        run_sql(*triggers.REMOVE[vendor], *statements, *triggers.INSTALL[vendor])


def empty_database():
    # SQLite's text index keeps its parts in tables, which only it may touch.
    tables = {t for t in connection.introspection.table_names() if "_trigrams_" not in t} - KEPT
    with transaction.atomic():
        run_sql(*triggers.REMOVE[connection.vendor], *(f'DELETE FROM "{name}"' for name in tables))
    run_sql(*triggers.INSTALL[connection.vendor])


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
