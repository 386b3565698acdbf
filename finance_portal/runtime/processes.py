"""The processes that make up the portal on one machine."""

import fcntl
import os
import socket
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from typing import NoReturn

from django.conf import settings

from finance_portal.core.errors import PortalError
from finance_portal.core.redis import redis_answers

from .embedded import redis_command
from .supervisor import Child, Supervisor, stop_seconds

PYTHON = [sys.executable, "-m"]
CELERY = [*PYTHON, "celery", "--quiet", "--app", "finance_portal.celery"]
WORKER = [*CELERY, "worker", "--without-gossip", "--without-mingle", "--without-heartbeat"]
SCHEDULER = [*CELERY, "beat"]
# Tells the settings that this process's output is a log, not a command's answer.
SERVING = {"PORTAL_SERVING": "on"}


def web_command(host: str, port: int, *, processes: int = 1) -> list[str]:
    options = {
        "interface": "wsgi",
        "host": host,
        "port": port,
        "workers": processes,
        "blocking-threads": 8,
        "workers-kill-timeout": stop_seconds(),
        "log-level": "error",
        "log-config": Path(__file__).with_name("granian-logs.json"),
    }
    flags = [part for name, value in options.items() for part in (f"--{name}", str(value))]
    return [*PYTHON, "granian", *flags, "--no-ws", "finance_portal.wsgi:application"]


def become(command: list[str]) -> NoReturn:
    """Replace this process, so that a service manager's signals reach the real one."""
    if settings.PORTAL_REDIS_SOCKET:
        raise PortalError("Set REDIS_URL, or run everything at once with: finance-portal serve")
    os.execve(command[0], command, {**os.environ, **SERVING})  # noqa: S606


def start_redis(supervisor: Supervisor) -> None:
    if path := settings.PORTAL_REDIS_SOCKET:
        server = Child(
            "embedded Redis",
            redis_command(path),
            supports_others=True,
            is_needed=lambda: not redis_answers(),
        )
        supervisor.start(server, ready=redis_answers)


def start_portal(supervisor: Supervisor, host: str, port: int) -> str:
    """Start the worker, beat and web server, and return the address once it answers."""
    local_host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)  # noqa: S104
    address = (
        f"http://[{local_host}]:{port}" if ":" in local_host else f"http://{local_host}:{port}"
    )
    environment = SERVING | ({} if settings.PORTAL_URL_IS_SET else {"PORTAL_URL": address})
    supervisor.start(Child("worker", WORKER, environment))
    supervisor.start(Child("scheduler", SCHEDULER, environment))
    web = Child("web server", web_command(host, port), environment)
    supervisor.start(web, ready=lambda: _answers(local_host, port))
    return address


def _answers(host: str, port: int) -> bool:
    with suppress(OSError, HTTPException), closing(HTTPConnection(host, port, timeout=5)) as web:
        web.request("GET", "/healthz")
        return web.getresponse().status == 200
    return False


def is_listening(host: str, port: int) -> bool:
    try:
        socket.create_connection((host, port), timeout=1).close()
    except OSError:
        return False
    return True


def check_port(host: str, port: int) -> int:
    """Returns the port, or for 0 a free one."""
    if not 0 <= port <= 65535:
        raise PortalError(f"{port} is not a port. Choose one from 1 to 65535.")
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        with socket.create_server((host, port), family=family) as probe:
            return int(probe.getsockname()[1])
    except OSError as error:
        reason = "is already in use" if is_listening(host, port) else f"cannot be used on {host}"
        raise PortalError(f"Port {port} {reason}. Choose another with --port.") from error


@contextmanager
def sole_user_of_data_folder() -> Iterator[None]:
    settings.PORTAL_DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)
    with (settings.PORTAL_DATA_DIR / "serve.lock").open("w") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError as error:
            folder = settings.PORTAL_DATA_DIR
            raise PortalError(
                f"The portal is already running on the data in {folder}. Stop it first."
            ) from error
        yield
