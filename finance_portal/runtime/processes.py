"""The processes that make up the portal on one machine."""

import fcntl
import socket
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings

from finance_portal.core.errors import PortalError
from finance_portal.core.redis import redis_answers

from .embedded import redis_command
from .supervisor import Child, Supervisor

PYTHON = [sys.executable, "-m"]
CELERY = [*PYTHON, "celery", "--quiet", "--app", "finance_portal.celery"]


def web_command(host: str, port: int) -> list[str]:
    options = {"interface": "wsgi", "host": host, "port": port, "blocking-threads": 8}
    options |= {"log-level": "error", "workers-kill-timeout": 60}
    flags = [part for name, value in options.items() for part in (f"--{name}", str(value))]
    return [*PYTHON, "granian", *flags, "--no-ws", "finance_portal.wsgi:application"]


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
    links = {} if settings.PORTAL_URL_IS_SET else {"PORTAL_URL": address}
    quiet = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    supervisor.start(Child("worker", [*CELERY, "worker", *quiet], links))
    supervisor.start(Child("scheduler", [*CELERY, "beat"], links))
    web = Child("web server", web_command(host, port), links)
    supervisor.start(web, ready=lambda: is_listening(local_host, port))
    return address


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
            raise PortalError(f"The portal is already running on the data in {folder}.") from error
        yield
