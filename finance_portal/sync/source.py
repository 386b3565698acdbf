"""All that a refresh needs of the connection to Criteo. `connection.feeds` passes it in."""

from collections.abc import Callable
from dataclasses import dataclass

from finance_portal.criteo.budget import Budget
from finance_portal.criteo.client import Criteo


@dataclass(frozen=True)
class Source:
    is_configured: Callable[[], bool]
    # These two raise, with the reason, while it is not.
    budget: Callable[[], Budget]
    # Takes what to do while the client waits for the budget.
    connect: Callable[[Callable[[], None]], Criteo]


_source: Source


def read_from(given: Source) -> None:
    global _source
    _source = given


def source() -> Source:
    return _source
