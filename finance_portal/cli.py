"""The `finance-portal` command, which is also `manage.py`."""

import io
import os
import sys
import tempfile

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line
from django.db import DatabaseError

from finance_portal.core.commands import database_failure
from finance_portal.usage import usage

SETTINGS = "finance_portal.settings"
HELP = ("help", "--help", "-h")


def main() -> None:
    command, *options = sys.argv[1:] or ["help"]
    if command in HELP and not options:
        sys.stdout.write(usage())
    elif command in (*HELP, "version", "--version") or {"--help", "-h"}.intersection(options):
        # Loading the settings makes a data folder with keys, and a question must leave nothing.
        with tempfile.TemporaryDirectory() as folder:
            os.environ["PORTAL_DATA_DIR"] = folder
            _run()
    else:
        _run()


def _run() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", SETTINGS)
    if sys.argv[1:2] == ["demo"]:
        # Before the settings load, so that they never see real credentials or databases.
        os.environ.update(PORTAL_DEMO="1", DJANGO_SETTINGS_MODULE=SETTINGS)
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A name that the terminal's encoding lacks must not stop a command half-way.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        _load_settings()
        execute_from_command_line(["finance-portal", *sys.argv[1:]])
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    except DatabaseError as error:
        # From Django's own commands, such as migrate and changepassword.
        if "--traceback" in sys.argv:
            raise
        sys.exit(database_failure(error))
    except EOFError:
        sys.exit("The input ended before the command had its answer.")
    except KeyboardInterrupt:
        sys.exit("Interrupted.")


def _load_settings() -> None:
    """Django would hide a bad setting behind "Unknown command"."""
    try:
        settings.INSTALLED_APPS  # noqa: B018
    except (OSError, ValueError) as error:
        raise ImproperlyConfigured(f"The settings cannot be read: {error}") from error
