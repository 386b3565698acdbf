from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser


class Command(BaseCommand):
    help = "The portal has roles, not superusers. Run: finance-portal adduser NAME --role admin"
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        # Django's options are taken, so that someone who passes them gets the advice too.
        for option in ("--username", "--email", "--database"):
            parser.add_argument(option)
        parser.add_argument("--noinput", "--no-input", action="store_true")

    def handle(self, *args: Any, **options: Any) -> None:
        raise CommandError(self.help)
