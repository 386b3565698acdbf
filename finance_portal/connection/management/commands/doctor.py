from typing import Any

from django.core.management import CommandError

from finance_portal.connection.diagnosis import diagnose
from finance_portal.connection.findings import Verdict
from finance_portal.core.commands import PortalCommand
from finance_portal.core.text import count
from finance_portal.runtime.embedded import embedded_redis


class Command(PortalCommand):
    help = "Checks the database, Redis, the credentials and each read permission."
    needs_tables = False

    def handle(self, *args: Any, **options: Any) -> None:
        failed = 0
        with embedded_redis():
            for finding in diagnose():
                word = finding.verdict.value
                if finding.verdict is Verdict.FAILED:
                    failed, word = failed + 1, word.upper()
                self.stdout.write(f"{word:11}{finding.subject}: {finding.detail}")
                if finding.advice:
                    self.stdout.write(f"{'':11}{finding.advice}")
        if failed:
            raise CommandError(f"{count(failed, 'check')} failed.")
