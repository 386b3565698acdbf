"""Starting background work. It is always in the database too, so a lost task only delays it."""

import logging
import threading
from collections.abc import Callable
from typing import Any

from celery.signals import worker_shutting_down
from django.db import transaction

from finance_portal.celery import app

from .origin import coming_from
from .redis import redis_answers

logger = logging.getLogger(__name__)

# Set on SIGTERM. Long tasks finish the call in flight and start no other.
stopping = threading.Event()
worker_shutting_down.connect(lambda **_: stopping.set(), weak=False)


def every(seconds: float, *, name: str, at_once: int = 1) -> Callable[[Callable[[], None]], Any]:
    """Make a function a task that beat starts at this interval.

    A worker runs it at most `at_once` times at once, so that no task takes all its threads.
    """
    room = threading.Semaphore(at_once)

    def register(function: Callable[[], None]) -> Any:
        @app.task(name=name, at_once=at_once)
        def task() -> None:
            if room.acquire(blocking=False):
                try:
                    with coming_from("background"):
                        function()
                finally:
                    room.release()

        # Expiry keeps a backlog from building up while no worker runs.
        app.add_periodic_task(seconds, app.signature(name), name=name, expires=seconds * 3)
        return task

    return register


def start_soon(name: str) -> None:
    """Start a periodic task once the transaction commits, without waiting for its turn."""

    def publish() -> None:
        if redis_answers():
            app.send_task(name, expires=60)
        else:
            logger.warning("Redis does not answer, so %s waits for its next turn.", name)

    transaction.on_commit(publish, robust=True)
