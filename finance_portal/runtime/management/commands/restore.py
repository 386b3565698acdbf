from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from finance_portal.core.commands import PortalCommand
from finance_portal.runtime.recovery.restore import restore


class Command(PortalCommand):
    help = "Puts a backup in place of the embedded database, and keeps the present one beside it."
    needs_tables = False
    # Some checks read the database, which may be the very thing that is broken.
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="made by `backup`")
        parser.add_argument(
            "--recover-nothing",
            action="store_true",
            help="take no readings or closings from the present database",
        )

    def handle(self, *args: Any, **options: Any) -> None:
        restored = restore(backup=options["file"], recover=not options["recover_nothing"])
        self.stdout.write(restored.report)
        if restored.kept:
            self.stdout.write(f"The data that it replaced is in {restored.kept}")
