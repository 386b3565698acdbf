"""Feeds: the kinds of list that the portal reads. Apps register theirs in `feeds`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import timedelta
from enum import Enum, auto

from finance_portal.criteo.client import Criteo

from .models import Job, Priority


class Scope(Enum):
    PORTAL = auto()
    ACCOUNT = auto()
    SUPPLY_ACCOUNT = auto()
    # One job for a record, made by `jobs.ask` when another feed or a page needs it.
    RECORD = auto()


@dataclass(frozen=True)
class Result:
    changes: int = 0
    problems: Sequence[str] = ()
    again_in: timedelta | None = None
    priority: Priority = Priority.ROUTINE


Refresh = Callable[[Criteo, Job], Result]


@dataclass(frozen=True)
class Feed:
    label: str
    scope: Scope
    order: int
    refresh: Refresh


feeds: dict[str, Feed] = {}


def feed(name: str, label: str, scope: Scope, *, order: int) -> Callable[[Refresh], Refresh]:
    """Of jobs that fall due together, those of a lower `order` run first."""

    def register(refresh: Refresh) -> Refresh:
        feeds[name] = Feed(label, scope, order, refresh)
        return refresh

    return register
