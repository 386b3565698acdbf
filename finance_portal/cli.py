"""The `finance-portal` command, which is also `manage.py`."""

import os
import sys

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "finance_portal.settings")
    if sys.argv[1:2] == ["demo"]:
        # Before the settings load, so that they never see real credentials or databases.
        os.environ["PORTAL_DEMO"] = "1"
    try:
        from django.conf import settings

        settings.INSTALLED_APPS  # noqa: B018  Django would hide a bad setting behind "Unknown command".
        execute_from_command_line(["finance-portal", *sys.argv[1:]])
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    except KeyboardInterrupt:
        sys.exit("Interrupted.")
