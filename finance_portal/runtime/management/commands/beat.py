from typing import Any

from finance_portal.core.commands import PortalCommand
from finance_portal.runtime import processes


class Command(PortalCommand):
    help = "Runs only the scheduler. One is enough, and a second does no harm."

    def handle(self, *args: Any, **options: Any) -> None:
        processes.become(processes.SCHEDULER)
