import subprocess
from typing import Any

from django.conf import settings
from django.core.management import CommandError, CommandParser, call_command

from finance_portal.core.commands import PortalCommand
from finance_portal.runtime import processes, sample
from finance_portal.runtime.supervisor import Child, Supervisor
from finance_portal.users.models import Role

HOST = "127.0.0.1"
MOST_ACCOUNTS = 5000


class Command(PortalCommand):
    help = "Runs the portal on a simulator of Criteo, with sample data. It cannot touch real money."
    needs_tables = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument(
            "--accounts", type=int, default=36, help="the size of the sample, on the first run"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        if not settings.PORTAL_DEMO:
            raise CommandError("Start the demo with: finance-portal demo")
        if not 2 <= options["accounts"] <= MOST_ACCOUNTS:
            raise CommandError(f"--accounts must be from 2 to {MOST_ACCOUNTS:,}.")
        port = processes.check_port(HOST, options["port"])
        with processes.sole_user_of_data_folder(), Supervisor() as supervisor:
            self._say("Starting the demo…")
            call_command("migrate", verbosity=0)
            sandbox_address = self._start_sandbox(supervisor, options["accounts"])
            processes.start_redis(supervisor)
            # In a new process, whose settings hold the sandbox's address.
            if subprocess.run([*processes.PYTHON, "finance_portal", "seed_demo"]).returncode:
                raise CommandError("The sample data could not be loaded.")
            address = processes.start_portal(supervisor, HOST, port)
            logins = "\n".join(f"  {role:10}{sample.PASSWORD}" for role in Role.values)
            self._say(
                f"\nThe portal is at {address}\n\n  {'Name':10}Password\n{logins}\n\n"
                f"API:     {address}/api/v1/docs\nToken:   {sample.TOKEN}\n"
                f"Sandbox: {sandbox_address}\nData:    {settings.PORTAL_DATA_DIR}\n"
                "Ctrl-C stops everything."
            )
            supervisor.watch()

    def _start_sandbox(self, supervisor: Supervisor, accounts: int) -> str:
        port = processes.check_port(HOST, 0)
        command = [*processes.PYTHON, "finance_portal.sandbox", "--port", str(port)]
        command += ["--state", str(sample.state_file()), "--accounts", str(accounts)]
        child = Child("sandbox", command, supports_others=True, quiet=True)
        supervisor.start(child, ready=lambda: processes.is_listening(HOST, port))
        settings.PORTAL_DEMO_ADDRESS_FILE.write_text(address := f"http://{HOST}:{port}")
        return address

    def _say(self, text: str) -> None:
        self.stdout.write(text)
        self.stdout.flush()
