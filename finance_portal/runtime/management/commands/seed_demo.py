from typing import Any

from django.conf import settings
from django.core.management import CommandError

from finance_portal.core.commands import PortalCommand
from finance_portal.runtime import sample


class Command(PortalCommand):
    help = "A step of `demo`: loads its sample data."

    def handle(self, *args: Any, **options: Any) -> None:
        if not settings.PORTAL_DEMO:
            raise CommandError("Sample data is only for the demo. Run: finance-portal demo")
        sample.load()
        sample.provide_token()
