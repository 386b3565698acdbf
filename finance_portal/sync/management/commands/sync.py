from typing import Any

from django.core.management import CommandError, CommandParser

from finance_portal.changes.models import Change, State
from finance_portal.changes.settling import settle_now
from finance_portal.core.commands import PortalCommand
from finance_portal.core.text import count
from finance_portal.runtime.embedded import embedded_redis
from finance_portal.sync.models import Run
from finance_portal.sync.services import refresh_now

PROBLEMS_SHOWN = 20


class Command(PortalCommand):
    help = "Refreshes every account and settles unconfirmed changes. It never writes to Criteo."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--full", action="store_true", help="also load all history")

    def handle(self, *args: Any, **options: Any) -> None:
        self._reported = -1
        with embedded_redis():
            run = refresh_now(full=options["full"], progress=self._report)
            unchecked = settle_now()
        self.stdout.write(
            f"Read {count(run.done, 'list')} in {count(run.calls, 'call')}; "
            f"{count(run.changes, 'record')} changed."
        )
        for change in Change.objects.filter(state=State.UNCONFIRMED).order_by("pk"):
            self.stdout.write(f"{change.reference} is still unconfirmed. {change.note}")
        for problem in run.problems.all()[:PROBLEMS_SHOWN]:
            self.stderr.write(str(problem))
        if run.failures:
            raise CommandError(
                f"The refresh is incomplete: {count(run.failures, 'list')} could not be read. "
                "Their earlier figures are kept."
            )
        if unchecked:
            references = ", ".join(change.reference for change in unchecked[:PROBLEMS_SHOWN])
            raise CommandError(f"Criteo could not be read to settle {references}.")

    def _report(self, run: Run) -> None:
        if run.done != self._reported:
            self._reported = run.done
            self.stdout.write(f"{run.done:,} of {run.done + run.jobs.count():,} lists read")
