"""The header's search box, which asks every app."""

from bisect import insort
from collections.abc import Callable
from typing import NamedTuple
from urllib.parse import urlencode

from django.urls import reverse

from finance_portal.users.models import User


class Hit(NamedTuple):
    title: str
    detail: str
    url: str


class Group(NamedTuple):
    label: str
    hits: list[Hit]
    more_url: str | None


Source = Callable[[User, str, int], list[Hit]]

_sources: list[tuple[int, str, str, Source]] = []


def searches(label: str, list_url_name: str, *, order: int) -> Callable[[Source], Source]:
    """The function gets the user, the text and the most hits to return."""

    def register(source: Source) -> Source:
        insort(_sources, (order, label, list_url_name, source), key=lambda each: each[0])
        return source

    return register


def search(user: User, text: str, *, most: int) -> list[Group]:
    groups = []
    for _, label, url_name, source in _sources:
        if hits := source(user, text, most + 1):
            more = f"{reverse(url_name)}?{urlencode({'q': text})}" if len(hits) > most else None
            groups.append(Group(label, hits[:most], more))
    return groups
