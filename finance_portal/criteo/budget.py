"""One application's calls per minute, shared by every process through Redis."""

import time
from collections.abc import Callable
from contextlib import suppress
from enum import Enum, auto
from typing import TypeVar, cast

from limits.storage import MemoryStorage, RedisStorage
from redis import Redis, RedisError

from .errors import RateLimited

T = TypeVar("T")
Windows = MemoryStorage | RedisStorage

BACKGROUND_SHARE = 0.8
# Criteo counts a call when it arrives, later than we do; the extra second covers the gap.
WINDOW_SECONDS = 61
# Of the background share: this much may go at once, so that a small job is not slowed.
BURST_SHARE = 0.5


class Share(Enum):
    PEOPLE = auto()
    BACKGROUND = auto()
    # Counts as background work but need not wait for it: a write follows its look at once.
    OVERDRAWN = auto()
    # The same for a read that a person waits for, but it leaves half of people's share alone.
    ASKED = auto()


_CEILINGS = {Share.BACKGROUND: BACKGROUND_SHARE, Share.ASKED: 0.9, Share.OVERDRAWN: 1}


class Budget:
    """Without Redis, each process counts its own calls and relies on Criteo's 429."""

    def __init__(
        self, *, redis: Redis, name: str, calls_per_minute: int, window: int = WINDOW_SECONDS
    ) -> None:
        self._redis = redis
        self._name = name
        self._configured = calls_per_minute
        self._window = window
        self._shared = RedisStorage("redis://", connection_pool=redis.connection_pool)
        self._local = MemoryStorage()

    @property
    def limit(self) -> int:
        """The limit that Criteo last announced, or else the one assumed, or else as configured."""
        return int(self._recall("limit", "assumed") or self._configured)

    def used(self) -> int:
        return self._windows(lambda w: w.get_moving_window(self._name, self.limit, self._window))[1]

    def spacing(self) -> float:
        """Seconds to leave between background calls, so that the window never shuts for long."""
        key, most = self._background(Share.BACKGROUND, self.limit)
        oldest, count = self._windows(lambda w: w.get_moving_window(key, most, self._window))
        if count < most * BURST_SHARE:
            return 0
        even = self._window / most
        # After a burst, what is left has to last until the burst leaves the window.
        lasting = (oldest + self._window - time.time()) / (most - count) if count < most else 0
        return max(even, lasting)

    def spend(
        self, share: Share, *, patience: float, tick: Callable[[], None] = lambda: None
    ) -> None:
        """Take one call, waiting up to `patience` seconds for it."""
        deadline = time.monotonic() + patience
        while True:
            tick()
            if (free_at := self._try(share)) is None:
                return
            wait = max(free_at - time.time(), 0.02)
            if time.monotonic() + wait > deadline:
                raise RateLimited("Waiting for a free call to Criteo.", retry_at=free_at)
            time.sleep(min(wait, 1))

    def pause(self, *, until: float) -> None:
        """Hold every process back after a 429."""
        self._remember("paused", until, seconds=until - time.time())

    def follow(self, limit: int) -> None:
        self._remember("limit", limit, seconds=86400)

    def assume(self, limit: int) -> None:
        self._remember("assumed", limit, seconds=86400)

    def forget(self) -> None:
        """Drop what Criteo announced, for when the application's allowance has changed."""
        with suppress(RedisError):
            self._redis.delete(f"{self._name}:limit", f"{self._name}:paused")

    def _try(self, share: Share) -> float | None:
        """Take a call and return None, or return when one will be free."""
        if (paused_until := self._recall("paused")) > time.time():
            return paused_until
        limit = self.limit
        shares = [(self._name, limit)]
        if share is not Share.PEOPLE:
            shares.insert(0, self._background(share, limit))
        return self._windows(lambda windows: self._take(windows, shares))

    def _background(self, share: Share, limit: int) -> tuple[str, int]:
        return f"{self._name}:background", max(int(limit * _CEILINGS[share]), 1)

    def _take(self, windows: Windows, shares: list[tuple[str, int]]) -> float | None:
        # Look at every share first, so that a full one does not waste a call of the other.
        for key, limit in shares:
            oldest, count = windows.get_moving_window(key, limit, self._window)
            if count >= limit:
                return oldest + self._window
        taken = all(windows.acquire_entry(key, limit, self._window) for key, limit in shares)
        return None if taken else time.time()

    def _windows(self, use: Callable[[Windows], T]) -> T:
        try:
            return use(self._shared)
        except RedisError:
            return use(self._local)

    def _remember(self, key: str, value: float, *, seconds: float) -> None:
        try:
            self._redis.set(f"{self._name}:{key}", value, px=max(int(seconds * 1000), 1))
        except RedisError:
            return

    def _recall(self, *keys: str) -> float:
        """The first of these that is remembered, or zero."""
        try:
            values = cast(list[bytes | None], self._redis.mget([f"{self._name}:{k}" for k in keys]))
        except RedisError:
            return 0
        return float(next(filter(None, values), 0))
