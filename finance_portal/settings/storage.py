"""The database, Redis, the task queue, mail and fonts."""

import ssl
from typing import Any

from .environment import (
    DATA_DIR,
    PRODUCTION,
    data_file,
    embedded_redis_socket,
    env,
    flag,
    key,
    text,
    url,
)

PORTAL_DATA_DIR = DATA_DIR
# Their own keys, so that Django's secret key can change without losing the chain or a secret.
PORTAL_AUDIT_KEY = key("PORTAL_AUDIT_KEY")
PORTAL_ENCRYPTION_KEY = key("PORTAL_ENCRYPTION_KEY")


def _database() -> dict[str, Any]:
    database: dict[str, Any]
    if address := url("DATABASE_URL", "", "postgres", "postgresql", "sqlite"):
        database = env.db_url_config(address)
    else:
        database = {"ENGINE": "django.db.backends.sqlite3", "NAME": data_file("portal.sqlite3")}
    options: dict[str, Any] = {"connect_timeout": 5}
    if database["ENGINE"].endswith("sqlite3"):
        options = {
            "transaction_mode": "IMMEDIATE",
            "timeout": 60,
            # FULL: a change marked as sent must still be so after a power cut.
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        }
    database["OPTIONS"] = options | database.get("OPTIONS", {})
    return {"CONN_MAX_AGE": 300, "CONN_HEALTH_CHECKS": True} | database


DATABASES = {"default": _database()}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
# In the database, so that sign-in rate limits hold, and sign-in works, while Redis is down.
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "portal_cache",
        "OPTIONS": {"MAX_ENTRIES": 100_000},
    }
}

PORTAL_REDIS_SOCKET = None if text("REDIS_URL") else embedded_redis_socket()
REDIS_URL = url("REDIS_URL", f"unix://{PORTAL_REDIS_SOCKET}", "redis", "rediss", "unix")

CELERY_BROKER_URL = REDIS_URL.replace("unix://", "redis+socket://")
if REDIS_URL.startswith("rediss://"):
    # Left to itself, Celery would not check the server's certificate.
    CELERY_BROKER_USE_SSL = {"ssl_cert_reqs": ssl.CERT_REQUIRED}
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_TRANSPORT_OPTIONS = {"socket_connect_timeout": 1, "socket_timeout": 5}
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_PUBLISH_RETRY = False
# More than all tasks can take at once, so that no slow one keeps a change from being sent.
CELERY_WORKER_CONCURRENCY = 40
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_WORKER_POOL = "threads"
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
# Every schedule is a short interval and every task asks the database what is due,
# so beat keeps no file.
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"

PORTAL_SENDS_MAIL = bool(text("EMAIL_URL"))
if PORTAL_SENDS_MAIL:
    _schemes = ("smtp", "smtp+tls", "smtp+ssl", "smtps", "consolemail", "filemail")
    _mail = env.email_url_config(url("EMAIL_URL", "", *_schemes))
    # Where the address lacks a part, Django's own default applies.
    globals().update({name: value for name, value in _mail.items() if value is not None})
    if _mail["EMAIL_PORT"] is None and _mail.get("EMAIL_USE_SSL"):
        EMAIL_PORT = 465
elif PRODUCTION:
    # Printed in full, a link that resets a password would end up in the logs.
    EMAIL_BACKEND = "finance_portal.runtime.unsent_mail.Backend"
else:
    EMAIL_BACKEND = "finance_portal.runtime.printed_mail.Backend"
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = text("PORTAL_FROM_EMAIL", "Finance portal <portal@localhost>")

# For names in a PDF that the portal's own font cannot show.
PORTAL_FONT_DIR = text("PORTAL_FONT_DIR")
PORTAL_SYSTEM_FONTS = flag("PORTAL_SYSTEM_FONTS", default=True)
