"""Works through due jobs, several at a time, until none is left or time is up."""

import contextvars
import logging
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait

from django.conf import settings
from django.db import connection

from finance_portal.core.background import stopping
from finance_portal.criteo import errors
from finance_portal.criteo.budget import Share

from . import queue
from .models import Priority, Run
from .pacing import Pacer
from .registry import Result, feeds
from .source import source

logger = logging.getLogger(__name__)

# After this many failures in a row that are not about one account, stop calling.
OUTAGE_AFTER = 6
_OUTAGE = (errors.NotRun, errors.NoReply, errors.VersionRetired)
# The longest that a free lane goes without looking for a job that someone has asked for.
LOOK_EVERY_SECONDS = 0.4
# A job that cannot get its first call in this time frees its lane and account for such a one.
GIVE_WAY_AFTER_SECONDS = 0.5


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
        self._pacer = Pacer()
        self._choosing = threading.Lock()
        self._busy: set[int] = set()
        self._job_ended = threading.Event()

    def work(self, tick: Callable[[], None] = lambda: None) -> None:
        """`tick` is called about once a second, for progress."""
        queue.release_abandoned()
        lanes = settings.PORTAL_REFRESH_LANES
        with ThreadPoolExecutor(lanes) as pool:
            running = [
                pool.submit(contextvars.copy_context().run, self._lane) for _ in range(lanes)
            ]
            try:
                while wait(running, timeout=1).not_done:
                    tick()
            finally:
                self._halted.set()
        for lane in running:
            lane.result()

    def _lane(self) -> None:
        try:
            while turn := self._next():
                try:
                    self._do(turn)
                finally:
                    self._busy.discard(id(turn))
                    self._job_ended.set()
        finally:
            connection.close()

    def _next(self) -> queue.Turn | None:
        """One lane at a time chooses, as late as it can: a more pressing job may yet come."""
        with self._choosing:
            while not self._should_stop():
                if (pause := self._pause()) and not queue.someone_waits():
                    time.sleep(min(pause, LOOK_EVERY_SECONDS))
                    if pause > LOOK_EVERY_SECONDS:
                        continue
                self._job_ended.clear()
                idle, job = not self._busy, queue.first(self._only)
                if job is None and idle:
                    self._halted.set()
                elif job is None:
                    # A job in another lane may free its account or add jobs.
                    self._job_ended.wait(LOOK_EVERY_SECONDS)
                elif job.priority != Priority.ASKED and (pause := self._pause()):
                    self._job_ended.wait(min(pause, LOOK_EVERY_SECONDS))
                elif turn := queue.claim(job):
                    self._busy.add(id(turn))
                    if turn.priority is not Priority.ASKED:
                        self._pacer.note_start()
                    return turn
            return None

    def _pause(self) -> float:
        return 0 if self._in_outage() else self._pacer.wait()

    def _in_outage(self) -> bool:
        return len(self._outage) >= OUTAGE_AFTER

    def _should_stop(self) -> bool:
        # A run that someone waits for goes on through an outage, marking each job with its cause.
        gave_up = self._in_outage() and not queue.due().exclude(runs=None).exists()
        return (
            gave_up
            or self._halted.is_set()
            or stopping.is_set()
            or time.monotonic() > self._deadline
        )

    def _do(self, turn: queue.Turn) -> None:
        calls, trace_id, began = 0, "", time.monotonic()

        def while_waiting() -> None:
            self._carry_on(turn)
            if not criteo.transport.calls and time.monotonic() - began > GIVE_WAY_AFTER_SECONDS:
                self._give_way(turn)

        try:
            if self._in_outage():
                raise errors.CriteoError(self._outage[-1])
            criteo = source().connect(while_waiting)
            if turn.priority is Priority.ASKED:
                criteo.transport.read_share = Share.ASKED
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

    def _give_way(self, turn: queue.Turn) -> None:
        if turn.priority is not Priority.ASKED and queue.someone_waits():
            # Long enough for another process to take the account, if the job is not for us.
            self._pacer.hold(2 * LOOK_EVERY_SECONDS)
            raise _Stopped


class _Stopped(Exception):
    pass
