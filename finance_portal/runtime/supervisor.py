"""Keeps a few child processes running, and stops them all when it is stopped."""

import logging
import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from types import FrameType
from typing import Self

from django.conf import settings

from finance_portal.core.errors import PortalError

logger = logging.getLogger(__name__)

START_SECONDS = 90
RESTART_SECONDS = 2


def stop_seconds() -> int:
    """How long a process gets to finish: a look at the target, then the write."""
    return int(2 * settings.CRITEO_TIMEOUT_SECONDS) + 5


class Stopped(BaseException):
    """Ctrl-C or SIGTERM."""


@dataclass
class Child:
    name: str
    command: Sequence[str]
    environment: Mapping[str, str] = field(default_factory=dict)
    # Stopped last, because the others need it to finish their work.
    supports_others: bool = False
    # Another process may be doing this one's job for now.
    is_needed: Callable[[], bool] = lambda: True
    quiet: bool = False
    process: subprocess.Popen[bytes] | None = None

    @property
    def running(self) -> bool:
        return self.process is not None and self.process.poll() is None

    def start(self) -> None:
        # In a session of its own, so that Ctrl-C reaches only us and we can stop them in order.
        self.process = subprocess.Popen(
            [sys.executable, "-m", "finance_portal.runtime.tether", *self.command],
            env={**os.environ, "PYTHONUNBUFFERED": "1", **self.environment},
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL if self.quiet else None,
            start_new_session=True,
        )

    def ask_to_stop(self) -> None:
        if self.process and self.process.stdin:
            self.process.stdin.close()

    def await_end(self, deadline: float) -> None:
        if self.process:
            with suppress(subprocess.TimeoutExpired):
                self.process.wait(max(deadline - time.monotonic(), 0))
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()


class Supervisor:
    def __init__(self) -> None:
        self._children: list[Child] = []

    def __enter__(self) -> Self:
        self._on_signal(_raise_stopped)
        return self

    def __exit__(self, kind: type[BaseException] | None, *rest: object) -> bool:
        self._on_signal(signal.SIG_IGN)
        for last in (False, True):
            group = [child for child in self._children if child.supports_others == last]
            deadline = time.monotonic() + stop_seconds()
            for child in group:
                child.ask_to_stop()
            for child in group:
                child.await_end(deadline)
        return kind is Stopped

    def start(self, child: Child, ready: Callable[[], bool] = lambda: True) -> None:
        self._children.append(child)
        if child.is_needed():
            child.start()
        deadline = time.monotonic() + START_SECONDS
        while not ready():
            if not child.running or time.monotonic() > deadline:
                raise PortalError(f"The {child.name} did not start. Its own message is above.")
            time.sleep(0.05)

    def watch(self) -> None:
        """Restart whatever ends, until we are stopped."""
        while True:
            time.sleep(RESTART_SECONDS)
            for child in self._children:
                if not child.running and child.is_needed():
                    logger.warning("The %s is not running. Starting it.", child.name)
                    child.ask_to_stop()
                    child.await_end(0)
                    child.start()

    @staticmethod
    def _on_signal(handler: Callable[[int, FrameType | None], None] | signal.Handlers) -> None:
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(number, handler)


def _raise_stopped(number: int, frame: FrameType | None) -> None:
    raise Stopped
