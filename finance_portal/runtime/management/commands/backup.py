from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from finance_portal.core.commands import PortalCommand
from finance_portal.runtime.recovery.backup import back_up


class Command(PortalCommand):
    help = "Saves the embedded database and its keys in one file. The portal may be running."
    needs_tables = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "to", nargs="?", type=Path, default=Path(), help="a new file, or a folder for one"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        file = back_up(to=Path(options["to"]))
        self.stdout.write(f"Saved {file}\nIt holds the portal's keys, so keep it private.")
