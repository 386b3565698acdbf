from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import CommandParser

from finance_portal.core.commands import PortalCommand
from finance_portal.core.text import count
from finance_portal.runtime.processes import sole_user_of_data_folder
from finance_portal.runtime.recovery.moving import move_to_postgresql


class Command(PortalCommand):
    help = "Moves the embedded database into the empty PostgreSQL database at DATABASE_URL."
    needs_tables = False

    def add_arguments(self, parser: CommandParser) -> None:
        embedded = settings.PORTAL_DATA_DIR / "portal.sqlite3"
        parser.add_argument("file", nargs="?", type=Path, default=embedded, help="the SQLite file")

    def handle(self, *args: Any, **options: Any) -> None:
        with sole_user_of_data_folder():
            rows, retired = move_to_postgresql(source=options["file"])
        self.stdout.write(
            f"Moved {count(rows, 'row')}, and the audit log is intact.\n"
            f"The SQLite file is now {retired}. Keep DATABASE_URL set from now on."
        )
