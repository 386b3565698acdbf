from typing import Any

from finance_portal.core.commands import PortalCommand
from finance_portal.runtime import processes


class Command(PortalCommand):
    help = "Runs only a worker. Any number may share a database and Redis."

    def handle(self, *args: Any, **options: Any) -> None:
        processes.become(processes.WORKER)
