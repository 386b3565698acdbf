from typing import Any

from django.core.management import CommandError, CommandParser

from finance_portal.core.commands import PortalCommand
from finance_portal.runtime import processes


class Command(PortalCommand):
    help = "Runs only the web server. Any number may share a database and Redis."
    needs_tables = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--host", default="127.0.0.1", help="the address to listen on")
        parser.add_argument("--processes", type=int, default=1, help="of eight threads each")

    def handle(self, *args: Any, **options: Any) -> None:
        if options["processes"] < 1:
            raise CommandError("--processes must be 1 or more.")
        host = options["host"]
        port = processes.check_port(host, options["port"])
        processes.become(processes.web_command(host, port, processes=options["processes"]))
