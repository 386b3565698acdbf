import json
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from finance_portal.connection import report
from finance_portal.connection.diagnosis import diagnose
from finance_portal.connection.findings import Verdict
from finance_portal.connection.sampling import Sample
from finance_portal.core.commands import PortalCommand
from finance_portal.core.text import count
from finance_portal.runtime.embedded import embedded_redis


class Command(PortalCommand):
    help = "Checks the database, Redis, mail, the credentials and a sample of every list."
    needs_tables = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--report",
            metavar="FILE",
            help="also describe Criteo's replies there, without names, IDs, amounts or secrets",
        )

    def handle(self, *args: Any, **options: Any) -> None:
        path = Path(options["report"]) if options.get("report") else None
        if path:
            path.open("a").close()  # So that a bad path costs no calls.
        failed, sample = 0, Sample(balances=report.BALANCES) if path else Sample()
        with embedded_redis():
            for finding in diagnose(sample):
                word = finding.verdict.value
                if finding.verdict is Verdict.FAILED:
                    failed, word = failed + 1, word.upper()
                self.stdout.write(f"{word:11}{finding.subject}: {finding.detail}")
                if finding.advice:
                    self.stdout.write(f"{'':11}{finding.advice}")
        if path:
            path.write_text(json.dumps(report.describe(sample), indent=2) + "\n")
            self.stdout.write(f"Saved {path}. It holds no names, IDs, amounts or secrets.")
        if failed:
            raise CommandError(f"{count(failed, 'check')} failed.")
