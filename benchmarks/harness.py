"""A throwaway portal for a benchmark, on loopback and away from any real data."""

import os
import shutil
import signal
import subprocess
import tempfile
import uuid
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, chdir, contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

import django
import psycopg
from redis import Redis

from finance_portal import sandbox

ROOT = Path(__file__).resolve().parent.parent


@contextmanager
def portal(
    *,
    criteo_url: str = "http://127.0.0.1:9",
    postgres: str = "",
    redis: str = "",
    **settings: object,
) -> Iterator[Path]:
    """Set Django up on a new, migrated database, and yield the data folder.

    `postgres` is the URL of a server on which a database is made and dropped. `redis` is the URL
    of an empty database. Without them the embedded defaults serve. Import the portal's models
    only inside.
    """
    folder = Path(tempfile.mkdtemp(prefix="portal-benchmark-"))
    with ExitStack() as stack:
        stack.callback(shutil.rmtree, folder, ignore_errors=True)
        stack.enter_context(chdir(folder))
        for name in [
            name for name in os.environ if name.startswith(("CRITEO_", "PORTAL_", "EMAIL_"))
        ]:
            del os.environ[name]
        os.environ |= {name: str(value) for name, value in settings.items()} | {
            "CRITEO_BASE_URL": criteo_url,
            "CRITEO_CLIENT_ID": sandbox.CLIENT_ID,
            "CRITEO_CLIENT_SECRET": sandbox.CLIENT_SECRET,
            "DATABASE_URL": postgres and stack.enter_context(_database(postgres)),
            "DJANGO_SETTINGS_MODULE": "finance_portal.settings",
            "PORTAL_DATA_DIR": str(folder),
            "PYTHONPATH": str(ROOT),
            "REDIS_URL": redis and stack.enter_context(_empty_redis(redis)),
        }
        django.setup()
        from django.core.management import call_command

        from finance_portal.runtime.embedded import embedded_redis

        call_command("migrate", verbosity=0)
        stack.enter_context(embedded_redis())
        yield folder


@contextmanager
def _database(server: str) -> Iterator[str]:
    name = f"portal_benchmark_{uuid.uuid4().hex[:8]}"
    with psycopg.connect(server, autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name}")
        try:
            yield urlsplit(server)._replace(path=f"/{name}").geturl()
        finally:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def _empty_redis(url: str) -> Iterator[str]:
    server = Redis.from_url(url)
    if server.dbsize():
        raise SystemExit(
            f"{url} holds keys. Give an empty Redis database; it is emptied afterwards."
        )
    try:
        yield url
    finally:
        server.flushdb()


class Process:
    """One of the portal's processes, with its output appended to `log`."""

    def __init__(self, command: Sequence[str], log: Path) -> None:
        self._command, self._log = command, log
        self.start()

    def start(self) -> None:
        with self._log.open("ab") as output:
            self._process = subprocess.Popen(
                self._command, stdout=output, stderr=output, start_new_session=True
            )

    def kill(self) -> None:
        with suppress(ProcessLookupError):
            os.killpg(self._process.pid, signal.SIGKILL)
        self._process.wait()
