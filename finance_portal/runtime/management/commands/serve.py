from typing import Any

from django.core.management import CommandParser, call_command

from finance_portal.connection.clients import has_credentials
from finance_portal.core.commands import PortalCommand
from finance_portal.runtime import processes
from finance_portal.runtime.supervisor import Supervisor
from finance_portal.users.models import User


class Command(PortalCommand):
    help = "Migrates, then runs the web server, the worker and the scheduler on this machine."
    needs_tables = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--host", default="127.0.0.1", help="the address to listen on")

    def handle(self, *args: Any, **options: Any) -> None:
        port = processes.check_port(options["host"], options["port"])
        with processes.sole_user_of_data_folder(), Supervisor() as supervisor:
            call_command("migrate", verbosity=0)
            processes.start_redis(supervisor)
            address = processes.start_portal(supervisor, options["host"], port)
            self.stdout.write(f"The portal is at {address}  (Ctrl-C stops it)")
            if not User.objects.exists():
                self.stdout.write(
                    "Add its first user with: finance-portal adduser NAME --role admin"
                )
            if not has_credentials():
                self.stdout.write("To connect it, set CRITEO_CLIENT_ID and CRITEO_CLIENT_SECRET.")
            self.stdout.flush()
            supervisor.watch()
