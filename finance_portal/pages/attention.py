"""The overview's answer to: what needs me today?"""

from bisect import insort
from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple, get_args

from finance_portal.users.models import User

Tone = Literal["danger", "warning", "info"]


class Item(NamedTuple):
    tone: Tone
    text: str
    url: str


Source = Callable[[User], Iterable[Item]]

_sources: list[tuple[int, Source]] = []


def attention(*, order: int) -> Callable[[Source], Source]:
    def register(source: Source) -> Source:
        insort(_sources, (order, source), key=lambda pair: pair[0])
        return source

    return register


def items(user: User) -> list[Item]:
    found = [item for _, source in _sources for item in source(user)]
    return sorted(found, key=lambda item: get_args(Tone).index(item.tone))
