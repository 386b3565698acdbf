from typing import Any

from django.core.management import CommandParser

from finance_portal.core.commands import PortalCommand
from finance_portal.users import selectors, services


class Command(PortalCommand):
    help = "Removes a user's authenticator and recovery codes, and ends their sessions."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name")

    def handle(self, *args: Any, **options: Any) -> None:
        user = selectors.named(options["name"])
        services.reset_two_step(actor=None, user=user)
        self.stdout.write(f"Reset two-step sign-in for {user}.")
