"""Recording events. Apps declare their kinds in `events`, and call `record` where one happens."""

import html
import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, timedelta
from typing import NamedTuple, TypeVar

from django.db import connection
from django.utils import timezone

from finance_portal.core import rows
from finance_portal.core.background import start_soon
from finance_portal.core.text import storable
from finance_portal.sheets.writing import Column, Row, json_records, row_of

from .models import Delivery, Endpoint, new_event_id

T = TypeVar("T")

_TICK = timedelta(microseconds=1)
_ALIKE, _ALL = rows.Columns.ending_in(Delivery, "event_id", "subject", "body")


@dataclass(frozen=True)
class Kind:
    type: str
    label: str


class Event(NamedTuple):
    """`subject` names it in the list of deliveries. `data` must be ready for JSON."""

    subject: str
    data: Mapping[str, object]


TEST = Kind("webhook.test", "A test")
MESSAGE = Kind("slack.message", "A message")
# Those that an admin can choose.
kinds: dict[str, Kind] = {}


def register(type: str, label: str) -> Kind:
    kinds[type] = Kind(type, label)
    return kinds[type]


def label_of(type: str) -> str:
    known = kinds | {each.type: each for each in (TEST, MESSAGE)}
    return known[type].label if type in known else type


def exported(
    columns: Sequence[Column], records: Iterable[T], extras: Callable[[T], Row]
) -> Iterator[tuple[T, dict[str, object]]]:
    """Each record with its row of a JSON export. A column takes the attribute of its key, unless
    `extras` gives a value.
    """
    listed, attributes = list(records), {column.key: column.key for column in columns}
    filled = (row_of(each, attributes, extras(each)) for each in listed)
    return zip(listed, json_records(columns, filled), strict=True)


def record(kind: Kind, events: Iterable[Event]) -> None:
    """Call inside the `writing()` that causes them.

    `events` is read only if an endpoint wants them, so a generator costs nothing otherwise.
    """
    if not connection.in_atomic_block:
        raise AssertionError("An event is recorded in the transaction that causes it.")
    if endpoints := wanting(kind):
        record_for(endpoints, kind, events)


def wanting(kind: Kind) -> list[Endpoint]:
    endpoints = Endpoint.objects.only("types", "last_event_at")
    return [each for each in endpoints if kind.type in each.types]


def record_for(endpoints: Sequence[Endpoint], kind: Kind, events: Iterable[Event]) -> None:
    """Each is stamped later than all before it, whatever this host's clock says."""
    now = timezone.now()
    at = max([now, *(each.last_event_at for each in endpoints if each.last_event_at)])
    alike = _ALIKE.encode(
        Delivery(endpoint_id=each.pk, type=kind.type, created_at=now, due_at=now)
        for each in endpoints
    )
    deliveries: list[rows.Row] = []
    for subject, data in events:
        at += _TICK
        stamp = at.astimezone(UTC).isoformat(timespec="microseconds").replace("+00:00", "Z")
        body = _json({"type": kind.type, "timestamp": stamp, "data": data})
        own = new_event_id(), storable(subject), body
        deliveries += [each + own for each in alike]
    if deliveries:
        _ALL.insert(deliveries)
        Endpoint.objects.filter(pk__in=[each.pk for each in endpoints]).update(last_event_at=at)
        wake_worker()


def say(endpoint: Endpoint, text: str) -> None:
    """Queue a message for an endpoint of Slack's form."""
    # Slack takes &, < and > for links and mentions.
    write_message(delivery := Delivery(endpoint=endpoint), html.escape(text, quote=False))
    delivery.save()
    wake_worker()


def write_message(delivery: Delivery, escaped: str) -> None:
    delivery.type, delivery.subject = MESSAGE.type, html.unescape(escaped.partition("\n")[0])
    delivery.body = _json({"text": escaped, "mrkdwn": False, "unfurl_links": False})


def wake_worker() -> None:
    start_soon("webhooks.deliver")


def _json(content: object) -> str:
    return json.dumps(content, separators=(",", ":"))
