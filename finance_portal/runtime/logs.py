"""One line for each record, as JSON or as text, without secrets."""

import json
import logging
import os
import re
from datetime import UTC, datetime

from django.conf import settings

from finance_portal.core import origin

HIDDEN = "[hidden]"
SECRET_SETTINGS = (
    "CRITEO_ACCOUNTS_CLIENT_SECRET",
    "CRITEO_CLIENT_SECRET",
    "EMAIL_HOST_PASSWORD",
    "PORTAL_AUDIT_KEY",
    "PORTAL_ENCRYPTION_KEY",
    "PORTAL_METRICS_TOKEN",
    "SECRET_KEY",
)
# Hiding a shorter one would riddle the log, and so give it away.
SHORTEST_SECRET = 8
_SECRET_BY_POSITION = re.compile(
    r"""
    (?<=Bearer\ )[^\s'"]+
    | (?:(?<=token=)|(?<=secret=)|(?<=password=)|(?<=[?&]code=))[^\s&'"]+
    | (?<=://)[^\s/]{1,300}(?=@)    # A user and password in an address.
    | (?<=/key/)[^\s/]+             # A link that sets a password.
    """,
    re.VERBOSE,
)


class Formatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "request_id": origin.current().request_id,
        }
        try:
            line["message"] = without_secrets(record.getMessage())
            if record.exc_info:
                line["exception"] = without_secrets(self.formatException(record.exc_info))
        except Exception as error:
            # Left to `logging`, the failure would be printed with the message, unmasked.
            where = f"{record.pathname}:{record.lineno}"
            line["message"] = f"A message from {where} is withheld: {type(error).__name__}."
        if settings.PORTAL_LOG_FORMAT == "json":
            return json.dumps(line)
        exception = line.pop("exception", "")
        return f"{' '.join(filter(None, line.values()))}\n{exception}".rstrip()


def without_secrets(text: str) -> str:
    known = [getattr(settings, name) for name in SECRET_SETTINGS]
    known += [settings.DATABASES["default"].get("PASSWORD"), os.environ.get("PGPASSWORD")]
    for provider in settings.SOCIALACCOUNT_PROVIDERS.values():
        known += [application["secret"] for application in provider["APPS"]]
    # The longest first, or hiding one secret could leave the rest of another that contains it.
    for secret in sorted(map(str, filter(None, known)), key=len, reverse=True):
        if len(secret) >= SHORTEST_SECRET:
            text = text.replace(secret, HIDDEN)
    return _SECRET_BY_POSITION.sub(HIDDEN, text)
