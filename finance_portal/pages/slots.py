"""Named places on a page that any app can fill, with `{% slot "name" %}`."""

from bisect import insort
from collections import defaultdict
from collections.abc import Callable
from typing import Any, NamedTuple

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from finance_portal.users.http import Request

# None leaves the panel out.
Context = dict[str, Any] | None
Source = Callable[..., Context]


class Panel(NamedTuple):
    order: int
    template: str
    source: Source


_slots: dict[str, list[Panel]] = defaultdict(list)


def panel(slot: str, template: str, *, order: int) -> Callable[[Source], Source]:
    """The function gets the request and the slot's arguments, and returns a context."""

    def register(source: Source) -> Source:
        insort(_slots[slot], Panel(order, template, source), key=lambda each: each.order)
        return source

    return register


def render_slot(slot: str, request: Request, **arguments: Any) -> SafeString:
    html = SafeString()
    for _, template, source in _slots[slot]:
        if (context := source(request, **arguments)) is not None:
            html += render_to_string(template, arguments | context, request)
    return html
