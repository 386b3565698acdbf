from typing import Any

from django.core.management import CommandError, CommandParser

from finance_portal.core.commands import PortalCommand
from finance_portal.users import selectors, services
from finance_portal.users.management.prompts import read_password


class Command(PortalCommand):
    """Replaces Django's, which leaves no audit entry."""

    help = "Sets a user's password and ends their sessions."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name")
        parser.add_argument(
            "--password-stdin", action="store_true", help="read the password from standard input"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        user = selectors.named(options["name"])
        password = read_password(from_stdin=options["password_stdin"])
        if password is None:
            raise CommandError("There is no terminal to ask on. Add --password-stdin.")
        services.set_password(actor=None, user=user, password=password)
        self.stdout.write(f"Set the password of {user}.")
