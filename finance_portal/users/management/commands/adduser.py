from typing import Any

from django.core.management import CommandParser

from finance_portal.core.commands import PortalCommand
from finance_portal.users.management.prompts import read_password
from finance_portal.users.models import Role
from finance_portal.users.services import add_user


class Command(PortalCommand):
    help = "Adds a user, who sees every account until limited."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name")
        parser.add_argument("--role", required=True, choices=Role.values)
        parser.add_argument("--email", default="")
        parser.add_argument(
            "--password-stdin", action="store_true", help="read the password from standard input"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        password = read_password(from_stdin=options["password_stdin"])
        user = add_user(
            name=options["name"],
            role=Role(options["role"]),
            email=options["email"],
            password=password,
        )
        self.stdout.write(f"Added {user} as {user.role}.")
        if password is None:
            self.stdout.write(
                f"No password is set. To set one: finance-portal changepassword {user}"
            )
