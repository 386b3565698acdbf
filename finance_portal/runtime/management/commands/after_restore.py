from contextlib import suppress
from datetime import datetime
from typing import Any

from django.core.management import CommandError, CommandParser

from finance_portal.core.commands import PortalCommand
from finance_portal.runtime.recovery.aftermath import make_safe


class Command(PortalCommand):
    help = (
        "Run after pg_restore and before the portal starts. "
        "It keeps the changes that were open in the backup from being sent again."
    )
    needs_tables = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--taken-at", help="when the backup began, like 2027-01-31T02:00Z")
        parser.add_argument("--note", default="", help="for the audit log")
        parser.add_argument(
            "--replaced",
            default="",
            metavar="URL",
            help="the database that was in use, to recover later readings and closings from",
        )
        parser.add_argument(
            "--recover-nothing", action="store_true", help="only name the closings that it has"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        taken_at = _moment(options["taken_at"]) if options["taken_at"] else None
        report = make_safe(
            taken_at=taken_at,
            note=options["note"],
            replaced=options["replaced"],
            recover=not options["recover_nothing"],
        )
        self.stdout.write(report)


def _moment(text: str) -> datetime:
    with suppress(ValueError):
        if (moment := datetime.fromisoformat(text)).tzinfo:
            return moment
    raise CommandError("--taken-at must be a time with its zone, like 2027-01-31T02:00Z.")
