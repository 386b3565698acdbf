from typing import Any

from django.core.management import CommandParser

from finance_portal.core.commands import PortalCommand
from finance_portal.tokens import services
from finance_portal.users.selectors import named


class Command(PortalCommand):
    help = "Makes an API token, and prints it on the last line. It cannot be shown again."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", help="of the program that will use it")
        parser.add_argument("--user", required=True, metavar="NAME", help="as whom it acts")
        parser.add_argument("--read-only", action="store_true", help="it can request no change")
        parser.add_argument("--days", type=int, help="until it expires; the default is never")

    def handle(self, *args: Any, **options: Any) -> None:
        user = named(options["user"])
        secret, blank = services.draw(
            name=options["name"], read_only=options["read_only"], days=options["days"]
        )
        token = services.add_on_the_server(user=user, blank=blank)
        self.stdout.write(f"Made the token {token} for {user}. It is shown only this once:")
        self.stdout.write(secret)
