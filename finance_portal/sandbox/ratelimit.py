"""A sliding window of calls for each application."""

import math
import threading
import time
from collections import defaultdict, deque
from dataclasses import dataclass

# What the headers report while the limit is off.
_UNLIMITED = 1_000_000


@dataclass(frozen=True, slots=True)
class Allowance:
    granted: bool
    limit: int
    remaining: int
    reset: int  # Unix seconds at which the next call leaves the window.

    @classmethod
    def untouched(cls, limit: int | None) -> "Allowance":
        limit = _UNLIMITED if limit is None else limit
        return cls(True, limit, limit, math.ceil(time.time()))

    def headers(self) -> dict[str, str]:
        return {
            "x-ratelimit-limit": str(self.limit),
            "x-ratelimit-remaining": str(self.remaining),
            "x-ratelimit-reset": str(self.reset),
        }


class RateLimiter:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._calls: defaultdict[str, deque[float]] = defaultdict(deque)

    def admit(self, client_id: str, limit: int | None, window: float) -> Allowance:
        """Count a call if there is room for it. A refused call does not count."""
        if limit is None:
            return Allowance.untouched(None)
        with self._lock:
            now, calls = time.time(), self._calls[client_id]
            while calls and not now - window < calls[0] <= now:  # Clocks also go back in tests.
                calls.popleft()
            granted = len(calls) < limit
            if granted:
                calls.append(now)
            reset = math.ceil((calls[0] if calls else now) + window)
            return Allowance(granted, limit, max(0, limit - len(calls)), reset)
