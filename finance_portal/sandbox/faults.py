"""The plan of what will go wrong. `simulator` carries it out."""

import random
import threading
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from enum import StrEnum, auto
from typing import Generic, Literal, TypeVar

from .records import Operation

T = TypeVar("T")
Callback = Callable[[], object]
Moment = Literal["before", "after"]


class Fault(StrEnum):
    REPLY_LOST = auto()
    APPLIED_THEN_500 = auto()
    ERROR_500 = auto()
    TIMEOUT = auto()
    APPLIED_LATE = auto()
    RATE_LIMITED = auto()
    TOKEN_EXPIRED = auto()
    HTML = auto()
    CUT_JSON = auto()
    UNKNOWN_SHAPE = auto()
    ERRORS_IN_200 = auto()
    APPLIED_WITH_ERRORS = auto()
    EMPTY_DATA = auto()
    BAD_RECORD = auto()
    UNKNOWN_VALUES = auto()
    FORBIDDEN = auto()
    GONE = auto()
    RIVAL = auto()
    RIVAL_SAME_AMOUNT = auto()
    RIVAL_SAME_AMOUNT_APPLIED = auto()


@dataclass(slots=True)
class _Rule(Generic[T]):
    operation: Operation
    effect: T
    times: int | None
    after: int = 0
    target_id: str | None = None

    def matches(self, operation: Operation, targets: Collection[str]) -> bool:
        on_target = self.target_id is None or self.target_id in targets
        return self.operation == operation and on_target and self.times != 0

    def use(self) -> T:
        if self.times is not None:
            self.times -= 1
        return self.effect


@dataclass(frozen=True, slots=True)
class _Lottery:
    share: float
    dice: random.Random
    faults: list[Fault]
    operations: set[Operation]

    def draw(self, operation: Operation) -> Fault | None:
        if operation in self.operations and self.dice.random() < self.share:
            return self.dice.choice(self.faults)
        return None


class Faults:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._rules: list[_Rule[Fault]] = []
        self._hooks: dict[Moment, list[_Rule[Callback]]] = {"before": [], "after": []}
        self._lottery: _Lottery | None = None
        self._late: list[Callback] = []

    def add(
        self,
        operation: str,
        fault: Fault | str,
        *,
        times: int | None = 1,
        after: int = 0,
        target_id: str | None = None,
    ) -> None:
        """Spoil `times` matching calls (None: all), once `after` of them have passed."""
        with self._lock:
            self._rules.append(_Rule(Operation(operation), Fault(fault), times, after, target_id))

    def randomize(
        self,
        share: float,
        *,
        seed: int,
        faults: Iterable[Fault | str] | None = None,
        operations: Iterable[str] | None = None,
    ) -> None:
        """Spoil a share of the calls: by default with any fault, on any but token calls."""
        chosen = set(Fault) if faults is None else {Fault(fault) for fault in faults}
        if not chosen or not 0 <= share <= 1:
            raise ValueError("Give at least one fault, and a share from 0 to 1.")
        if operations is None:
            operations = set(Operation) - {Operation.TOKEN}
        spoiled = {Operation(operation) for operation in operations}
        with self._lock:
            self._lottery = _Lottery(share, random.Random(seed), sorted(chosen), spoiled)

    def hook(
        self, operation: str, callback: Callback, *, when: Moment = "before", times: int | None = 1
    ) -> None:
        """Run `callback()` before a call takes effect, or between its effect and its reply."""
        with self._lock:
            self._hooks[when].append(_Rule(Operation(operation), callback, times))

    def clear(self) -> None:
        """Forget every fault and hook. Late writes are already under way, so they stay."""
        with self._lock:
            self._rules.clear()
            self._hooks = {"before": [], "after": []}
            self._lottery = None

    def release_late(self) -> None:
        """Let every write that `APPLIED_LATE` holds back take effect, oldest first."""
        for write in list(self._late):
            self._release(write)

    def discard_late(self) -> None:
        with self._lock:
            self._late.clear()

    def draw(self, operation: Operation, targets: Collection[str]) -> Fault | None:
        """The fault for this call, if any. The earliest rule that is due wins."""
        with self._lock:
            self._rules = [rule for rule in self._rules if rule.times != 0]
            matching = [rule for rule in self._rules if rule.matches(operation, targets)]
            due = next((rule for rule in matching if rule.after == 0), None)
            for rule in matching:
                rule.after = max(0, rule.after - 1)
            if due:
                return due.use()
            return self._lottery.draw(operation) if self._lottery else None

    def run_hooks(self, operation: Operation, when: Moment) -> None:
        with self._lock:
            callbacks = [hook.use() for hook in self._hooks[when] if hook.matches(operation, ())]
        for callback in callbacks:
            callback()

    def hold_back(self, write: Callback, seconds: float | None) -> None:
        with self._lock:
            self._late.append(write)
        if seconds is not None:
            timer = threading.Timer(seconds, self._release, [write])
            timer.daemon = True
            timer.start()

    def _release(self, write: Callback) -> None:
        # The timer and `release_late` may both get here, and only one may write.
        with self._lock:
            if write not in self._late:
                return
            self._late.remove(write)
        write()
