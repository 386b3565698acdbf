"""Kinds of file that may be too large to make in a request. Apps register theirs in `exports`.

    @maker("statements")
    def statements(job: Job) -> Made:
        access.require(job.user, Role.APPROVER)
        with ZipFile(job.file, "w") as archive:
            for account in job.counting(accounts, total=len(accounts)):
                archive.writestr(...)
        return Made("statements.zip", record=lambda: log.record(...))

A maker checks the user's rights itself, and refuses with a `PortalError`. After a crash it is run
again from the start, so it leaves whatever must happen once to `record`.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import IO, Any, NamedTuple, TypeVar

from finance_portal.users.models import User

T = TypeVar("T")
# Whatever JSON can hold.
Params = Mapping[str, Any]


class Interrupted(BaseException):
    """The file is not to be finished here. Like an interrupt, it passes a maker's handlers."""


@dataclass
class Job:
    user: User
    params: Params
    file: IO[bytes]
    done: int = 0
    total: int = 0
    interrupted: bool = False

    def counting(self, items: Iterable[T], *, total: int) -> Iterator[T]:
        """The items, shown as progress. `total` may be an estimate."""
        self.done, self.total = 0, total
        for item in items:
            if self.interrupted:
                raise Interrupted
            yield item
            self.done += 1


class Made(NamedTuple):
    """`record` runs in the transaction that gives the user the file, and may still refuse."""

    name: str
    record: Callable[[], object] = lambda: None


class Maker(NamedTuple):
    name: str
    make: Callable[[Job], Made]


makers: dict[str, Maker] = {}


def maker(name: str) -> Callable[[Callable[[Job], Made]], Maker]:
    def register(make: Callable[[Job], Made]) -> Maker:
        makers[name] = Maker(name, make)
        return makers[name]

    return register
