from typing import Any

from django.core.management import CommandParser

from finance_portal.audit import chain
from finance_portal.core.commands import PortalCommand
from finance_portal.core.text import count


class Command(PortalCommand):
    help = "Checks the audit chain, and shows its latest hash."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--hash", default="", help="a hash noted earlier, which the chain must still hold"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        head = chain.verify(anchor=options["hash"].strip().lower())
        self.stdout.write(f"The audit log is intact: {count(head.number, 'entry', 'entries')}.")
        if head.number:
            self.stdout.write(f"Latest hash: {head.hash}")
