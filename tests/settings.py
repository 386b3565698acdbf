"""The portal's settings, cut off from the developer's own data and credentials.

TEST_DATABASE_URL and TEST_REDIS_URL choose PostgreSQL and Redis over the embedded defaults.
Each parallel test process has a Redis database of its own, from number 8 up.
"""

import atexit
import os
import shutil
import tempfile
from contextlib import chdir
from urllib.parse import urlsplit

_folder = tempfile.mkdtemp(prefix="portal-tests-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)

for _name in list(os.environ):
    if _name.startswith(("CRITEO_", "PORTAL_", "EMAIL_")) and _name != "CRITEO_OPENAPI_PATH":
        del os.environ[_name]
_redis_url = os.environ.get("TEST_REDIS_URL", "")
_worker = int(os.environ.get("PYTEST_XDIST_WORKER", "gw0").removeprefix("gw"))
os.environ |= {
    "PORTAL_DATA_DIR": _folder,
    "DATABASE_URL": os.environ.get("TEST_DATABASE_URL", ""),
    "REDIS_URL": _redis_url and urlsplit(_redis_url)._replace(path=f"/{_worker + 8}").geturl(),
    "CRITEO_BASE_URL": "http://127.0.0.1:9",
}

with chdir(_folder):  # Away from any .env.
    from finance_portal.settings import *  # noqa: F403
    from finance_portal.settings import DATABASES

_database = DATABASES["default"]
if _database["ENGINE"].endswith("sqlite3"):
    # A file, so that threads and child processes share it as they do in use.
    _database["TEST"] = {"NAME": f"{_folder}/tests.sqlite3"}
    _database["OPTIONS"]["init_command"] = "PRAGMA journal_mode=WAL; PRAGMA synchronous=OFF"
else:
    _database["TEST"] = {"NAME": f"portal_tests_{os.getpid()}"}
    _database["OPTIONS"]["options"] = "-c synchronous_commit=off"
_database["CONN_MAX_AGE"] = 0

CRITEO_CALLS_PER_MINUTE = 1_000_000
CRITEO_FIRST_BACKOFF_SECONDS = 0.001
PORTAL_IDLE_MINUTES = 10**6  # Tests move the clock by days.
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
