from contextlib import suppress
from typing import Any

from django.core.checks import Tags
from django.core.management import BaseCommand, CommandError
from django.db import DatabaseError, connection
from django.db.migrations.executor import MigrationExecutor

from finance_portal.criteo.errors import CriteoError

from .errors import PortalError
from .origin import coming_from

NOT_MIGRATED = "The database is not up to date. Run: finance-portal migrate"


class PortalCommand(BaseCommand):
    """Fails with a sentence, not a traceback."""

    needs_tables = True
    # Only the settings can be at fault in an install. Checking the code would load every page.
    requires_system_checks = [Tags.compatibility]

    def execute(self, *args: Any, **options: Any) -> str | None:
        try:
            with coming_from("command line"):
                if self.needs_tables and migrations_are_due():
                    raise CommandError(NOT_MIGRATED)
                return super().execute(*args, **options)
        except (PortalError, CriteoError) as error:
            raise CommandError(str(error)) from error
        except DatabaseError as error:
            raise CommandError(database_failure(error)) from error
        except OSError as error:
            subject = f"{error.filename}: " if error.filename else ""
            raise CommandError(f"{subject}{error.strerror or error}.") from error


def migrations_are_due() -> bool:
    executor = MigrationExecutor(connection)
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def database_failure(error: DatabaseError) -> str:
    with suppress(DatabaseError):
        if migrations_are_due():
            return NOT_MIGRATED
    return f"The database failed: {first_line(error)}"


def first_line(error: Exception) -> str:
    return str(error).strip().partition("\n")[0]
