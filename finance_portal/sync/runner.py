"""Works through due jobs, several at a time, until none is left or time is up."""

import contextvars
import logging
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait

from django.conf import settings
from django.db import connection

from finance_portal.connection.clients import Caller, connect
from finance_portal.core.background import stopping
from finance_portal.criteo import errors

from . import queue
from .models import Run
from .registry import Result, feeds

logger = logging.getLogger(__name__)

# After this many failures in a row that are not about one account, stop calling.
OUTAGE_AFTER = 6
_OUTAGE = (errors.NotRun, errors.NoReply, errors.VersionRetired)


class Runner:
    """With `only`, does that run's jobs; else any, recording the unasked ones on `log`."""

    def __init__(
        self, *, only: Run | None = None, log: Run | None = None, seconds: float = float("inf")
    ) -> None:
        self._only = only
        self._log = log
        self._deadline = time.monotonic() + seconds
        self._halted = threading.Event()
        self._outage: list[str] = []

    def work(self, tick: Callable[[], None] = lambda: None) -> None:
        """`tick` is called about once a second, for progress."""
        queue.release_abandoned()
        lanes = settings.PORTAL_REFRESH_LANES
        busy = [False] * lanes
        with ThreadPoolExecutor(lanes) as pool:
            running = [
                pool.submit(contextvars.copy_context().run, self._lane, busy, index)
                for index in range(lanes)
            ]
            try:
                while wait(running, timeout=1).not_done:
                    tick()
            finally:
                self._halted.set()
        for lane in running:
            lane.result()

    def _lane(self, busy: list[bool], index: int) -> None:
        try:
            while not self._should_stop():
                if turn := queue.take(self._only):
                    busy[index] = True
                    self._do(turn)
                    busy[index] = False
                elif any(busy):
                    # A job in another lane may free its account or add jobs.
                    time.sleep(0.05)
                else:
                    return
        finally:
            busy[index] = False
            connection.close()

    def _should_stop(self) -> bool:
        # A run that someone waits for goes on through an outage, marking each job with its cause.
        gave_up = len(self._outage) >= OUTAGE_AFTER and not queue.due().exclude(runs=None).exists()
        return (
            gave_up
            or self._halted.is_set()
            or stopping.is_set()
            or time.monotonic() > self._deadline
        )

    def _do(self, turn: queue.Turn) -> None:
        calls, trace_id = 0, ""
        try:
            if len(self._outage) >= OUTAGE_AFTER:
                raise errors.CriteoError(self._outage[-1])
            criteo = connect(Caller.BACKGROUND, while_waiting=lambda: self._carry_on(turn))
            try:
                result = feeds[turn.job.feed].refresh(criteo, turn.job)
            finally:
                calls = criteo.transport.calls
            self._outage.clear()
        except _Stopped:
            queue.give_back(turn)
            return
        except errors.CriteoError as error:
            result, trace_id = Result(problems=[str(error)]), error.trace_id
            if isinstance(error, _OUTAGE):
                self._outage.append(str(error))
        except Exception:
            logger.exception("Refreshing %s failed.", turn.job)
            result = Result(problems=["The portal could not store it. The cause is in its log."])
        queue.finish(turn, result, calls=calls, trace_id=trace_id, log=self._log)

    def _carry_on(self, turn: queue.Turn) -> None:
        if self._halted.is_set() or stopping.is_set():
            raise _Stopped
        queue.keep(turn)


class _Stopped(Exception):
    pass
