from bisect import insort
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from finance_portal.core.paths import fixed_path
from finance_portal.users.http import Request
from finance_portal.users.models import User

SECTIONS = ["", "To do", "Records", "Settings"]


@dataclass(frozen=True)
class Link:
    label: str
    url_name: str
    order: int
    section: str = ""
    count: Callable[[User], int] = lambda user: 0
    shown_to: Callable[[User], bool] = lambda user: True


class Item(NamedTuple):
    section: str
    label: str
    url: str
    number: int
    current: bool


_links: list[Link] = []


def add_link(link: Link) -> None:
    insort(_links, link, key=lambda each: (SECTIONS.index(each.section), each.order))


def navigation(request: Request) -> list[Item]:
    links = [(link, fixed_path(link.url_name)) for link in _links if link.shown_to(request.user)]
    around = [
        url
        for _, url in links
        if request.path == url or (url != "/" and request.path.startswith(url))
    ]
    current = max(around, key=len, default=None)
    return [
        Item(link.section, link.label, url, link.count(request.user), url == current)
        for link, url in links
    ]
