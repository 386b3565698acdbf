from typing import Any

from django.core.management import CommandError, CommandParser

from balances.statements import months
from finance_portal.accounts.models import Account
from finance_portal.connection.clients import is_configured
from finance_portal.core.commands import PortalCommand
from finance_portal.runtime.embedded import embedded_redis
from finance_portal.sync.services import refresh_now

from ...models import Fetch
from ...reports import fetching
from .. import reports

STILL_WAITING = (
    "Criteo has not finished the report. A worker goes on waiting for it, and so does this "
    "command if it is run again."
)


class Command(PortalCommand):
    help = "Asks Criteo for a month's Partner Billing Report, waits for it, and stores it."

    def add_arguments(self, parser: CommandParser) -> None:
        reports.add_month_and_supply(parser, otherwise="each")
        parser.add_argument(
            "--wait", type=float, default=120, metavar="SECONDS", help="how long to wait (120)"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        month = months.parse(options["month"])
        with embedded_redis():
            if is_configured() and not Account.objects.exists():
                refresh_now()
            supply = reports.supply_named(options["supply"])
            asked = fetching.request(actor=None, month=month, supply=supply)
            fetches = fetching.wait_for(asked, seconds=options["wait"])
        problems = []
        for fetch in fetches:
            if fetch.state == Fetch.State.DONE and fetch.report:
                self.stdout.write("\n".join(reports.describe(fetch.report)))
            else:
                problems.append(f"{fetch.supply}: {fetch.problem or STILL_WAITING}")
        if problems:
            raise CommandError("\n".join(problems))
