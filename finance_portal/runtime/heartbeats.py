"""Signs of life from the scheduler and the workers. They are kept in Redis; a page only reads."""

import time
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from typing import cast

from django.conf import settings
from redis import RedisError

from finance_portal.core.redis import redis

EVERY_SECONDS = 5
SILENT_AFTER_SECONDS = 60


class Process(StrEnum):
    # In this order, because a worker that is given no tasks is silent too.
    SCHEDULER = "scheduler"
    WORKER = "worker"

    @property
    def key(self) -> str:
        return f"heartbeat:{self}"


@dataclass
class _Listener:
    since: float | None = None
    # A Redis that hangs must not slow down every page.
    gave_up_on: tuple[str, float] = ("", 0)


_listener = _Listener()


def start_listening() -> None:
    """A process that was never heard counts as silent from now."""
    _listener.since = time.time()


def beat(process: Process) -> None:
    with suppress(RedisError):
        redis().set(process.key, time.time())


def silences() -> dict[Process, float] | None:
    """Seconds since each process was heard, or None while Redis does not answer."""
    now = time.time()
    address, at = _listener.gave_up_on
    if address == settings.REDIS_URL and 0 <= now - at < EVERY_SECONDS:
        return None
    try:
        heard = cast(list[bytes | None], redis().mget([process.key for process in Process]))
    except RedisError:
        _listener.gave_up_on = settings.REDIS_URL, time.time()
        return None
    return {
        process: max(now - float(last or _listener.since or now), 0)
        for process, last in zip(Process, heard, strict=True)
    }
